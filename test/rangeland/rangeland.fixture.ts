import { dayNumber } from "@parkland/coupler";
import { simulate } from "@parkland/models";
import { expect } from "vitest";

/** Records of rain alone from a day of 2001 on, as a function of the days since then (0, 1, …). */
export function rainFrom(dayOfYear: number, days: number, rainOn: (elapsed: number) => number) {
  const first = dayNumber(2001, 1, dayOfYear);
  return {
    source: "test rain",
    first,
    last: first + days - 1,
    columns: { rain: Float64Array.from({ length: days }, (_, i) => rainOn(i)) },
  };
}

export const onRecords = (scenario, weather) => simulate({ ...scenario, weather: "records" }, { weather });

export function expectWithin(share: number, actual: number, expected: number, what = "") {
  expect(Math.abs(actual / expected - 1), `${what} is ${actual}, against ${expected}`).toBeLessThanOrEqual(share);
}

/** The highest value of a daily series, and the first day on which it stands. */
export function peakOf(series: number[]) {
  const value = Math.max(...series.slice(1));
  return { value, day: series.indexOf(value) };
}

export const mean = (years, field: string) => years.reduce((sum, year) => sum + year[field], 0) / years.length;
