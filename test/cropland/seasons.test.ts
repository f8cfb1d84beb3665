// Seasons that the run cuts short.
import { readSnapshot, simulate, startRun, writeSnapshot } from "@parkland/models";
import { describe, expect, it } from "vitest";
import { codesOf, field, QUICK } from "./cropland.fixture.ts";

const HARVEST = ["grainYield", "strawYield", "shootYield", "harvestIndex", "strawRemoved", "nitrogenRemoved"];
const until = (to) => ({ years: undefined, from: "2001-01-01", to });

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
});

it("a rotation starts with its first species where the first year is sown after New Year", () => {
  const settings = { "crop.rotation": ["millet", "cowpea"], "crop.sowing": "01-05" };
  const { years } = field(settings, { years: 2, site: { place: "dodoma" } });
  expect(years.map(({ rotationYear }) => rotationYear)).toEqual([1, 2]);
});

it("linked fields have no yield while one of their crops stands", () => {
  const fields = { crop: { area: 1, tree: "none" }, range: { area: 3, model: "rangeland" } };
  const { years } = simulate({ model: "cropland", spinUp: 0, from: "2001-01-01", to: "2002-07-20", fields });
  expect(years[0].grainYield).toBeCloseTo(years[0]["grainYield.crop"] / 4, 9);
  expect(years[1]).not.toHaveProperty("grainYield");
});
