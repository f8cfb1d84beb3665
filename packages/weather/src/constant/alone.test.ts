import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { constant } from "./index.ts";

it("divides its demand by the radiation that passes the crowns, and then the grass", () => {
  const { daily } = runAlone(constant, {
    days: 1,
    parameters: { demand: 8 },
    given: { shortwaveTransmission: 0.5, grassLeafDepth: Math.log(4) },
  });
  expect(daily).toMatchObject({
    openDemand: [8],
    groundDemand: [4],
    soilDemand: [expect.closeTo(1, 12)],
    grassDemand: [expect.closeTo(3, 12)],
  });
});
