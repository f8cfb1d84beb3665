// Seasons that the run, or another crop, cuts short.
import { readSnapshot, simulate, startRun, writeSnapshot } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { steadyWeather } from "../support/probe.ts";
import { codesOf, field, QUICK } from "./cropland.fixture.ts";

const HARVEST = ["grainYield", "strawYield", "shootYield", "harvestIndex", "strawRemoved", "nitrogenRemoved"];
const until = (to, from = "2001-01-01") => ({ years: undefined, from, to });
const said = ({ notices }, code) => notices.flatMap((notice) => (notice.code === code ? notice.message : [])).join();

describe("a season that has not ended", () => {
  it("has no yield, on any patch, and a caution", () => {
    const run = simulate({ model: "cropland", spinUp: 0, to: "2001-07-20" });
    expect(Object.keys(run.years[0]).filter((name) => HARVEST.includes(name.split(".")[0]))).toEqual([]);
    expect(run.years[0].harvests).toBe(0);
    expect(codesOf(run)).toContain("season-never-finished");
  });

  it("leaves no trace once the run is resumed", () => {
    const first = startRun({ ...QUICK, ...until("2002-07-20") });
    first.finish();
    const whole = { ...QUICK, ...until("2002-12-31") };
    expect(simulate(whole, { resume: readSnapshot(writeSnapshot(first.snapshot())) })).toStrictEqual(simulate(whole));
  });

  it("is no failure before its sowing, nor in a year that the run enters after its harvest", () => {
    const { years } = field({}, until("2003-03-31", "2001-11-01"));
    expect(years.map((year) => "grainYield" in year)).toEqual([false, true, false]);
  });
});

it("shows each lost season as a 0, even where harvests fall in the next year", () => {
  const isLost = (day) => day > 365 + 150 && day < 3 * 365 + 150;
  const weather = steadyWeather(6 * 365, (day) => (day % 4 === 0 && !isLost(day) ? 25 : 0));
  const settings = { "crop.species": "early-millet", "crop.sowingWindow": ["11-15", "11-30"] };
  const { years } = field(settings, { years: 5, weather: "records" }, { weather });
  expect(years.map(({ grainYield }) => Math.sign(grainYield))).toEqual([Number.NaN, 1, 0, 0, 1]);
});

describe("what is asked of the crop happens or is reported", () => {
  it("a sowing date on which the last crop stands", () => {
    const run = field({ "crop.sowing": ["06-10", "08-01"] });
    expect(codesOf(run)).toEqual(["sowing-passed-over"]);
    expect(said(run, "sowing-passed-over")).toMatch(/sowing of 08-01 .* last crop still held the field/);
    expect(codesOf(field({ "crop.sowing": ["06-10", "11-01"] }))).not.toContain("sowing-passed-over");
  });

  it("a window through which it stands", () => {
    const run = field({ "crop.sowingWindow": ["05-15", "07-20", "08-01", "08-20"] });
    expect(run.warnings.join()).toContain("nothing was sown from 08-01 to 08-20");
  });

  it("a sowing date before the run's first day", () => {
    const run = field({ "crop.sowing": "06-10" }, until("2001-12-31", "2001-06-20"));
    expect(said(run, "sowing-passed-over")).toContain("starts after the sowing date 06-10");
  });

  it("a species, or its values, outside the rotation", () => {
    const told = (settings) =>
      said(field({ "crop.rotation": ["cowpea"], ...settings }, { years: 1 }), "species-not-in-rotation");
    expect(told({ "crop.fillingSum": 333 })).toContain("has no effect: fillingSum");
    expect(told({ "crop.species": "sorghum" })).toContain("never sown");
    expect(told({ "crop.strawRemoved": 0.2 }) + told({ "crop.species": "cowpea", "crop.fillingSum": 333 })).toBe("");
  });

  it("the first species of a rotation, where the first year is sown after New Year", () => {
    const settings = { "crop.rotation": ["millet", "cowpea"], "crop.sowing": "01-05" };
    const { years } = field(settings, { years: 2, site: { place: "dodoma" } });
    expect(years.map(({ rotationYear }) => rotationYear)).toEqual([1, 2]);
  });
});
