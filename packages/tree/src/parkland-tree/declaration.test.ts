import { expect, it } from "vitest";
import { parameters } from "./declaration.ts";

it("keeps its parameters in the order in which seeded analyses have drawn them", () => {
  const released = `seedlingStem stemDiameter stemAllometry crownLeafArea crownArea flushDay lightUseEfficiency
    solitaryWaterUse shootShare rootSpread woodyRootShare maxLeafNitrogen leafPhosphorus nitrogenFixation storedNitrogen
    tapRootDepth tapRootNitrogen tapRootPhosphorus phosphorusReach litterDrift ripeningDays fruitGathered
    deadWoodGathered mortality planting`.split(/\s+/);
  expect(Object.keys(parameters).filter((name) => released.includes(name))).toEqual(released);
});
