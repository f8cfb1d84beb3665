import type { CalendarDate } from "./calendar.ts";
import type { StepFunction } from "./component.ts";

const LAST_DAY_OF_FIRST_HALF = 15;

/** The length of the month or half month that ends today, or 0 if none does. */
function closingPeriod({ dayOfMonth, daysInMonth }: CalendarDate, timesPerYear: 12 | 24): number {
  if (timesPerYear === 12) return dayOfMonth === daysInMonth ? daysInMonth : 0;
  if (dayOfMonth === LAST_DAY_OF_FIRST_HALF) return LAST_DAY_OF_FIRST_HALF;
  return dayOfMonth === daysInMonth ? daysInMonth - LAST_DAY_OF_FIRST_HALF : 0;
}

export interface SlowStep {
  readonly run: StepFunction;
  readonly timesPerYear: 12 | 24;
  readonly clock: CalendarDate;
  readonly memory: Float64Array;
  /** For each value that the step reads: where today's stands, and where it is added up. */
  readonly sources: Int32Array;
  readonly sums: Int32Array;
  /** The sums that the step reads as means. */
  readonly means: Int32Array;
  /** The fluxes that it writes. They are released on the closing day and are 0 between. */
  readonly pulses: Int32Array;
  /** Days gathered so far. */
  readonly elapsed: Float64Array;
}

/**
 * The daily work for a step that runs 12 or 24 times a year. A period is never cut short: a run that starts
 * in mid-period adds those days to the next, and the days after the last closing stay in the sums.
 */
export function everyPeriod(step: SlowStep): StepFunction {
  const { run, timesPerYear, clock, memory, sources, sums, means, pulses, elapsed } = step;
  return () => {
    if (elapsed[0] === 0) for (let i = 0; i < pulses.length; i++) memory[pulses[i]] = 0;
    for (let i = 0; i < sources.length; i++) memory[sums[i]] += memory[sources[i]];
    const days = ++elapsed[0];
    const period = closingPeriod(clock, timesPerYear);
    if (period === 0 || days < period) return;
    for (let i = 0; i < means.length; i++) memory[means[i]] /= days;
    run(days);
    for (let i = 0; i < sums.length; i++) memory[sums[i]] = 0;
    elapsed[0] = 0;
  };
}
