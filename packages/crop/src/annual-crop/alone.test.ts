import { runAlone } from "@parkland/testkit";
import { expect, test } from "vitest";
import { annualCrop } from "./index.ts";

test("a crop that is granted little of the nitrogen that it claims yields less", () => {
  const grain = (nitrogenGranted) => {
    const { daily } = runAlone(annualCrop, { years: 1, given: { nitrogenGranted } });
    return Math.max(...daily.grainDryMatter);
  };
  expect(grain(1)).toBeGreaterThan(500);
  expect(grain(0.01)).toBeLessThan(grain(1) / 2);
});
