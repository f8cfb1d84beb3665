// Computed from the equations of Conijn (1995).
import { expect, it } from "vitest";
import { nitrogenReserve } from "./nitrogen.ts";

it("mobilises no structural nitrogen", () => {
  expect([1, 0.45, 0.3].map((nitrogen) => nitrogenReserve(nitrogen, 200, 0.2, 0.002))).toEqual([
    0.2,
    expect.closeTo(0.05, 12),
    0,
  ]);
});
