// Seasonal courses are tables over a leap year, from place 0 to 365. Other years skip 29 February.
import { daysInMonth } from "@parkland/coupler";
import type { Monthly } from "./climate.ts";

const A_LEAP_YEAR = 2000;
export const PLACES = 366;
const LEAP_DAY = 59;
const SMOOTHING_PASSES = 8;

export const MONTHS = Array.from({ length: 12 }, (_, month) => month);
const LENGTHS = MONTHS.map((month) => daysInMonth(A_LEAP_YEAR, month + 1));
export const MONTH_AT = Uint8Array.from(MONTHS.flatMap((month) => Array<number>(LENGTHS[month]).fill(month)));
const STARTS = MONTHS.map((month) => MONTH_AT.indexOf(month));

/** The share of years that have this day. */
export const frequencyOf = (place: number): number => (place === LEAP_DAY ? 0.25 : 1);
export const MEAN_LENGTHS = sumByMonth(() => 1);

/** @param day Counted from 0. */
export function placeOf(day: number, daysInYear: number): number {
  return day < LEAP_DAY ? day : day + PLACES - daysInYear;
}

export function byMonth(values: Monthly): readonly number[] {
  return typeof values === "number" ? MONTHS.map(() => values) : values;
}

export function sumByMonth(valueAt: (place: number) => number): number[] {
  const sums = MONTHS.map(() => 0);
  for (let place = 0; place < PLACES; place++) sums[MONTH_AT[place]] += frequencyOf(place) * valueAt(place);
  return sums;
}

/** Each day's distance from the middle of its month, in months: negative before it. */
const FROM_MIDDLE = Float64Array.from(MONTH_AT, (month, place) => (place + 0.5 - STARTS[month]) / LENGTHS[month] - 0.5);
/** What the months before and after weigh in the mean of an interpolated month. */
const [EARLIER, LATER] = [-1, 1].map((side) =>
  sumByMonth((place) => Math.max(0, side * FROM_MIDDLE[place])).map((sum, month) => sum / MEAN_LENGTHS[month]),
);

/** Straight lines between the middles of the months. */
export function interpolate(monthly: Monthly): Float64Array {
  const values = Float64Array.from(byMonth(monthly));
  const course = new Float64Array(PLACES);
  for (let place = 0; place < PLACES; place++) {
    const month = MONTH_AT[place];
    const neighbour = values[(month + (FROM_MIDDLE[place] < 0 ? 11 : 1)) % 12];
    course[place] = values[month] + Math.abs(FROM_MIDDLE[place]) * (neighbour - values[month]);
  }
  return course;
}

/** A course without steps that keeps the monthly means, which plain interpolation would flatten. */
export function smoothCourse(monthly: Monthly): Float64Array {
  const means = byMonth(monthly);
  let knots = means;
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    knots = knots.map(
      (knot, month, all) =>
        means[month] - EARLIER[month] * (all[(month + 11) % 12] - knot) - LATER[month] * (all[(month + 1) % 12] - knot),
    );
  }
  return interpolate(knots);
}
