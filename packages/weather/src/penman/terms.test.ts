import { expect, it } from "vitest";
import { dryingPower, longwaveLoss, netRadiation, radiationWeight, saturatedVapourPressure } from "./terms.ts";

it("gives the terms computed for bare soil at 20 MJ, 28 °C, 2.6 kPa and 2 m/s", () => {
  const saturated = saturatedVapourPressure(28);
  const weight = radiationWeight(28, saturated);
  const loss = longwaveLoss(28, 2.6, 20 / 38.036);
  expect(loss).toBeCloseTo(4.117, 3);
  expect(weight * netRadiation(20, 0.15, loss)).toBeCloseTo(4.119, 3);
  expect((1 - weight) * dryingPower(saturated - 2.6, 2)).toBeCloseTo(1.513, 3);
});
