import { readFileSync } from "node:fs";
import { dayNumber } from "@parkland/coupler";
import { simulate, withSite } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { dailySeries, steadyWeather } from "../support/probe.ts";
import { dataPath, describeWithData } from "../support/shared-data.ts";
import { expectWithin, mean, onRecords } from "./rangeland.fixture.ts";

const MODELS = ["recafs", "sahel", "wndynam"];
const fromRain = (model: string, site = {}) => ({ model, tree: "none", site: { calendar: "from-rain", ...site } });
const codesOf = ({ notices }) => notices.map(({ code }) => code);

const { rain } = dailySeries({ model: "sahel", years: 6, grass: "none" }).columns;
const north = steadyWeather(rain.length - 1, (day) => rain[day]);
const south = { ...north, first: north.first + 181, last: north.last + 181, latitude: -13.4 };
const twoRains = steadyWeather(1095, (day) => {
  const dayOfYear = day % 365;
  return ((dayOfYear > 60 && dayOfYear < 150) || (dayOfYear > 270 && dayOfYear < 350)) && day % 4 === 0 ? 22 : 0;
});

describe.each(MODELS)("the grass of %s, with its calendar from the rain", (model) => {
  const home = onRecords(fromRain(model, { latitude: 13.4 }), north).years;

  it("grows within 10% of what the printed calendar gives on Ségou's rain", () => {
    const printed = onRecords({ model, tree: "none", site: { latitude: 13.4 } }, north).years;
    expectWithin(0.1, mean(home, "grassPeakShoot"), mean(printed, "grassPeakShoot"));
  });

  it("does the same when mirrored to the south and shifted by half a year", () => {
    const { years } = onRecords(fromRain(model, { latitude: -13.4, yearStart: "07-01" }), south);
    expect(years).toHaveLength(home.length);
    for (const field of ["grassPeakShoot", "grassPeakShootNitrogen", "transpiration"])
      expectWithin(0.1, mean(years, field), mean(home, field), field);
  });

  it("grows in each of two rainy seasons", () => {
    const { production } = dailySeries(fromRain(model, { latitude: -1 }), twoRains).columns;
    for (const start of [60, 270, 425, 635])
      expect(production.slice(start, start + 110).reduce((sum, kg) => sum + kg)).toBeGreaterThan(1000);
  });

  it("grows in Zambia", () => {
    const { years } = simulate(withSite({ model, tree: "none", years: 3 }, "livingstone"));
    for (const year of years) expect(year.grassPeakShoot).toBeGreaterThan(1500);
  });
});

it.each([
  ["recafs", { firstEmergenceDay: 200 }],
  ["wndynam", { startDay: 200 }],
])("%s reports a date that the calendar from the rain leaves idle", (model, grass) => {
  expect(codesOf(simulate({ ...fromRain(model), grass, years: 1 }))).toContain("setting-without-effect");
});

describeWithData("Sturt Plains, 2008-2014", () => {
  it.each(MODELS)("grows the grass of %s in each wet season", (model) => {
    const text = readFileSync(dataPath("flux-daily", "AU-Stp_weather.csv"), "utf8");
    const [names, ...rows] = text
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    const columns = Object.fromEntries(
      names.slice(1).map((name, i) => [name, Float64Array.from(rows, (row) => Number(row[i + 1]))]),
    );
    const first = dayNumber(2008, 1, 1);
    const weather = {
      source: "Sturt Plains",
      first,
      last: first + rows.length - 1,
      columns: { ...columns, wind: columns.rain.map(() => 2) },
    };
    const seasons = onRecords(fromRain(model, { latitude: -17.15, yearStart: "08-01" }), weather).years.slice(1, -1);
    expect(seasons).toHaveLength(6);
    for (const season of seasons) expect(season.grassPeakShoot).toBeGreaterThan(500);
  });
});
