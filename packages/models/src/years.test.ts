import { dayNumber } from "@parkland/coupler";
import { expect, test } from "vitest";
import {
  columnsOfYears,
  isWholeYear,
  readSnapshot,
  resolveScenario,
  simulate,
  startRun,
  writeSnapshot,
} from "./index.ts";

const scenario = { model: "sahel", years: 3, site: { yearStart: "04-01" } };
const whole = simulate(scenario);

test("three years from 1 April are three whole rows, named after the year in which they start", () => {
  expect(whole).toMatchObject({ from: "2001-04-01", to: "2004-03-31", yearStart: "04-01" });
  expect(whole.years.map(({ year, days }) => [year, days])).toEqual([
    [2001, 365],
    [2002, 365],
    [2003, 366],
  ]);
  expect(whole.years.every((year) => isWholeYear(year, whole.yearStart))).toBe(true);
  expect(isWholeYear({ year: 2003, days: 365 }, whole.yearStart)).toBe(false);
});

test("it divides the same days differently, and changes nothing else", () => {
  const calendar = simulate({ model: "sahel", from: whole.from, to: whole.to });
  const rain = ({ years }) => years.reduce((sum, year) => sum + year.rain, 0);
  expect(calendar.years).toHaveLength(4);
  expect(rain(calendar)).toBeCloseTo(rain(whole), 9);
  expect(calendar.years[3].soilCarbon).toBe(whole.years[2].soilCarbon);
});

test.each(["2001-12-31", "2002-03-31", "2002-04-01"])("resumed after %s, the rows are the same", (date) => {
  const resume = readSnapshot(writeSnapshot(startRun(scenario).advanceTo(date).snapshot()));
  expect(simulate(resume.scenario, { resume })).toStrictEqual(whole);
  expect(() => startRun({ model: "sahel" }, { resume })).toThrow(/years start on 04-01/);
});

test.each([
  [{}, "1990-01-01", "1992-12-31"],
  [{ years: 2 }, "1990-04-01", "1992-03-31"],
  [{ years: 3 }, "1990-01-01", "1992-12-31"],
])("on three years of records, %j runs from %s to %s", (period, from, to) => {
  const columns = { rain: new Float64Array(1096) };
  const weather = { source: "made up", first: dayNumber(1990, 1, 1), last: dayNumber(1992, 12, 31), columns };
  const given = { model: "sahel", weather: "records", site: scenario.site, ...period };
  expect(resolveScenario(given, { weather }).scenario).toMatchObject({ from, to });
});

test.each(["02-29", "7-1", "13-01", 701])("no year starts on %s", (yearStart) => {
  expect(() => simulate({ ...scenario, site: { yearStart } })).toThrow(/site.yearStart must be a day that every year/);
});

test("a year that starts in the rains gets a caution, whose remedy ends it", () => {
  const cuts = (site) => resolveScenario({ model: "recafs", site }).notices.filter(({ code }) => code === "season-cut");
  const [{ level, message }] = cuts({ place: "livingstone", yearStart: "01-01" });
  expect(level).toBe("caution");
  expect(cuts({ place: "livingstone", yearStart: /yearStart=(\d\d-\d\d)/.exec(message)[1] })).toEqual([]);
  expect(cuts({ yearStart: "08-01" })[0].message).toContain("yearStart=01-01");
  expect(cuts({})).toEqual([]);
});

test("a column that the first row lacks keeps its place", () => {
  const rows = [
    { year: 1, rain: 2 },
    { year: 2, grain: 1, harvest: 3, rain: 2, straw: 1 },
  ];
  expect(columnsOfYears(rows)).toEqual(Object.keys(rows[1]));
});
