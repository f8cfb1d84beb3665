import { runAlone } from "@parkland/testkit";
import { expect, test } from "vitest";
import { tippingBucket } from "./index.ts";

test("a bare soil under still air keeps all of a shower that does not run off", () => {
  const given = { rain: [0, 20, 0], soilDemand: 0, groundDemand: 0, waterClaim: 0 };
  const { daily, state, balances } = runAlone(tippingBucket, { days: 3, given });
  expect(daily.infiltration[1]).toBeGreaterThan(10);
  expect(state.water[2] - state.water[0]).toBeCloseTo(20 - daily.runoff[1], 9);
  expect(balances.water.in).toBe(20);
});
