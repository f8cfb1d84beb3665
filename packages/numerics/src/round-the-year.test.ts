import { expect, test } from "vitest";
import { scaleOf } from "./round-the-year.ts";

const dates = scaleOf("day of year");

test("dates are averaged round the year, and other numbers are not", () => {
  expect([dates.mean([360, 2]), dates.mean([364, 10]), dates.mean([150, 200])]).toEqual([363.5, 4.5, 175]);
  expect(scaleOf("mm").mean([360, 2, 0, Number.NaN])).toBeCloseTo(362 / 3, 12);
});

test("day 0 is no date", () => {
  expect([scaleOf("day of the year").mean([0, 200, 210]), dates.mean([0]), dates.near(0, 3)]).toEqual([
    205,
    Number.NaN,
    Number.NaN,
  ]);
});

test("two dates are never more than half a year apart", () => {
  expect([dates.near(364, 2), dates.near(2, 364), dates.near(100, 200)]).toEqual([-1, 367, 100]);
  expect([-1, 367, 100].map(dates.back)).toEqual([364, 2, 100]);
});
