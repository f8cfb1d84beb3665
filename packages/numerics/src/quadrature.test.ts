import { expect, it } from "vitest";
import { gaussPoints } from "./quadrature.ts";

it.each([1, 2, 3, 6, 12])("integrates polynomials exactly with %d points", (count) => {
  for (let degree = 0; degree < 2 * count; degree++) {
    const integral = gaussPoints(count).reduce((sum, { at, weight }) => sum + weight * at ** degree, 0);
    expect(integral).toBeCloseTo(1 / (degree + 1), 13);
  }
});
