import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { capillaryBoxes } from "./index.ts";

const inDrought = (days, parameters) =>
  runAlone(capillaryBoxes, {
    days,
    parameters,
    site: { soil: "tai" },
    given: { rain: 0, soilDemand: 0.3, waterClaim: 1 },
  });

it("lets less rise from a drying subsoil under Eq. III.13", () => {
  const risen = (lowerLayerSensitivity) =>
    -inDrought(1, { lowerLayerSensitivity, initialAvailableWater: 0.25 }).cells.daily.percolation[0][0];
  // Both layers start at 0.1 m³/m³, a quarter of saturation.
  expect(Math.abs(risen(0.1) / risen(0) / 0.25 ** 0.1 - 1)).toBeLessThanOrEqual(0.005);
});

it("cautions on endless rise from below, and offers to stop it", () => {
  expect(inDrought(730, {}).notices).toMatchObject([
    { code: "endless-capillary-rise", remedies: [{ "soil-water.riseFromBelow": false }] },
  ]);
  const { notices, years } = inDrought(730, { riseFromBelow: false });
  expect([notices, years[1].capillaryRise]).toEqual([[], 0]);
});
