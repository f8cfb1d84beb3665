import { simulate } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { dailySeries } from "../support/probe.ts";
import { expectWithin, mean, onRecords, rainFrom } from "./rangeland.fixture.ts";

const sahel = { model: "sahel" };
const listedRain = (day: number) => (day > 0 && day <= 95 && day % 5 === 0 ? 25 : 0);
const FIELDS = [
  "runoff",
  "interception",
  "transpiration",
  "evaporation",
  "grassPeakShoot",
  "grassPeakShootNitrogen",
  "mineralisation",
];

describe("values computed from the listing, with its own rain table (not published)", () => {
  // The listing's day 0 is run as 1 January: its demand tables are level until April.
  it.each([
    [1, 100, [130.6, 19, 100.1, 172.5, 2718, 18.45, 12.23]],
    [170, 160, [130.6, 19, 126.4, 188.2, 3682, 24.54, 12.74]],
  ])("from day %d for %d days, within 1%%", (start, days, expected) => {
    const [year] = onRecords(sahel, rainFrom(start, days, listedRain)).years;
    for (const [i, field] of FIELDS.entries()) expectWithin(0.01, year[field], expected[i], field);
  });
});

describe("processes, computed from the equations", () => {
  const season = (rainOn, days = 60, changes = {}) =>
    dailySeries({ ...sahel, ...changes }, rainFrom(170, days, rainOn)).columns;

  it("books a small shower as interception, runoff and evaporation, and lets none soak in", () => {
    const { interception, runoff, evaporation } = season((day) => [4, 1.002][day] ?? 0);
    expect([interception[1], runoff[1], evaporation[1]]).toEqual([
      1,
      expect.closeTo(0.128, 12),
      expect.closeTo(2.872, 12),
    ]);
    expect(runoff[2]).toBeCloseTo(0.002, 12);
  });

  it("dries by the square root of time", () => {
    const { evaporation } = season((day) => (day === 0 ? 80 : 0), 10, { grass: "none" });
    expect(evaporation.slice(2, 11).reduce((sum, mm) => sum + mm)).toBeCloseTo(
      3.3 * (Math.sqrt(9.001) - Math.sqrt(0.001)),
      9,
    );
  });

  it("raises a wave of seedlings two days after rain, kills it by drought, and raises another", () => {
    const rainOn = (day) => (day === 0 || day === 40 ? 15 : 0);
    const { grassShoot } = season(rainOn);
    expect(grassShoot.slice(1, 4)).toEqual([0, 0, 15]);
    expect(grassShoot[40]).toBe(0);
    expect(grassShoot[43]).toBe(15);
    expect(onRecords(sahel, rainFrom(170, 60, rainOn)).years[0].grassEmergences).toBe(2);
  });

  it("reports the heaviest sward's dates, its rooted depth, and the shoots that die", () => {
    const rainOn = (day) => [15, 40][[0, 40].indexOf(day)] ?? 0;
    const { grassShoot, grassRootDepth, grassDeadShoot, grassShootNitrogen } = season(rainOn, 150);
    const [year] = onRecords(sahel, rainFrom(170, 150, rainOn)).years;
    const deaths = grassDeadShoot.flatMap((dead, day) => (dead > 0 ? [day] : []));
    const beforeDeaths = (series) => deaths.reduce((sum, day) => sum + series[day - 1], 0);
    expect(deaths).toHaveLength(2);
    expect([year.grassEmergenceDay, year.grassDeathDay]).toEqual([169 + 43, 169 + deaths[1]]);
    expect(grassRootDepth.slice(42, 45)).toEqual([0, 0.075, expect.closeTo(0.115, 12)]);
    expect(year.grassDeadShoot).toBeCloseTo(beforeDeaths(grassShoot), 9);
    expect(year.grassDeadShootNitrogen).toBeCloseTo(beforeDeaths(grassShootNitrogen), 9);
  });

  it("counts the layers above wilting point", () => {
    // 38 mm less interception, runoff and evaporation is 21.2: it fills two layers, and leaves a third too dry.
    const [year] = onRecords(
      sahel,
      rainFrom(170, 2, (day) => (day === 0 ? 38 : 0)),
    ).years;
    expect([year.wetLayerDays, year.activeLayerDays]).toEqual([2, expect.closeTo(2, 9)]);
  });
});

it("ends most swards at lifeSpan, long after September, as its page says", () => {
  const { years } = simulate(sahel);
  expect(years.filter((year) => year.grassDeathDay - year.grassEmergenceDay === 160).length).toBeGreaterThan(15);
});

it("neither runs down nor piles up nitrogen over two centuries", () => {
  const { years } = simulate({ ...sahel, years: 200 });
  for (const part of [years.slice(0, 50), years.slice(150)])
    expectWithin(0.25, mean(part, "grassPeakShootNitrogen"), 24.54);
});
