import { describe, expect, it } from "vitest";
import { baseInterception, canopyCover, showerFactor } from "./interception.ts";
import { parameters } from "./parameters.ts";
import { easyShare, reductionPoint, sinkTerm } from "./sink-term.ts";
import { rootShares } from "./water.ts";

describe("interception, against published values", () => {
  const { interceptionSquare: a, interceptionShare: b, meanShower, meanPanEvaporation } = parameters;
  const weather = (rain, days, pan) =>
    showerFactor(rain / days, meanShower.value) * (pan / meanPanEvaporation.value) * canopyCover(0.4 * 6);
  const [january, september] = [weather(21, 4, 110), weather(293, 12, 82)];

  it("takes 25% of January's rain and 10% of September's", () => {
    expect(Math.abs(baseInterception(21, a.value, b.value) * january - 0.25)).toBeLessThan(0.0005);
    expect(Math.abs(baseInterception(293, a.value, b.value) * september - 0.1)).toBeLessThan(0.0005);
  });

  it("gives back a and b from those two months (Eq. III.5-6)", () => {
    const square = (0.1 / september - 0.25 / january) / (293 - 21);
    expect(Math.abs(square / 5.3214e-5 - 1)).toBeLessThan(0.005);
    expect(Math.abs((0.25 / january - 21 * square) / 0.17959 - 1)).toBeLessThan(0.001);
  });
});

describe("the sink term", () => {
  it.each([
    [1, 0.9],
    [4, 0.7],
    [6, 0.5],
    [8, 0.375],
    [12, 0.3],
  ])("at a demand of %f mm/d, gives %f of the water freely", (demand, share) => {
    expect(easyShare(demand)).toBeCloseTo(share, 12);
  });

  it("passes through the report's four points", () => {
    const reduction = reductionPoint(4, 0.05, 0.25);
    const at = (content) => sinkTerm(content, 0.05, reduction, 0.4, 0.05);
    expect(reduction).toBeCloseTo(0.11);
    expect(at(0.05)).toBeCloseTo(0.01, 6);
    expect(at(reduction)).toBeCloseTo(0.99, 6);
    expect(at(0.35)).toBeCloseTo(0.99, 6);
    expect(at(0.4)).toBeLessThan(0.01);
  });
});

it("asks any layers for the whole demand", () => {
  const shares = (depth) =>
    [...rootShares(parameters.uptakeProfile.value, { depth, thickness: depth.slice(1) })].map((share) =>
      Number(share.toFixed(9)),
    );
  expect(shares([0, 0.2, 1])).toEqual([0.6, 0.4]);
  expect(shares([0, 0.1, 0.6, 2, 4])).toEqual([0.3, 0.5, 0.2, 0]);
  expect(shares([0, 0.1, 0.2])).toEqual([0.5, 0.5]);
});
