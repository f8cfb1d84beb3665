import { expect, it } from "vitest";
import { leachedNitrogen } from "./leaching.ts";
import { parameters } from "./parameters.ts";
import { rootShares } from "./residues.ts";

const deadRootsOn = (depth: number[]) =>
  Array.from(rootShares(parameters.rootProfile.value, { layers: depth.length - 1, depth }), (share) =>
    Math.round(share * 1113),
  );

it("gives the listing's dead roots on its layers, and all of them on a shallow profile", () => {
  expect(deadRootsOn([0, 0.05, 0.1, 0.15, 0.2, 0.5, 0.6, 2, 3])).toEqual([325, 325, 100, 100, 220, 7, 36, 0]);
  expect(deadRootsOn([0, 0.1, 0.2])).toEqual([650, 463]);
});

it("leaches at the mean concentration of two layers, and never upward", () => {
  expect(leachedNitrogen(10, 0.3, 0.1, 0.7)).toBeCloseTo(1.4, 12);
  expect(leachedNitrogen(-10, 0.3, 0.1, 0.7)).toBe(0);
});
