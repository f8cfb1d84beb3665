import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { wettingFront } from "./index.ts";

const soil = [{ bottom: 4, airDry: 0.02, wiltingPoint: 0.05, fieldCapacity: 0.12, saturation: 0.4 }];

it("wets as deep as the rain fills the soil, and drains only once the front has passed the last layer", () => {
  const given = { rain: [50, 0, 500, 0], soilDemand: 0, groundDemand: 0, waterClaim: 0 };
  const { daily } = runAlone(wettingFront, { days: 4, site: { soil }, given });
  expect(daily.wettingDepth[1]).toBeCloseTo(0.5, 9);
  expect(daily.drainage[0] + daily.drainage[1]).toBe(0);
  expect(daily.drainage[2] + daily.drainage[3]).toBeCloseTo(150, 9);
});

it("refuses a front below its layers", () => {
  expect(() => runAlone(wettingFront, { parameters: { initialWettingDepth: 5 } })).toThrow(
    /depth of the layers \(4 m\)/,
  );
});
