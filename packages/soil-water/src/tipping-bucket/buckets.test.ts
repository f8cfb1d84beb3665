// Computed from the equations of Conijn (1995).
import { expect, it } from "vitest";
import { grantWater } from "../grant.ts";
import { Buckets } from "./buckets.ts";
import { dryDayEvaporation, wetDayEvaporation } from "./evaporation.ts";
import { infiltrationCapacity, runOnFromSurroundings } from "./surface-flow.ts";

function stack(water) {
  const both = (content) => Float64Array.of(content, content);
  const state = { water: Float64Array.from(water), percolation: new Float64Array(2) };
  const soil = { airDry: both(0.02), wiltingPoint: both(0.05), fieldCapacity: both(0.2) };
  return {
    ...state,
    buckets: new Buckets(state.water, state.percolation, soil, { thickness: [0.1, 0.1] }, Float64Array.of(1, 0.25)),
  };
}

it.each([
  [1, [20, 20], [15, 5]],
  [0.1, [11, 11], [24, 23]],
])("fills from the top when water enters on %d of the ground", (share, after, passed) => {
  const { buckets, water, percolation } = stack([10, 10]);
  buckets.infiltrate(0, 25, share);
  expect([[...water], [...percolation]]).toEqual(
    [after, passed].map((amounts) => amounts.map((mm) => expect.closeTo(mm, 12))),
  );
});

it("evaporates by depth and wetness, and never below air dry", () => {
  const { buckets, water } = stack([6, 18]);
  expect(buckets.evaporate(0, 2)).toBe(2);
  expect([...water]).toEqual([5, 17]);
  expect(buckets.evaporate(0, 100)).toBe(18);
  expect([...water]).toEqual([2, 2]);
});

it("lets evaporation fall with the root of time", () => {
  expect([1, 2, 3].map((days) => dryDayEvaporation(1, days, 0))).toEqual(
    [0.2485, 0.1907, 0.1608].map((share) => expect.closeTo(share, 4)),
  );
  expect([wetDayEvaporation(5, 1, 2), wetDayEvaporation(5, 1, 20)]).toEqual([3, 5]);
});

it("lets more water in under grass, and receives what the surroundings shed", () => {
  expect([0, 2.5, 9].map((leafArea) => infiltrationCapacity(leafArea, 5, 30, 50))).toEqual([30, 40, 50]);
  expect([15, 25].map((rain) => runOnFromSurroundings(rain, 20, 2))).toEqual([0, 10]);
});

it.each([
  [8, [3, 1]],
  [2, [1.5, 0.5]],
  [-1, [0, 0]],
])("shares %d mm by the claims", (available, expected) => {
  const uptakes = [[9], [9]];
  expect(grantWater([[3], [1]], uptakes, 0, available)).toBe(expected[0] + expected[1]);
  expect(uptakes.flat()).toEqual(expected);
});
