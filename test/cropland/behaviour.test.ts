// What the crop must do by construction.
import { readSnapshot, simulate, startRun, withSite, writeSnapshot } from "@parkland/models";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dailySeries, meanOf, steadyWeather } from "../support/probe.ts";
import { codesOf, FAIDHERBIA_DOUBT, FERTILISER, field, QUICK, withValues } from "./cropland.fixture.ts";

const SPECIES = ["millet", "early-millet", "sorghum", "cowpea", "groundnut"];
const WINDOW = { "crop.sowingWindow": ["05-15", "07-31"] };
const regularRain = (first) => (day) => (day >= first && day < 290 && (day - first) % 4 === 0 ? 25 : 0);
const oneYear = (rainOn, settings = {}, air = {}) =>
  field({ ...WINDOW, ...settings }, { years: 1, weather: "records" }, { weather: steadyWeather(365, rainOn, air) });

describe("sowing", () => {
  it("waits for 10 mm within two days of the window", () => {
    const early = { 100: 40, 140: 9, 150: 6, 151: 5 };
    const [year] = oneYear((day) => early[day] ?? regularRain(153)(day)).years;
    expect(year).toMatchObject({ sowingDay: 151, failedSowings: 0, harvests: 1 });
    expect(year.floweringDay).toBeGreaterThan(220);
    expect(year.harvestDay - year.floweringDay).toBe(27);
  });

  it("is repeated when the seedlings die, with its fertiliser", () => {
    const events = [{ kind: "fertiliser", daysAfterSowing: 1, nitrogen: 10 }];
    const [year] = oneYear((day) => (day === 140 ? 11 : regularRain(180)(day)), { "management.events": events }).years;
    expect(year).toMatchObject({ sowingDay: 180, failedSowings: 1, harvests: 1, fertiliserNitrogen: 20 });
  });

  it("on a date leaves the seed in dry soil until it rains", () => {
    const [dry, wet] = ["06-01", "06-29"].map(
      (sowing) => oneYear(regularRain(180), { "crop.sowing": sowing, "crop.sowingWindow": "from-rain" }).years[0],
    );
    expect([dry.sowingDay, wet.sowingDay]).toEqual([152, 180]);
    expect([dry.floweringDay, dry.grainYield]).toEqual([wet.floweringDay, wet.grainYield]);
  });

  it("refuses a date that does not exist", () => {
    expect(() => field({ "crop.sowing": "06-31" })).toThrow(/crop.sowing must be first-rain, a date written MM-DD/);
  });
});

describe("a crop that never gives grain is a serious notice", () => {
  it.each([
    ["no two days in the sowing window", () => 0, {}],
    ["the seedlings died of drought", (day) => (day === 150 ? 11 : 0), {}],
    ["too cool", regularRain(140), { tmin: 8, tmax: 18, vapourPressure: 1 }],
    ["heat at flowering", regularRain(140), { tmin: 34, tmax: 45 }],
  ])("that says: %s", (reason, rainOn, air) => {
    const weather = steadyWeather(400, rainOn, air);
    const { notices, years } = field(WINDOW, { years: undefined, weather: "records" }, { weather });
    expect(notices).toContainEqual({
      level: "serious",
      code: "crop-never-grows",
      message: expect.stringContaining(reason),
    });
    // The crop that is too cool is cleared only in the next year.
    expect(years.flatMap(({ grainYield }) => grainYield ?? [])).toEqual([0]);
  });

  it("and has no dates", () => {
    expect(oneYear(() => 0).years[0]).not.toHaveProperty("sowingDay");
  });

  it("but a default run has no warning but that on its trees", () => {
    expect(codesOf(simulate({ model: "cropland" }))).toEqual(FAIDHERBIA_DOUBT);
  });
});

it("sets less grain after a drought at flowering", () => {
  const fed = { "management.events": FERTILISER, "crop.maxRootDepth": 0.6 };
  const [wet] = oneYear(regularRain(150), fed).years;
  const [dry] = oneYear(
    (day) => (day > wet.floweringDay - 30 && day < wet.floweringDay + 8 ? 0 : regularRain(150)(day)),
    fed,
  ).years;
  expect([wet.unsetByDrought, dry.unsetByDrought > 0.2]).toEqual([0, true]);
  expect(dry.harvestIndex).toBeLessThan(wet.harvestIndex);
  expect(dry.waterLimitedDays).toBeGreaterThan(wet.waterLimitedDays + 10);
});

it("takes a share of the straw away, and leaves the rest standing", () => {
  const [left, taken] = [0.25, 1].map((share) => oneYear(regularRain(150), { "crop.strawRemoved": share }).years[0]);
  expect(left.strawRemoved / left.strawYield).toBeCloseTo(0.25, 12);
  expect(left.peakStandingStraw / left.strawYield).toBeCloseTo(0.75, 2);
  expect([taken.peakStandingStraw, taken.grainYield]).toEqual([0, left.grainYield]);
  expect(taken.nitrogenRemoved).toBeGreaterThan(left.nitrogenRemoved);
  expect(taken.phosphorusRemoved).toBeGreaterThan(left.phosphorusRemoved);
});

it("reports its leaves under its own name", () => {
  const { columns } = dailySeries({ ...QUICK, years: 1 });
  expect(Object.keys(columns).filter((name) => /^grass|LeafArea$/.test(name))).toEqual(["cropLeafArea"]);
});

describe("away from the Sahel", () => {
  const at = (site) => simulate(withSite({ ...QUICK, years: 6, crop: { species: "early-millet" } }, site));

  it("grows over New Year in the south, with one harvest in each row", () => {
    const { years } = at("livingstone");
    expect(years.map(({ harvests }) => harvests)).toEqual([1, 1, 1, 1, 1, 1]);
    for (const { sowingDay, harvestDay, grainYield } of years)
      expect([sowingDay > 280, harvestDay < 130, grainYield > 50]).toEqual([true, true, true]);
  });

  it("is sown in both of two rainy seasons", () => {
    expect(meanOf(at("musoma"), "harvests")).toBeGreaterThan(1.5);
  });
});

// The fit under the crowns bears on this. Under néré, a quarter of the light left half the grain (Wilson et al.). Fertilised, the model keeps less.
it("keeps about half of unfertilised sorghum's grain in a quarter of the light", () => {
  const sudan = {
    years: 10,
    spinUp: 20,
    site: { place: "bobo-dioulasso", soil: "sudan-loam" },
    crop: { species: "sorghum" },
  };
  const [open, shaded] = [0.47, 0.47 / 4].map((par) =>
    meanOf(field({ "radiation.parFraction": par }, sudan), "grainYield"),
  );
  expect(shaded / open).toBeGreaterThan(0.35);
  expect(shaded / open).toBeLessThan(0.65);
});

describe("a rotation", () => {
  const scenario = {
    model: "cropland",
    spinUp: 0,
    from: "2003-01-01",
    to: "2008-12-31",
    crop: { rotation: ["millet", "cowpea", "groundnut"] },
  };
  const whole = simulate(scenario);

  it("starts with its first species, and only its legumes fix nitrogen", () => {
    const { years } = field({ "crop.rotation": ["millet", "cowpea", "groundnut"] });
    expect(years.map(({ rotationYear }) => rotationYear)).toEqual([1, 2, 3, 1]);
    expect(years.map(({ nitrogenFixation }) => nitrogenFixation > 5)).toEqual([false, true, true, false]);
  });

  it.each(["2003-12-31", "2004-07-20", "2005-09-10"])("resumes exactly after %s", (to) => {
    const first = startRun({ ...scenario, to });
    first.finish();
    expect(simulate(scenario, { resume: readSnapshot(writeSnapshot(first.snapshot())) })).toStrictEqual(whole);
  });
});

it("says what to do when a crop is put in a field of grass, or grass in a field of millet", () => {
  expect(() => simulate({ model: "recafs", crop: "annual-crop" })).toThrow(/a crop or a grass. Add --use grass=none/);
  expect(() => simulate({ model: "cropland", grass: "annual-grass" })).toThrow(/Add --use crop=none/);
});

it("closes every balance and keeps every result in range, whatever the crop, rain, trees and care", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const settings = fc.record({
    "crop.rotation": fc.array(fc.constantFrom(...SPECIES), { minLength: 1, maxLength: 3 }),
    "crop.sowing": fc.constantFrom("first-rain", "06-20", ["03-01", "08-10"]),
    "crop.strawRemoved": between(0, 1),
    "crop.standingStraw": fc.boolean(),
    "weather.rainFactor": between(0.1, 3),
    "tree.density": between(1, 80),
    "site.soil": fc.constantFrom("sahel-sand", "sudan-loam", "black-clay"),
    "management.events": fc.subarray([
      ...FERTILISER,
      { kind: "manure", date: "05-01", amount: 5000 },
      { kind: "burning", date: "02-10" },
      { kind: "grazing", date: "11-15", days: 60, share: 0.02 },
      { kind: "pruning", date: "07-25", share: 0.8 },
      { kind: "thinning", date: "08-20", share: 0.5 },
    ]),
  });
  const holds = fc.property(
    settings,
    fc.constantFrom("tree-shade", "crown-rays"),
    fc.nat(1000),
    (values, radiation, seed) => {
      const { balances, years } = simulate(
        withValues({ model: "cropland", spinUp: 0, years: 3, seed, radiation }, values),
      );
      expect(Object.keys(balances)).toEqual(expect.arrayContaining(["water", "carbon", "nitrogen", "phosphorus"]));
      for (const { in: inward, out, residual } of Object.values(balances))
        expect(Math.abs(residual)).toBeLessThanOrEqual(1e-9 * Math.max(inward, out));
      for (const year of years) {
        const results = Object.entries(year).filter(([name]) => /Yield|Removed|crop|Days|Set|harvest/.test(name));
        expect(results.filter(([, value]) => !(value >= 0))).toEqual([]);
        expect(year.harvestIndex).toBeLessThan(0.7);
      }
    },
  );
  fc.assert(holds, { seed: 16, numRuns: 20 });
});

it("says when the year of results cuts a crop in two, and its remedy works", () => {
  const { notices } = field({}, { site: { place: "musoma", yearStart: "07-01" } });
  expect(notices.find(({ code }) => code === "harvest-in-next-year").message).toContain("site.yearStart=09-01");
  expect(notices.find(({ code }) => code === "season-lost").message).toContain("brought crop.sowingRain");
  expect(codesOf(field({}, { site: { place: "musoma", yearStart: "09-01" } }))).toEqual([]);
});
