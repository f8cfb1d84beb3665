// Table 3.4 of Brolsma et al. (2010). Twelve parameters were chosen against it, so this checks a calibration.
import { simulate } from "@parkland/models";
import { describe, expect, it } from "vitest";

const SPIN_UP = 400;
const results = new Map();

/** Means of 500 years, with wood in kg/m². */
function longTerm(soil, groundwaterDepth) {
  const key = `${soil} ${groundwaterDepth}`;
  if (!results.has(key)) {
    const { years, balances } = simulate({
      model: "brolsma",
      years: SPIN_UP + 500,
      site: { soil },
      "soil-water": { groundwaterDepth },
    });
    const settled = years.slice(SPIN_UP);
    const means = Object.fromEntries(
      Object.keys(years[0]).map((name) => [name, settled.reduce((sum, year) => sum + year[name], 0) / settled.length]),
    );
    results.set(key, {
      ...means,
      total: means.treeWood / 1e4,
      wet: means["treeWood.wet"] / 1e4,
      dry: means["treeWood.dry"] / 1e4,
      balances,
    });
  }
  return results.get(key);
}

const factor = (a, b) => Math.max(a / b, b / a);
const COARSE = ["loamy-sand", "sandy-loam", "sandy-clay-loam"];

// Runoff is half the printed figure, which makes every row add up to the printed rain.
it.each([
  ["loamy-sand", 0.2, 16.0, 146, 490, 65, 0],
  ["loamy-sand", 0.6, 6.3, 163, 241, 299, 0],
  ["loamy-sand", 1.5, 3.5, 125, 230, 346, 0],
  ["sandy-loam", 0.2, 16.2, 147, 398, 156, 1.5],
  ["sandy-loam", 0.6, 10.9, 154, 309, 239, 0],
  ["sandy-loam", 1.5, 4.5, 132, 271, 299, 0],
  ["sandy-clay-loam", 0.2, 17.4, 147, 420, 126, 8.5],
  ["sandy-clay-loam", 0.6, 6.0, 139, 321, 241, 0],
  ["sandy-clay-loam", 1.5, 4.6, 129, 296, 277, 0],
])(
  "has the wood and the water balance of %s at %d m",
  (soil, depth, wood, interception, transpiration, drainage, runoff) => {
    const result = longTerm(soil, depth);
    expect(factor(result.total, wood)).toBeLessThan(1.6);
    expect(Math.abs(result.interception - interception)).toBeLessThan(50);
    expect(Math.abs(result.transpiration - transpiration)).toBeLessThan(65);
    expect(Math.abs(result.drainage - drainage)).toBeLessThan(75);
    expect(Math.abs(result.runoff - runoff)).toBeLessThan(10);
    expect(Math.abs(result.balances.water.residual) / 900).toBeLessThan(1e-6);
  },
);

describe("silty clay loam", () => {
  it.each([
    [0.6, 84, 219, 264, 134.5],
    [1.5, 79, 200, 308, 115],
  ])("has the water balance at %d m, and no dry species", (depth, interception, transpiration, drainage, runoff) => {
    const result = longTerm("silty-clay-loam", depth);
    expect(Math.abs(result.interception - interception)).toBeLessThan(50);
    expect(Math.abs(result.transpiration + result.evaporation - transpiration)).toBeLessThan(65);
    expect(Math.abs(result.drainage - drainage)).toBeLessThan(75);
    expect(Math.abs(result.runoff - runoff)).toBeLessThan(50);
    expect(result.dry).toBeCloseTo(0.2, 1);
  });

  it("has the wood at 1.5 m", () => {
    expect(factor(longTerm("silty-clay-loam", 1.5).total, 1.7)).toBeLessThan(2.2);
  });

  it.fails("has the wood at 0.6 m (a known miss: see docs/models/brolsma.md)", () => {
    expect(factor(longTerm("silty-clay-loam", 0.6).total, 2.0)).toBeLessThan(2.2);
  });
});

it("lets the wet species lead above shallow groundwater, and the dry one above deep", () => {
  const leader = (soil, depth) => (longTerm(soil, depth).wet > longTerm(soil, depth).dry ? "wet" : "dry");
  for (const soil of COARSE.slice(1))
    expect([0.2, 0.6, 1.5].map((depth) => leader(soil, depth))).toEqual(["wet", "dry", "dry"]);
  expect(leader("loamy-sand", 1.5)).toBe("dry");
  expect(leader("sandy-loam", "none")).toBe("dry");
});

it.each(COARSE)("grows over twice as much wood at 0.2 m as at 1.5 m on %s", (soil) => {
  expect(longTerm(soil, 0.2).total).toBeGreaterThan(2 * longTerm(soil, 1.5).total);
});
