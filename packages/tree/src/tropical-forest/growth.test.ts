import { resolveParameters } from "@parkland/coupler";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fineRootGrowth, nutrientLimitedLeafGrowth } from "./allocation.ts";
import { Growth } from "./growth.ts";
import { K, N, P, WOOD } from "./nutrients.ts";
import { parameters } from "./parameters.ts";
import { leafAreaIndex, organsOf } from "./stand.ts";
import { Tissue } from "./tissue.ts";
import { leafFallRate, resorbedShare } from "./turnover.ts";
import { balanceUptake } from "./uptake.ts";

const printed = resolveParameters(parameters, {}, []);
const matureStand = () =>
  organsOf([printed.matureLeaves, printed.matureWood, printed.matureFineRoots, printed.matureCoarseRoots]);
const ALL = Uint8Array.of(1, 1, 1);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const expectWithinPerMille = (actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(0.001);

function uptakeFrom(supply) {
  const uptake = new Float64Array(3);
  const limiting = balanceUptake(uptake, Float64Array.from(supply), new Float64Array(3), printed);
  return { limiting, uptake };
}

describe("computed from the equations", () => {
  it("takes 8.123 N, 0.5 P and 12.5 K from a supply of 10, 0.5 and 20", () => {
    const { limiting, uptake } = uptakeFrom([10, 0.5, 20]);
    expect(limiting).toBe(P);
    for (const [i, expected] of [8.123, 0.5, 12.5].entries()) expectWithinPerMille(uptake[i], expected);
  });

  it("finds whichever nutrient limits, and takes nothing when one is missing", () => {
    expect(uptakeFrom([1, 5, 20]).limiting).toBe(N);
    expect(uptakeFrom([50, 5, 1]).limiting).toBe(K);
    expect([...uptakeFrom([10, 0, 20]).uptake]).toEqual([0, 0, 0]);
  });

  it.each([
    [[8, 0.5, 10], 502.6, 576.3],
    [[8, 0.4, 4], 619.4, 203.0],
  ])("grows, from an uptake of %j, %f of leaves and %f of fine roots", (uptake, leaves, roots) => {
    const tissue = new Tissue();
    tissue.leaf.set([16.5 / 2650, 2.88 / 2650, 31.2 / 2650]);
    tissue.follow(printed);
    const grown = nutrientLimitedLeafGrowth(uptake, tissue.fineRoot, ALL, printed);
    expectWithinPerMille(grown, leaves);
    expectWithinPerMille(fineRootGrowth(uptake, tissue.fineRoot, ALL, printed.leafMin, grown), roots);
  });

  it("gives the leaves of Table III.3 a leaf area index of 1.910", () => {
    expectWithinPerMille(leafAreaIndex(matureStand()), 1.91);
  });

  it("sheds leaves as the poorest nutrient says, and up to three times faster in shade or drought", () => {
    const leaf = [0.015, 0.002, 0.02];
    const rates = [
      [3, 0],
      [6, 0],
      [20, 0],
      [3, 0.2],
      [3, 1],
    ].map(([area, stress]) => leafFallRate(leaf, area, stress, printed));
    for (const [i, factor] of [1, 1.5, 3, 1, 3].entries()) expect(rates[i]).toBeCloseTo(1.4 * factor, 10);
  });

  it("resorbs nitrogen down to 5.1 g/kg, and less from rich leaves (Eq. II.22)", () => {
    const share = (concentration) => resorbedShare(concentration, 0.0051, 0.85, -20);
    expect(share(0.004)).toBe(0);
    expect(share(0.0075)).toBeCloseTo(0.32);
    expect(share(0.025)).toBeCloseTo(0.35);
  });
});

describe("a step of growth", () => {
  function stepWith(uptake, maxLeafGrowth, limits = ALL, values = printed) {
    const [stand, litter] = [matureStand(), organsOf()];
    const growth = new Growth(values, stand, litter, limits);
    growth.uptake.set(uptake);
    growth.maxLeafGrowth = maxLeafGrowth;
    growth.waterStress = 0;
    growth.step();
    return { stand, litter, growth };
  }

  it("conserves mass and leaves nothing negative, whatever the uptake", () => {
    const amount = (max) => fc.oneof(fc.constant(0), fc.double({ min: 1e-9, max, noNaN: true }));
    const before = matureStand();
    fc.assert(
      fc.property(fc.tuple(amount(200), amount(20), amount(200)), amount(5000), (uptake, maxLeafGrowth) => {
        const { stand, litter, growth } = stepWith(uptake, maxLeafGrowth);
        expect(sum(stand.mass) + sum(litter.mass) + growth.leafWeightLoss).toBeCloseTo(
          sum(before.mass) + growth.production,
          6,
        );
        for (const i of [N, P, K]) {
          expect(sum(stand.nutrients[i]) + sum(litter.nutrients[i]) + growth.surplus[i]).toBeCloseTo(
            sum(before.nutrients[i]) + uptake[i],
            9,
          );
          expect(Math.min(...stand.nutrients[i], ...litter.nutrients[i], growth.surplus[i])).toBeGreaterThanOrEqual(0);
        }
      }),
      { seed: 1 },
    );
  });

  it("is limited in its wood by K, unless the departure is chosen", () => {
    const published = stepWith([12, 0.6, 4], 3000);
    const departed = stepWith([12, 0.6, 4], 3000, ALL, { ...printed, woodLimit: "without-potassium" });
    expect(published.growth.woodLimitedBy).toBe(K);
    expect(departed.stand.mass[WOOD]).toBeGreaterThan(published.stand.mass[WOOD]);
    expect(departed.growth.surplus[K]).toBeGreaterThanOrEqual(0);
  });

  it("helps itself to nutrients that do not limit it", () => {
    const { growth } = stepWith([8, 0, 0], 3000, Uint8Array.of(1, 0, 0));
    expect(growth.production).toBeGreaterThan(1000);
    expect(growth.surplus[P]).toBeLessThan(0);
  });
});
