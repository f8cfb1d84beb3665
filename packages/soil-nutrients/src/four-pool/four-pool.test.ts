// Computed from the equations of Conijn (1995).
import { expect, it } from "vitest";
import { organicShares, potentialMineralisation } from "./decomposition.ts";
import { leach } from "./leaching.ts";
import { LitterPartition } from "./litter.ts";

const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

function partition(nitrogen) {
  const pools = { carbon: new Float64Array(4), nitrogen: new Float64Array(4) };
  new LitterPartition(0.4, 0.1, [6, 150, 100, 10]).add(pools.carbon, pools.nitrogen, 0, 500, nitrogen);
  return { carbon: [...pools.carbon], nitrogen: [...pools.nitrogen] };
}

it("divides 1000 kg of soft litter with 20 kg N among the pools", () => {
  expect(partition(20)).toEqual({
    carbon: close([70.83, 179.17, 200, 50], 2),
    nitrogen: close([11.81, 1.19, 2, 5], 2),
  });
});

it("gives the fastest pool nothing of poor litter, and half the fast part of rich litter", () => {
  expect(partition(13 / 3)).toEqual({ carbon: [0, 250, 200, 50], nitrogen: close([0, 5 / 6, 1, 2.5], 12) });
  expect(partition(50).carbon).toEqual([125, 125, 200, 50]);
});

it("spreads organic matter over the top 2 m", () => {
  const depth = [0, 0.05, 0.1, 0.3, 0.5, 1, 1.5, 2, 4];
  expect([...organicShares({ layers: 8, depth }, 2, 1.5)]).toEqual(
    close([0.0474, 0.0456, 0.1663, 0.1432, 0.2767, 0.1901, 0.1307, 0], 4),
  );
  expect([...organicShares({ layers: 1, depth: [0, 0.6] }, 2, 1.5)]).toEqual([1]);
});

it("immobilises below the critical concentration", () => {
  expect(potentialMineralisation(1000, 10, 0.007, 0.3, 0.03)).toBeCloseTo(-0.2, 12);
});

it("leaches a layer's own nitrogen, and with more water some from above", () => {
  const mineral = Float64Array.of(8, 4);
  // The second layer loses its own 4, and 10 mm at the mean concentration of 0.3 from the first.
  expect(leach(mineral, [10, 30], 0, [20, 20], 0.5, 1)).toBeCloseTo(3.5, 12);
  expect([...mineral]).toEqual(close([7, 2.5], 12));
});
