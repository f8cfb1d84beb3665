import { SEGOU_SEASON } from "@parkland/processes";
import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { seasonalTable } from "./index.ts";

const demand = (from, options = {}) =>
  runAlone(seasonalTable, { from, days: 1, given: { rain: 0 }, ...options }).daily.openDemand[0];

it("has the printed demand of 15 May, which is 2 mm lower with rain", () => {
  expect([demand("2003-05-15"), demand("2003-05-15", { given: { rain: 5 } })]).toEqual([7, 5]);
});

it("moves with the start of the rains, unless it is to be used as given", () => {
  const site = { seasons: [{ start: SEGOU_SEASON.start + 61, end: 330 }] };
  expect(demand("2003-07-15", { site })).toBe(7);
  expect(demand("2003-07-15", { site, parameters: { dryDayTiming: "as-given" } })).toBe(6.1);
});
