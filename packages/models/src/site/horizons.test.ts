import { expect, test } from "vitest";
import { describeSoil, simulate } from "../index.ts";

test.each([
  [0.68, true],
  [0.45, false],
])("a saturation of %d beside pores of 0.40 is doubted: %s", (saturation, isDoubted) => {
  const site = { soil: [{ bottom: 1, sand: 70, clay: 10, bulkDensity: 1.6, saturation }] };
  const { notices } = simulate({ model: "recafs", years: 1, site });
  expect(notices.some(({ code }) => code === "saturation-above-pores")).toBe(isDoubted);
  expect(describeSoil(site).remarks.join().includes("only 0.40 for pores")).toBe(isDoubted);
});
