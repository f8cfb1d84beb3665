// Computed from the equations of Conijn (1995).
import { expect, it } from "vitest";
import { dailyDeathRate, reserveShare } from "./growth.ts";

it("turns a yearly loss into a daily rate", () => {
  expect(Math.exp(-365 * dailyDeathRate(0.05))).toBeCloseTo(0.95, 12);
});

it("stores less as reserves fill", () => {
  expect([0, 0.075, 0.2].map((level) => reserveShare(level, 0.15))).toEqual([1, 0.5, 0]);
});
