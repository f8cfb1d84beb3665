// Computed from the equations of Conijn (1995).
import { expect, it } from "vitest";
import { grow, total } from "../trees.fixture.ts";
import { nitrogenReserve } from "./nitrogen.ts";

it("mobilises no structural nitrogen", () => {
  expect([1, 0.45, 0.3].map((nitrogen) => nitrogenReserve(nitrogen, 200, 0.2, 0.002))).toEqual([
    0.2,
    expect.closeTo(0.05, 12),
    0,
  ]);
});

it("fixes nitrogen in step with production, and takes that much less from the soil", () => {
  const [fixing, not] = [0.004, 0].map((nitrogenFixation) => grow({ species: "acacia-senegal", nitrogenFixation }));
  expect(total(fixing, "nitrogenFixation") / total(fixing, "production")).toBeCloseTo(0.004, 3);
  expect(total(fixing, "nitrogenUptake")).toBeLessThan(0.8 * total(not, "nitrogenUptake"));
});
