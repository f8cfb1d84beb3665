// What a component that manages a run may know of it, beyond its own ports.
import { findColumns } from "./columns.ts";
import type { Gauge, Step } from "./component.ts";
import type { Channel, Part, Task } from "./plan.ts";
import type { Quantity } from "./quantity.ts";
import type { Simulation } from "./simulation.ts";

/** A daily column of the run. Read in a step that closes the day, it gives the value of that day's row. */
export interface DailyGauge {
  readonly name: string;
  readonly unit: string;
  readonly kind: Quantity["kind"];
  readonly read: Gauge;
}

/** Every context has this. */
export interface Overview {
  dailyColumns(): DailyGauge[];
  /** The slots that take in what this component writes of a quantity, or of one member's copy. Gauges only look on. */
  takersOf(quantity: Quantity, member?: string): string[];
}

/** A step with `closesDay` runs after all others, and so may gauge anything. It must write nothing. */
export const closesDay = ({ step }: Task) => (step as Step & { readonly closesDay?: boolean }).closesDay === true;

const NO_TOTALS = new Float64Array(0);

const takes = ({ reads }: Task, channel: Channel) =>
  reads.some(({ port, channels }) => !port.startsWith("gauge/") && channels.includes(channel));

export function overviewOf(simulation: Simulation, part: Part): Overview {
  const { plan, layout, space } = simulation;
  return {
    dailyColumns: () =>
      findColumns(simulation, "daily").map(({ name, unit, kind, sum, patch }) => ({
        name,
        unit,
        kind,
        read: () =>
          patch !== undefined && space.areas[patch] === 0
            ? Number.NaN
            : sum.valueIn(layout.memory, space.areas, NO_TOTALS),
      })),
    takersOf: ({ name }, member) =>
      plan.channels
        .filter((channel) => channel.quantity.name === name && channel.writer?.part === part)
        .filter((channel) => member === undefined || channel.member?.name === member)
        .flatMap((channel) => channel.readers.filter((task) => takes(task, channel)))
        .map((task) => task.part.component.slot),
  };
}
