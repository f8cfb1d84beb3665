// Where a year of results starts decides which row a harvest stands in, and nothing else.
import { harvestRisks, places, startRun } from "@parkland/models";
import fc from "fast-check";
import { expect, test } from "vitest";

const PERIOD = { from: "2001-01-01", to: "2006-12-31", spinUp: 0 };
const CROP = { model: "cropland", tree: "none" };
const OTHER_CROP = { model: "recafs", crop: "annual-crop", grass: "none" };
const firstOfMonth = fc.integer({ min: 2, max: 12 }).map((month) => `${String(month).padStart(2, "0")}-01`);

function run(scenario, site) {
  const live = startRun({ ...scenario, site });
  const summary = live.finish();
  const of = (column: string) => summary.years.flatMap((year) => year[column] ?? []);
  return { ...summary, of, risks: harvestRisks(summary, live.yearlyColumns) };
}
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const aboutYears = ({ notices }) =>
  notices.filter(({ code }) => ["harvest-in-next-year", "harvests-in-one-year", "season-cut"].includes(code));

test("shifting the year's start changes no harvest, and makes up no failed one", () => {
  const place = fc.constantFrom("niamey", "ouagadougou", "kitale", "sumbawanga", "musoma");
  const holds = fc.property(fc.constantFrom(CROP, OTHER_CROP), place, firstOfMonth, (model, place, yearStart) => {
    const [usual, shifted] = ["01-01", yearStart].map((yearStart) =>
      run({ ...model, ...PERIOD }, { place, yearStart }),
    );
    for (const column of ["grainYield", "strawYield", "harvests"])
      expect(total(shifted.of(column))).toBeCloseTo(total(usual.of(column)), 6);
    for (const { of, notices } of [usual, shifted]) {
      const lost = notices.filter(({ code }) => code === "season-lost" || code === "crop-unripe");
      if (lost.length === 0) expect(of("grainYield")).not.toContain(0);
    }
  });
  fc.assert(holds, { seed: 26, numRuns: 12 });
});

test.each(["03-01", "08-01", "09-01", "12-01"])("Niamey has the same harvests in years from %s", (yearStart) => {
  const yields = (yearStart) => run({ ...CROP, ...PERIOD }, { place: "niamey", yearStart }).of("grainYield");
  expect(yields(yearStart)).toEqual(yields("01-01"));
});

test("shifting the year's start changes no growth of grass", () => {
  const model = fc.constantFrom("sahel", "recafs", "wndynam", "rangeland");
  const holds = fc.property(model, fc.constantFrom("dori", "dodoma"), firstOfMonth, (model, place, yearStart) => {
    const scenario = { model, ...PERIOD, to: "2003-12-31", ...(model === "rangeland" && { herd: "none" }) };
    const [usual, shifted] = ["01-01", yearStart].map((yearStart) => run(scenario, { place, yearStart }));
    expect(Math.max(...shifted.of("grassPeakShoot"))).toBe(Math.max(...usual.of("grassPeakShoot")));
    expect(total(shifted.of("production"))).toBeCloseTo(total(usual.of("production")), 6);
  });
  fc.assert(holds, { seed: 26, numRuns: 8 });
});

test("at Kitale the crop that stands over New Year is no failure, and the remedy ends the caution", () => {
  const scenario = { ...CROP, spinUp: 0, years: 6, crop: { species: "early-millet" } };
  const cut = run(scenario, { place: "kitale" });
  expect(cut.years[0]).not.toHaveProperty("grainYield");
  expect(cut.risks[0]).toMatchObject({ years: 5, failedShare: 0, mean: total(cut.of("grainYield")) / 5 });
  const [, yearStart] = /site.yearStart=(\d\d-\d\d)/.exec(aboutYears(cut)[0].message);
  const mended = run(scenario, { place: "kitale", yearStart });
  expect([aboutYears(mended), mended.of("harvests")]).toEqual([[], [1, 1, 1, 1, 1, 1]]);
});

test("two harvests of one season in a row are a serious notice, whose remedy ends it", () => {
  const scenario = { ...CROP, spinUp: 0, years: 4 };
  const notice = aboutYears(run(scenario, { place: "sumbawanga", yearStart: "07-01" })).at(-1);
  expect(notice).toMatchObject({ level: "serious", code: "harvests-in-one-year" });
  const [, yearStart] = /site.yearStart=(\d\d-\d\d)/.exec(notice.message);
  expect(aboutYears(run(scenario, { place: "sumbawanga", yearStart }))).toEqual([]);
});

test("at every other built-in site, the latest crop is harvested before the year ends", () => {
  const scenario = { ...CROP, spinUp: 0, years: 4, crop: { species: "sorghum" } };
  const cut = places().filter(({ id }) => aboutYears(run(scenario, { place: id })).length > 0);
  expect(cut.map(({ id }) => id)).toEqual(["kitale"]);
});

test("shifting the year's start changes no crop of a rotation", () => {
  const scenario = {
    ...CROP,
    spinUp: 0,
    from: "2001-11-01",
    to: "2003-10-31",
    crop: { rotation: ["millet", "cowpea"] },
  };
  const [usual, shifted] = ["01-01", "11-01"].map((yearStart) => run(scenario, { yearStart }));
  expect(usual.of("rotationYear")).toEqual([1, 2]);
  expect(shifted.of("grainYield")).toEqual(usual.of("grainYield"));
});
