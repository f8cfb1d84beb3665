import { sumOf } from "@parkland/numerics";
import { runAlone } from "@parkland/testkit";
import { describe, expect, it } from "vitest";
import { ageingPools } from "./index.ts";

/** A run on the soil of Taï, with the pools as they were before its first day. */
function run(parameters, options = {}) {
  const opening = {};
  function create(context) {
    const steps = ageingPools.create(context);
    for (const [name, values] of Object.entries(context.state)) opening[name] = [...values];
    return steps;
  }
  return {
    opening,
    ...runAlone({ ...ageingPools, create }, { days: 1, site: { soil: "tai" }, parameters, ...options }),
  };
}

describe("the start from a steady state", () => {
  const steady = (more = {}, options = {}) => run({ start: "steady-state", ...more }, options);
  const [STABLE, LITTER] = [0, 3];

  it("reads 27 t/ha as all the carbon of the mineral soil", () => {
    const { opening } = steady();
    for (const [element, total] of Object.entries({ Carbon: 27000, Nitrogen: 1898.5, Phosphorus: 158.66 }))
      expect(sumOf(opening[`organic${element}`].slice(0, 5))).toBeCloseTo(total, 8);
  });

  it.each([1, 12])("leaves the humus's carbon unchanged by a step, at %i a year", (stepsPerYear) => {
    // Eq. III.48 leaves erosion out.
    const { opening, cells } = steady({ stepsPerYear, soilErosion: 0 }, { given: { litterDryMatter: 0 } });
    const [before, carbon] = [opening.organicCarbon, cells.state.organicCarbon[0]];
    for (let pool = STABLE; pool < LITTER; pool++) expect(carbon[pool]).toBeCloseTo(before[pool], 6);
    expect(carbon[LITTER]).toBeLessThan(before[LITTER]);
  });

  it("misses the printed age of 25.19 years, as the printed litter is more than the printed pools were fed by", () => {
    expect(steady().notices[0].message).toMatch(/15162 kg C\/ha and an apparent age of 19.09 years/);
  });

  it("puts a measured soil's carbon into the humus", () => {
    const humus = (start) =>
      sumOf(run({ start }, { site: { soil: "red-clay" } }).opening.organicCarbon.slice(STABLE, LITTER));
    expect(humus("steady-state")).toBeCloseTo(humus("given"), 6);
  });

  it("refuses totals that cannot be steady", () => {
    expect(() => steady({ initialStable: [9000, 1900, 160, 0] })).toThrow(/initialStable.*must exceed/);
    expect(() => steady({ initialStable: [900_000, 1900, 160, 0] })).toThrow(/at no age/);
  });
});

it("puts fertiliser P in the labile and stable pools, and K in the solution", () => {
  const dose = { fertiliserPhosphorus: { "01-05": 10 }, fertiliserPotassium: { "01-05": 50 } };
  const [given, plain] = [dose, {}].map((given) => run({}, { days: 10, given }).cells.state);
  const gain = (name) => given[name][9].map((value, i) => Math.round(value - plain[name][9][i]));
  expect(gain("inorganicPhosphorus")).toEqual([0, 2, 8]);
  expect(sumOf(gain("dissolvedPotassium"))).toBe(50);
});

it.each([
  [{ stepsPerYear: 1, labileToSolution: 1, labileToStable: 1 }, /stepsPerYear.*too few/],
  [{ initialStable: [27000] }, /initialStable must be four amounts/],
])("refuses %j", (parameters, message) => expect(() => run(parameters)).toThrow(message));
