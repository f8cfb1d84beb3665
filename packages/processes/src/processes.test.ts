// Computed from the equations of Conijn (1995).
import { describe, expect, it } from "vitest";
import { isInSeason, NitrogenBudget, nextStressDays, phosphorusCappedNitrogen, RootProfile, Roots } from "./index.ts";
import { soilByLayer } from "./profile.ts";

const close = (values) => values.map((value) => expect.closeTo(value, 12));
const space = { patches: 1, areas: [1], layers: 2, thickness: [0.5, 0.5], depth: [0, 0.5, 1] };
const horizon = { bottom: 1, airDry: 0.02, wiltingPoint: 0.1, fieldCapacity: 0.2, saturation: 0.4 };

function rooted(soilMoisture, changes = {}) {
  const empty = () => new Float64Array(2);
  const ports = {
    rootLength: [3000, 1000],
    soilMoisture,
    waterClaim: empty(),
    waterUptake: [2, 2],
    availableNitrogen: [10, 20],
    nitrogenMassFlow: empty(),
    nitrogenClaim: empty(),
  };
  const parameters = {
    specificRootLength: 200,
    characteristicTranspiration: 4,
    maxWaterUptake: 1,
    maxNitrogenUptake: 5e-5,
    diffusionThreshold: 0.5,
    ...changes,
  };
  const roots = new Roots(parameters, ports, soilByLayer({ soil: [horizon] }, space), space);
  roots.locate();
  return { roots, ports };
}

describe("water claims", () => {
  it.each([
    ["follow root length in moist soil", [0.2, 0.2], {}, [3, 1]],
    ["move from a dry layer to a moist one", [0.125, 0.2], {}, [1.5, 2.5]],
    ["fall short when every layer is dry", [0.125, 0.11], {}, [1.5, 0.2]],
    ["stay within the roots' capacity", [0.1, 0.2], { maxWaterUptake: 0.002 }, [0, 2]],
  ])("%s", (_, moisture, changes, expected) => {
    const { roots, ports } = rooted(moisture, changes);
    roots.claimWater(4, 4);
    expect([...ports.waterClaim]).toEqual(close(expected));
  });
});

describe("nitrogen claims", () => {
  // Mass flow can bring 0.2 and 0.4 kg/ha, diffusion 1.5 and 0.5.
  it.each([
    [0.3, [0.1, 0.2]],
    [1.6, [0.95, 0.65]],
    [9, [1.7, 0.9]],
  ])("meet a demand of %d by mass flow first", (demand, expected) => {
    const { roots, ports } = rooted([0.2, 0.2]);
    roots.claimNitrogen(demand);
    expect([...ports.nitrogenClaim]).toEqual(close(expected));
  });
});

it("gives nitrogen to growth before existing tissue, and keeps the surplus apart", () => {
  const budget = new NitrogenBudget(2);
  budget.forGrowth.set([1, 3]);
  budget.forExisting.set([2, 0]);
  budget.freed = 1;
  expect(budget.soilDemand()).toBe(5);
  const shared = [1, 4, 7].map((uptake) => {
    budget.share(uptake);
    return [...budget.received, budget.surplus];
  });
  expect(shared).toEqual([
    [0.5, 1.5, 0],
    [2, 3, 0],
    [3, 3, 2],
  ]);
});

it("caps nitrogen by phosphorus", () => {
  expect([0.0004, 0.004].map((phosphorus) => phosphorusCappedNitrogen(0.03, phosphorus, 0.04))).toEqual([0.01, 0.03]);
});

it("counts stress days up and down, but not below 0", () => {
  expect([0, 0.05, 0.1, 1].map((ratio) => nextStressDays(0.5, ratio, 0.1))).toEqual([1.5, 1, 0.5, 0]);
});

it("knows a season that spans New Year", () => {
  expect([299, 300, 366, 1, 99, 100].map((day) => isInSeason(day, 300, 100))).toEqual([
    false,
    true,
    true,
    true,
    true,
    false,
  ]);
});

it("averages the horizons that a layer spans, and continues the last one downward", () => {
  const soil = [
    { ...horizon, bottom: 0.1 },
    { ...horizon, bottom: 0.2, fieldCapacity: 0.3 },
  ];
  expect([...soilByLayer({ soil }, space).fieldCapacity]).toEqual(close([0.28, 0.3]));
});

it("spreads roots by their own depth and thinning, whichever were spread before (Eq. 3.15)", () => {
  const profile = new RootProfile(space);
  const spread = (depth, thinning) => {
    const lengths = new Float64Array(2);
    profile.spread(lengths, 0, 12, depth, thinning);
    return [...lengths];
  };
  // The upper half holds 1 / (1 + exp(-thinning / 2)).
  expect(spread(1, Math.log(4))).toEqual(close([8, 4]));
  expect(spread(1, Math.log(9))).toEqual(close([9, 3]));
  expect(spread(0.4, Math.log(9))).toEqual([12, 0]);
});
