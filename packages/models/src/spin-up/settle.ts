// The years of a spin-up. The ledger is not kept in them, because pools jump and trees are set back.
import { dateOf, dayNumber, SettingError, type Simulation, SimulationError, type SpinUpRole } from "@parkland/coupler";
import type { Environment } from "@parkland/quantities";
import type { Setup } from "../resolve.ts";
import type { Scenario } from "../scenario.ts";
import { say } from "../words/en.ts";
import { openPast } from "./open.ts";
import { rolesIn } from "./roles.ts";
import type { SpinUpSettings } from "./settings.ts";

/** While the pools are still far off, each year counts this much of the next. Later all years count alike. */
const EARLY_MEMORY = 0.3;

export interface Settled {
  /** What the components carry over into the run, by its name in a saved state. */
  readonly carried: ReadonlyMap<string, Float64Array>;
  readonly keptCarbon: boolean;
  /** Whether a site's generated weather stood in for the records. */
  readonly standsIn: boolean;
  /** Carbon in the richest patch over that in the poorest. */
  readonly contrast: number;
  /** Field means in kg/ha and mm: before the spin-up, after it, and at each new year since the last jump. */
  readonly carbon: Course;
  readonly water: Course;
}

export interface Course {
  readonly before: number;
  readonly after: number;
  readonly yearly: readonly number[];
}

/** An element in the stocks of a slot, as a mean over the patches with these weights. */
function stockOf(
  { plan, layout, space }: Simulation<Environment>,
  slot: string,
  element: string,
  weights = space.areas,
): number {
  let total = 0;
  for (const part of plan.parts.filter(({ component }) => component.slot === slot)) {
    for (const [name, { stock }] of Object.entries(part.component.state)) {
      if (stock?.element.name !== element) continue;
      const { values, perPatch, rowLength } = layout.state(part)[name];
      for (const [i, value] of values.entries())
        total += value * (stock.content ?? 1) * (perPatch ? weights[Math.floor(i / rowLength)] : 1);
    }
  }
  return total;
}

/** In the first two thirds of the years the slow pools jump to their balance; the last third shows the drift that is left. */
export function settle(setup: Setup, past: Scenario, settings: SpinUpSettings, keepsCarbon: boolean): Settled {
  const { years } = settings;
  const { year, month, dayOfMonth } = dateOf(setup.period.first);
  if (year <= years) throw new SettingError(["spinUp", "years"], say("spin-up-too-early"));
  const lastDayOf = (done: number) => dayNumber(year - years + done, month, dayOfMonth) - 1;
  const period = { ...setup.period, first: lastDayOf(0) + 1, last: lastDayOf(years) };
  const { plan, simulation, buffers, pools, standsIn } = openPast(setup, past, period);
  const roles = rolesIn(plan);
  const buffersOf = (chosen: (role: SpinUpRole) => SpinUpRole["carriesOver"]) =>
    [...buffers].filter(([key]) => {
      const [kind, owner, name] = key.split("/");
      const role = kind === "state" || kind === "slow" ? roles.find(({ part }) => part.name === owner) : undefined;
      const names = role && chosen(role);
      return typeof names === "object" ? names.includes(name) : names;
    });
  const measure = () => [stockOf(simulation, "soil-nutrients", "carbon"), stockOf(simulation, "soil-water", "water")];
  const [areas, nextAreas] = [buffers.get("patches/areas"), buffers.get("patches/next")];
  const setBack = buffersOf(({ isSetBack }) => isSetBack).map(([, values]) => values);
  let afterAYear: Float64Array[] | undefined;
  const jumps = years - Math.ceil(years / 3);
  const before = measure();
  const yearly = jumps === 0 ? [before] : [];

  for (let done = 1; done <= years; done++) {
    for (const last = lastDayOf(done); simulation.clock.day < last; ) {
      simulation.advance();
      if (areas) nextAreas?.set(areas);
    }
    // Trees go back to where their first year left them, which has the leaves and reserves that suit the date.
    afterAYear ??= setBack.map((values) => values.slice());
    for (const [i, values] of setBack.entries()) values.set(afterAYear[i]);
    for (const slow of done <= jumps ? pools : []) {
      slow.jumpToBalance(done <= jumps / 2 ? EARLY_MEMORY : 1, Math.max(0, settings.treeAge - (years - jumps)));
      if (keepsCarbon) slow.restoreCarbon();
    }
    if (done >= jumps) yearly.push(measure());
  }
  if (keepsCarbon) for (const slow of pools) slow.restoreCarbon();
  const after = measure();
  if (!after.every(Number.isFinite)) throw new SimulationError(say("spin-up-not-finite", {}, { "spinUp.years": 0 }));
  const [carbon, water] = [0, 1].map((i) => ({
    before: before[i],
    after: after[i],
    yearly: yearly.map((both) => both[i]),
  }));
  const patches = Array.from(simulation.space.areas);
  const byPatch = patches.flatMap((area, patch) =>
    area > 0
      ? stockOf(
          simulation,
          "soil-nutrients",
          "carbon",
          patches.map((_, i) => Number(i === patch)),
        )
      : [],
  );
  return {
    contrast: Math.min(...byPatch) > 0 ? Math.max(...byPatch) / Math.min(...byPatch) : 1,
    carried: new Map(buffersOf(({ carriesOver }) => carriesOver)),
    keptCarbon: keepsCarbon && pools.length > 0,
    standsIn,
    carbon,
    water,
  };
}
