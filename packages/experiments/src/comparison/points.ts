import { dateOf, dayNumber, InputError } from "@parkland/coupler";
import type { Observations } from "@parkland/formats";
import { scaleOf } from "@parkland/numerics";
import { mean } from "simple-statistics";
import { notice, say } from "../words/en.ts";
import { groupsOf } from "./scores.ts";

export interface Averaging {
  /** Scores the means of each month's observed days, on both sides, in place of single days. */
  readonly by?: "month";
  /** A month with fewer observed days is left out; 1 by default. */
  readonly minDays?: number;
}

/** One value to be scored. */
export interface Point {
  readonly case: number;
  readonly column: string;
  /** A day number, which for a month is its 15th; or a year. */
  readonly when: number;
  readonly year: number;
  /** Dates on both sides of New Year run on past 365. */
  readonly observed: number;
  /** The observations of which it is the mean, by their place in the list. */
  readonly members: readonly number[];
}

export function checkAveraging({ by, minDays }: Averaging): void {
  if (by !== undefined && by !== "month") throw new InputError(say("wrong-averaging", { by }));
  if (minDays !== undefined && !by) throw new InputError(say("days-need-months"));
}

function middleOfMonth(day: number): number {
  const { year, month } = dateOf(day);
  return dayNumber(year, month, 15);
}

/** By their place in the list. NaN for a day 0, which is no date. */
export function observedInLine({ columns, list }: Observations): number[] {
  const values = list.map(({ value }) => value);
  for (const { name, unit } of columns) {
    const own = list.flatMap(({ column }, i) => (column === name ? i : []));
    for (const [i, value] of scaleOf(unit)
      .inLine(own.map((i) => values[i]))
      .entries())
      values[own[i]] = value;
  }
  return values;
}

export function pointsOf(observations: Observations, { by, minDays = 1 }: Averaging) {
  const { file, step, list } = observations;
  const values = observedInLine(observations);
  const single = list.flatMap(({ case: place, column, when, year }, i): Point[] =>
    Number.isNaN(values[i]) ? [] : [{ case: place, column, when, year, observed: values[i], members: [i] }],
  );
  if (!by) return { points: single, remarks: [] };
  if (step === "yearly") throw new InputError(say("years-have-no-months", { file }));
  const months = groupsOf(single, (point) => `${point.case} ${middleOfMonth(point.when)} ${point.column}`);
  const points = months
    .filter((month) => new Set(month.map(({ when }) => when)).size >= minDays)
    .map((month) => ({
      ...month[0],
      when: middleOfMonth(month[0].when),
      observed: mean(month.map(({ observed }) => observed)),
      members: month.flatMap(({ members }) => members),
    }));
  if (points.length === 0) throw new InputError(say("no-full-month", { file, days: minDays }));
  const [short, all] = [months.length - points.length, months.length];
  return {
    points,
    remarks: short > 0 ? [notice("observations-left-out.months", { file, short, all, days: minDays })] : [],
  };
}
