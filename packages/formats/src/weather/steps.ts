import type { Readings } from "./readings.ts";

/** In minutes. */
export const HOUR = 60;
export const MINUTES_PER_DAY = 1440;

/** When the rows of a table are, in minutes. */
export interface Steps {
  readonly times: Float64Array;
  /** The rows, earliest first. */
  readonly order: Uint32Array;
  /** The usual time from one row to the next, or a day if the rows are not parts of a day. */
  readonly step: number;
}

export function stepsOf({ days, minutes }: Readings): Steps {
  const inOrder = (times: Float64Array) => Uint32Array.from(times.keys()).sort((a, b) => times[a] - times[b]);
  if (!minutes.some(Number.isNaN)) {
    const times = days.map((day, i) => day * MINUTES_PER_DAY + minutes[i]);
    const order = inOrder(times);
    const waits = Float64Array.from(order.subarray(1), (row, i) => times[row] - times[order[i]])
      .filter((wait) => wait > 0)
      .sort();
    const step = waits[waits.length >> 1];
    if (step <= MINUTES_PER_DAY / 2) return { times, order, step };
  }
  const times = days.map((day) => day * MINUTES_PER_DAY);
  return { times, order: inOrder(times), step: MINUTES_PER_DAY };
}
