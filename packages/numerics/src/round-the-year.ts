// Days of the year lie on a circle: 31 December is next to 1 January.
import { meanOf } from "./sums.ts";

const YEAR = 365;

/**
 * How the values of a column are put on a line, so that they can be averaged, ranked and subtracted, and how a
 * result is put back. Only dates are changed by it.
 */
export interface Scale {
  readonly isDate: boolean;
  /** The values in their order, with NaN for none. Dates on both sides of New Year run on past 365. */
  inLine(values: readonly number[]): number[];
  /** The same value, written as near to another as it can be. */
  near(value: number, other: number): number;
  /** A place on the line as a value of the column. */
  back(value: number): number;
  /** Of those that are values; NaN if none is. */
  mean(values: readonly number[]): number;
}

const PLAIN: Scale = {
  isDate: false,
  inLine: (values) => [...values],
  near: (value) => value,
  back: (value) => value,
  mean: (values) => meanOf(values.filter(Number.isFinite)),
};

/** Day 0 is the date of something that did not happen. */
const orNone = (day: number) => (day === 0 ? Number.NaN : day);

/** The year is cut in the longest stretch without a date. */
function inLine(values: readonly number[]): number[] {
  const days = values.map(orNone);
  const sorted = days.filter(Number.isFinite).sort((a, b) => a - b);
  let [first, longest] = [sorted[0], sorted[0] + YEAR - sorted[sorted.length - 1]];
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] - sorted[i - 1] > longest) [first, longest] = [sorted[i], sorted[i] - sorted[i - 1]];
  return days.map((day) => (day < first ? day + YEAR : day));
}

const back = (day: number) => day - YEAR * Math.floor((day - 1) / YEAR);

const DATES: Scale = {
  isDate: true,
  inLine,
  near: (day, other) => orNone(day) + YEAR * Math.round((other - day) / YEAR),
  back,
  mean: (days) => back(PLAIN.mean(inLine(days))),
};

export const scaleOf = (unit: string | undefined): Scale =>
  unit === "day of year" || unit === "day of the year" ? DATES : PLAIN;
