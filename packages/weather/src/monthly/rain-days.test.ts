import { expect, it } from "vitest";
import { countRainDays, isRainDay } from "./rain-days.ts";

const rainDaysOf = (count, days) =>
  Array.from({ length: 31 }, (_, i) => i + 1).filter((day) => isRainDay(day, count, days));

it("gives every month exactly its number of rain days", () => {
  for (let days = 1; days <= 31; days++) {
    for (let count = 1; count <= days; count++) expect(rainDaysOf(count, days)).toHaveLength(count);
  }
});

it("spreads them evenly", () => {
  expect(rainDaysOf(4, 28)).toEqual([4, 11, 18, 25]);
});

it("rounds to whole days that the month has", () => {
  expect([countRainDays(0.2, 30), countRainDays(4.6, 30), countRainDays(31, 28)]).toEqual([1, 5, 28]);
});
