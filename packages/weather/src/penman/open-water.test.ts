import { expect, it } from "vitest";
import { openWaterEvaporation } from "./open-water.ts";

it("gives the 5.37 mm computed from the equations for a fine summer day", () => {
  const radiation = (0.25 + 0.5 * 0.6) * 480 * 0.0864;
  expect(openWaterEvaporation(12, 24, radiation, 0.6, 0.08, 0.005) / 5.37).toBeCloseTo(1, 2);
});

it("is not negative on a clear winter day", () => {
  expect(openWaterEvaporation(-5, -4, 0.5, 1, 0.08, 0.005)).toBe(0);
});
