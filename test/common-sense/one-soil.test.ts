// Treatments start from one soil: what is done later changes nothing before it.
import { places, simulate, treatmentNotices, withValue } from "@parkland/models";
import fc from "fast-check";
import { expect, test } from "vitest";

const spinUp = { years: 3, without: ["management", "herd"] };
const manure = [{ kind: "manure", date: "05-01", amount: 3000 }];
const share = fc.double({ min: 0, max: 1, noNaN: true });

/** None acts on the soil in the first days of a year, when no crop or grass stands and no fruit is ripe. */
const TREATMENTS = [
  ["cropland", "crop.strawRemoved", share],
  ["cropland", "crop.sowing", fc.constantFrom("06-20", "07-15")],
  ["cropland", "crop.sowingRain", fc.integer({ min: 25, max: 40 })],
  ["cropland", "crop.species", fc.constantFrom("sorghum", "cowpea", "groundnut")],
  ["cropland", "crop.rotation", fc.constant(["millet", "cowpea"])],
  ["cropland", "management.events", fc.constant(manure)],
  ["rangeland", "grass.exportShare", share],
  ["rangeland", "management.events", fc.constant([{ kind: "burning", date: "11-15" }])],
  ["recafs", "grass.exportShare", share],
];
const SITES = places().flatMap(({ id }) => (["niamey", "dori", "segou", "maradi"].includes(id) ? id : []));

test.each(TREATMENTS)("in %s, the first days do not depend on %s", (model, path, values) => {
  const property = fc.property(fc.constantFrom(...SITES), values, (place, value) => {
    const control = { model, site: { place }, spinUp, from: "2001-01-01", to: "2001-01-05" };
    const [usual, treated] = [control, withValue(control, path, value)].map((one) => simulate(one));
    expect(treated.spinUp).toEqual(usual.spinUp);
    expect(treated.years[0]).toMatchObject(usual.years[0]);
  });
  fc.assert(property, { seed: 26, numRuns: 3 });
});

test.each(["tree.deadWoodGathered", "tree.fruitGathered", "tree.planting"])(
  "nor does the starting soil on %s",
  (path) => {
    const control = { model: "cropland", spinUp, years: 1 };
    expect(simulate(withValue(control, path, 0.5)).spinUp).toEqual(simulate(control).spinUp);
  },
);

const withStraw = (strawRemoved, settings = {}) =>
  simulate({ model: "cropland", tree: "none", years: 6, crop: { strawRemoved }, spinUp: settings }).years;

test("straw that is left changes no first harvest, and adds carbon in every year", () => {
  const [left, removed] = [0, 1].map((share) => withStraw(share));
  expect(left[0].grainYield).toBe(removed[0].grainYield);
  for (const [i, { soilCarbon }] of left.entries()) expect(soilCarbon).toBeGreaterThan(removed[i].soilCarbon);
});

test("a field that has always been farmed so can still be asked for", () => {
  const [left, removed] = [0, 1].map((share) => withStraw(share, { practices: "own" }));
  expect(left[0].grainYield).toBeGreaterThan(removed[0].grainYield);
});

test.each([
  [{ model: "cropland" }, "crop.strawRemoved", false],
  [{ model: "cropland", spinUp: { without: ["tree"] } }, "crop.strawRemoved", true],
  [{ model: "cropland", spinUp: { practices: "own" } }, "crop.species", true],
  [{ model: "cropland", spinUp: { practices: "own" } }, "tree.density", false],
  [{ model: "recafs", spinUp: 20, management: { events: manure } }, "management.events.0.amount", true],
  [{ model: "recafs", management: { events: manure } }, "management.events.0.amount", false],
  [
    { model: "cropland", fields: { a: { model: "rangeland", area: 1, spinUp: { without: [] } } } },
    "fields.a.herd.stockingRate",
    true,
  ],
])("a sweep of %j over %s is told if that reaches the spin-up: %s", (scenario, path, leaks) => {
  expect(treatmentNotices(scenario, [path]).map(({ code }) => code)).toEqual(leaks ? ["treatment-in-spin-up"] : []);
});
