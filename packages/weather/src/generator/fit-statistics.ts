// Statistics of daily records, in which NaN marks a gap. What cannot be estimated comes out as 0.
import { MONTHS } from "./seasons.ts";

/** For each day of the records. */
export interface Calendar {
  /** From 0. */
  readonly months: readonly number[];
  readonly daysOfYear: readonly number[];
  readonly places: readonly number[];
}

/** To three significant digits and at most three decimals. */
export const rounded = (value: number): number => Number(Number(value.toPrecision(3)).toFixed(3)) || 0;

export function mean(sample: readonly number[]): number {
  return sample.length > 0 ? sample.reduce((sum, value) => sum + value, 0) / sample.length : 0;
}

export function standardDeviation(sample: readonly number[]): number {
  const centre = mean(sample);
  return Math.sqrt(mean(sample.map((value) => (value - centre) ** 2)));
}

export function monthlySamples(values: Float64Array, { months }: Calendar): number[][] {
  const samples = MONTHS.map((): number[] => []);
  for (const [day, value] of values.entries()) if (Number.isFinite(value)) samples[months[day]].push(value);
  return samples;
}

/** Of two series whose means are 0, over the days that both have. */
export function correlation(a: Float64Array, b: Float64Array): number {
  let [ab, aa, bb] = [0, 0, 0];
  for (const [day, value] of a.entries()) {
    if (!Number.isFinite(value + b[day])) continue;
    ab += value * b[day];
    aa += value * value;
    bb += b[day] * b[day];
  }
  return aa * bb > 0 ? ab / Math.sqrt(aa * bb) : 0;
}
