// Computed from the equations of Conijn (1995).
import { Table } from "@parkland/numerics";
import { expect, it } from "vitest";
import { relativeAbsorption } from "./absorption.ts";
import { parameters } from "./parameters.ts";
import { shadeShares, toShadeDepths } from "./shade-pattern.ts";

const pattern = new Table(parameters.shadePattern.value);
const close = (values) => values.map((value) => expect.closeTo(value, 4));

it("absorbs from 1.7 times the cover up to a closed canopy", () => {
  expect([0.06, 0.3, 0.6, 0.9, 1].map((cover) => relativeAbsorption(cover, 0.09, 1.7))).toEqual(
    close([0.102, 0.4755, 0.8113, 0.985, 1]),
  );
});

it("divides a lone tree's shade among the subareas", () => {
  const shares = new Float64Array(3);
  shadeShares(shares, [0.006, 0.047093, 0.946907], 0.006, pattern);
  expect([...shares]).toEqual(close([0.25, 0.362, 0.388]));
});

it.each([0.3, 0.6, 0.9, 0.99])(
  "places all the shade, nowhere darker than a closed canopy, at a cover of %d",
  (cover) => {
    const [areas, depths, absorption] = [
      [cover, 1 - cover, 0],
      new Float64Array(3),
      relativeAbsorption(cover, 0.09, 1.7),
    ];
    shadeShares(depths, areas, cover, pattern);
    toShadeDepths(depths, areas, absorption);
    expect(depths[0] * areas[0] + depths[1] * areas[1]).toBeCloseTo(absorption, 12);
    expect(depths[1]).toBeLessThanOrEqual(depths[0]);
    expect(depths[0]).toBeLessThanOrEqual(1);
  },
);
