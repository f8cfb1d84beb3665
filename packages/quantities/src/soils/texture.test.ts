import { expect, it } from "vitest";
import { nionoLoam } from "./rangeland.ts";
import { waterByTexture } from "./texture.ts";

it("gives WNDYNAM's loam its published water contents", () => {
  const { fieldCapacity, wiltingPoint } = waterByTexture(55, 15, 1.4);
  expect(fieldCapacity).toBeCloseTo(0.127, 3);
  expect(wiltingPoint).toBeCloseTo(0.047, 3);
  expect(nionoLoam.horizons[0]).toMatchObject({ fieldCapacity: 0.13, wiltingPoint: 0.05 });
});
