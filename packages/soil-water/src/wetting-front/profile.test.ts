import { expect, it } from "vitest";
import { Profile } from "./profile.ts";

// 0.1 m that holds 20 mm, 5 of them below wilting point, over 0.4 m that holds 40 mm, 8 of them below it.
const soil = { airDry: [0.02, 0.01], wiltingPoint: [0.07, 0.03], fieldCapacity: [0.22, 0.11] };
const profile = new Profile(soil, { layers: 2, thickness: [0.1, 0.4], depth: [0, 0.1, 0.5] });
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 12));

it("moves a front faster through soil that holds less", () => {
  expect([10, 20, 30].map((capacity) => profile.depthAt.at(capacity))).toEqual(near([0.05, 0.1, 0.2]));
  expect([profile.boundWaterAt.at(30), profile.capacityBinding.at(7)]).toEqual(near([7, 30]));
});

it("projects a compartment on the layers without losing water", () => {
  const moisture = new Float64Array(2);
  profile.dry(moisture, 0);
  profile.spread(moisture, 0, 15, 0, 30);
  expect([(moisture[0] - 0.02) * 100, (moisture[1] - 0.01) * 400]).toEqual(near([10, 5]));
});

it("lets past a layer what comes to rest below it", () => {
  const percolation = new Float64Array(2);
  profile.pass(percolation, 0, 6, 0, 30);
  profile.pass(percolation, 0, 1, 30, 40);
  expect([...percolation]).toEqual(near([3, 0]));
});
