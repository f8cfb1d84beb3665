import { formatDate, type Simulation } from "@parkland/coupler";
import { type Check, Fault } from "./finding.ts";

type Block = ReturnType<Simulation["layout"]["channel"]>;

interface Watched {
  /** Such as `drainage of soil-water (tipping-bucket)`. */
  readonly label: string;
  readonly block: Block;
  readonly isPort: boolean;
}

/** All outputs in the order in which a day writes them, then all state, so that the first fault is the cause. */
function watchList({ plan, layout }: Simulation): Watched[] {
  const owner = ({ path, component }: (typeof plan.parts)[number]) => `${path.join(".")} (${component.id})`;
  return [
    ...plan.tasks.flatMap(({ part, writes }) =>
      writes
        .flatMap(({ channels }) => channels)
        .map((channel) => ({
          label: `${channel.key} of ${owner(part)}`,
          block: layout.channel(channel),
          isPort: true,
        })),
    ),
    ...plan.parts.flatMap((part) =>
      Object.entries(layout.state(part)).map(([name, block]) => ({
        label: `the state variable ${name} of ${owner(part)}`,
        block,
        isPort: false,
      })),
    ),
  ];
}

/** Every number of every day of one run, to hold other runs of the same plan against. */
export class Trace {
  private readonly watched: readonly Watched[];
  private readonly days = new Map<number, Float64Array>();

  constructor(simulation: Simulation) {
    this.watched = watchList(simulation);
  }

  /** Keeps today's numbers, which must be finite. */
  record({ clock, layout }: Simulation): void {
    for (const { label, block } of this.watched) {
      const bad = block.values.findIndex((value) => !Number.isFinite(value));
      if (bad >= 0) throw new Fault("finite", `On ${formatDate(clock)}, ${label} is ${block.values[bad]} at [${bad}].`);
    }
    this.days.set(clock.day, layout.memory.slice());
  }

  /** Requires today's numbers to be the recorded ones, bit for bit. Ports of a patch without area do not count. */
  compare({ clock, layout, space }: Simulation, check: Check, explanation: string): void {
    const recorded = this.days.get(clock.day) as Float64Array;
    for (const { label, block, isPort } of this.watched) {
      for (let i = 0; i < block.values.length; i++) {
        const found = layout.memory[block.offset + i];
        const expected = recorded[block.offset + i];
        if (Object.is(found, expected)) continue;
        if (isPort && block.perPatch && space.areas[Math.floor(i / block.rowLength)] === 0) continue;
        const difference = `is ${found} at [${i}] in place of ${expected}`;
        throw new Fault(check, `On ${formatDate(clock)}, ${label} ${difference} ${explanation}`);
      }
    }
  }
}
