import { expect, it } from "vitest";
import { flowToShoots, uptakeRate } from "./nitrogen.ts";
import { shootShareOfGrowth } from "./partitioning.ts";

it("sends nearly all early growth to the shoots, and two thirds once the ratio is met", () => {
  expect(shootShareOfGrowth(50, 2000, 1.49)).toBeCloseTo(2000 / 2037.25, 12);
  expect(shootShareOfGrowth(1000, 710, 0.71)).toBeCloseTo(2 / 3, 12);
});

it("limits the flows of nitrogen", () => {
  expect([uptakeRate(10, 4, 5), uptakeRate(100, 4, 5)]).toEqual([2.5, 5]);
  expect([flowToShoots(30, 10, 20, 2), flowToShoots(30, 10, 3, 2), flowToShoots(10, 12, 0, 2)]).toEqual([10, 3, -1]);
});
