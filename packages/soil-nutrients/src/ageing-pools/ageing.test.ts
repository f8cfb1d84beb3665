import { describe, expect, it } from "vitest";
import { ageingRate, lumpedPool, releaseCoefficients, survival, youngerShare } from "./ageing.ts";

describe("computed from the equations", () => {
  it("ages matter four times as fast at 27 °C as at 9 °C", () => {
    expect([ageingRate(9), ageingRate(27)]).toEqual([1, 4]);
  });

  it.each([
    [2.18, 0.2544],
    [4, 0.4985],
    [6.18, 0.6651],
    [8, 0.7472],
    [10.18, 0.8101],
  ])("leaves, of matter aged %f, %f after a year", (age, left) => {
    expect(Math.abs(survival(age, 4) - left)).toBeLessThan(1e-4);
  });

  it("sends 43.4% of decayed wood to the labile pool", () => {
    expect(Math.abs(100 * youngerShare(8, 6.18, 10.18, 4) - 43.4)).toBeLessThan(0.1);
  });

  it("immobilises 10.48 N in a year in 1000 C with 5 N, as the report's 216 sub-steps do", () => {
    const { q, r } = releaseCoefficients(survival(2.18, 4), 2, 8.5);
    let [carbon, nitrogen] = [1000, 5];
    for (let step = 0; step < 216; step++) {
      const respired = carbon * (1 - survival(2.18 + (4 * step) / 216, 4 / 216));
      nitrogen -= (1.5 * respired * nitrogen) / carbon - (0.5 * respired) / 8.5;
      carbon -= respired;
    }
    expect(q * 5 - r * 1000).toBeCloseTo(-10.48, 2);
    expect(Math.abs((5 - nitrogen) / -10.48 - 1)).toBeLessThan(0.01);
  });

  it.each([
    [16062, 23.5],
    [27000, 32.6],
  ])("balances a stable pool of %i C at an age of %f, not the printed 25.19", (stable, age) => {
    const { surviving, leaving } = lumpedPool(10.18, 4, 12);
    const input = 1270 * surviving * leaving;
    const lossAt = (tried) => stable * (1 - survival(tried, 4 / 12));
    expect(lossAt(age - 0.2)).toBeGreaterThan(input);
    expect(lossAt(age + 0.2)).toBeLessThan(input);
  });
});
