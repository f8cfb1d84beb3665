import { expect, it } from "vitest";
import { sward } from "../sward.fixture.ts";
import { nitrogenFactorOnTranspiration } from "./growth.ts";
import { rangelandAnnuals } from "./index.ts";
import { rootsInLayer } from "./roots.ts";

it("cuts transpiration once the potential growth passes the actual", () => {
  expect(nitrogenFactorOnTranspiration(350, 35, 250, 2500)).toBe(1);
  expect(nitrogenFactorOnTranspiration(2500, 35, 250, 2500)).toBeCloseTo(90 / 412.5, 12);
});

it("thins the roots out with depth, and leaves a seedling some in a thick top layer", () => {
  expect([0, 0.05, 0.1].map((top) => rootsInLayer(0.1, top, 0.05))).toEqual([
    expect.closeTo(0.0375, 12),
    expect.closeTo(0.0125, 12),
    0,
  ]);
  expect(rootsInLayer(0.075, 0, 0.5)).toBe(0.0375);
});

it("stops growth on endOfGrowthDay", () => {
  const { grassShoot } = sward(rangelandAnnuals, { parameters: { endOfGrowthDay: 240 } }).columns;
  const on = (day) => grassShoot[day - 1];
  expect(on(239) - on(238)).toBeGreaterThan(20);
  expect(on(269)).toBe(on(239));
});
