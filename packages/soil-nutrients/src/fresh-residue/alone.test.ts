import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { freshResidue } from "./index.ts";

const firstDays = (given) => runAlone(freshResidue, { days: 10, given }).years[0];

it("decays its residues only in a wet soil", () => {
  expect(firstDays({ rain: 0, wettingDepth: 0 }).soilRespiration).toBe(0);
  expect(firstDays({ rain: 10, wettingDepth: 1, soilMoisture: 0.2 }).soilRespiration).toBeGreaterThan(0);
});

it("loses litter to a fire", () => {
  expect(firstDays({}).burntLitter ?? 0).toBe(0);
  expect(firstDays({ fireShare: { "01-05": 0.9 } }).burntLitter).toBeGreaterThan(0);
});

it("refuses a root profile that falls", () => {
  const rootProfile = [
    [0.1, 0.8],
    [1, 0.5],
  ];
  expect(() => runAlone(freshResidue, { parameters: { rootProfile } })).toThrow(/must rise with depth/);
});
