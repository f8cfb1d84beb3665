import { expect, it } from "vitest";
import { clamp, findRoot, ramp, randomStream, Table } from "./index.ts";

it("interpolates a table and holds its ends", () => {
  const table = new Table([
    [0, 1],
    [2, 5],
    [3, 0],
  ]);
  expect([-1, 0, 0.5, 2, 2.5, 9].map((x) => table.at(x))).toEqual([1, 1, 2, 5, 2.5, 0]);
  expect(new Table([[4, 7]]).at(9)).toBe(7);
});

it("clamps and ramps", () => {
  expect([-1, 0.3, 2].map((x) => clamp(x))).toEqual([0, 0.3, 1]);
  expect([1, 3, 9].map((x) => ramp(x, 2, 6))).toEqual([0, 0.25, 1]);
});

it("finds a root from which plain Newton runs away", () => {
  const arctangent = {
    value: 0,
    slope: 0,
    evaluate(x) {
      this.value = Math.atan(x - 1);
      this.slope = 1 / (1 + (x - 1) ** 2);
    },
  };
  expect(findRoot(arctangent, -50, 90, 40, 1e-12)).toBeCloseTo(1, 11);
});

it("gives the same stream for the same keys, and unrelated first numbers for neighbouring keys", () => {
  expect(randomStream(1, "rain", 2001)()).toBe(randomStream(1, "rain", 2001)());
  const firsts = Array.from({ length: 4000 }, (_, year) => randomStream(1, "rain", year)() - 0.5);
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  // Four standard errors of the mean and of the lag-one correlation.
  expect(Math.abs(mean(firsts))).toBeLessThan(4 / Math.sqrt(12 * 4000));
  expect(Math.abs(12 * mean(firsts.slice(1).map((value, i) => value * firsts[i])))).toBeLessThan(4 / Math.sqrt(4000));
});
