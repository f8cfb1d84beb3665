import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { layeredCrowns } from "./index.ts";

it("dims the light of one stand exponentially, and leaves the air that of the open field", () => {
  const { daily } = runAlone(layeredCrowns, { days: 1, given: { treeLeafDepth: 1.5, treeWoodDepth: 0.5 } });
  expect(daily.lightTransmission[0]).toBeCloseTo(Math.exp(-2), 12);
  expect(daily.treeLightShare[0]).toBeCloseTo(0.75 * (1 - Math.exp(-2)), 12);
  expect(daily).toMatchObject({ temperatureFactor: [1], vapourPressureFactor: [1], windFactor: [1] });
});
