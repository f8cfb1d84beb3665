// Computed from the equations of Conijn (1995).
import { expect, it } from "vitest";
import { waterUseEfficiency } from "./demand.ts";
import { RootDistribution } from "./root-distribution.ts";

const shape = { rootDepth: 4, rootlessDepth: 0.05, verticalRootThinning: 6.9, lateralRootThinning: 3.5 };
const depth = [0, 0.05, 0.1, 0.3, 0.5, 1, 1.5, 2, 4, 6, 8];
const reach = 13 / Math.sqrt(60 / Math.PI);

function spread(areas) {
  const lengths = new Float64Array(30);
  const roots = new RootDistribution(shape, reach, { layers: 10, depth, areas });
  roots.spread(lengths, 1);
  return { byLayer: [...roots.byLayer], shares: lengths.map((length, cell) => length * areas[Math.floor(cell / 10)]) };
}

it("spreads the roots by depth, and under and beyond the crown", () => {
  const { byLayer, shares } = spread([0.06, 0.47093, 0.46907]);
  expect(byLayer).toEqual(
    [0, 0.0827, 0.268, 0.1898, 0.2662, 0.1124, 0.0474, 0.0335, 0, 0].map((share) => expect.closeTo(share, 4)),
  );
  expect(shares[1] / byLayer[1]).toBeCloseTo(0.7132, 4);
});

it.each([[[0.06, 0.47093, 0.46907]], [[0.6, 0.4, 0]], [[1, 0, 0]]])("places every root with subareas %j", (areas) => {
  expect(spread(areas).shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
});

it("uses water better as the canopy closes", () => {
  expect([0.06, 0.545, 1].map((cover) => waterUseEfficiency(cover, 0.09, 10, 30))).toEqual([
    10,
    expect.closeTo(20, 12),
    30,
  ]);
});
