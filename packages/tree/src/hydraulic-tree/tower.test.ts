import { soils } from "@parkland/quantities";
import { expect, it } from "vitest";
import { towerFluxes } from "./tower.ts";

const stand = {
  site: { latitude: 51, altitude: 0, soil: soils.find(({ id }) => id === "loamy-clay").horizons },
  parameters: {},
  biomass: 16,
  leafArea: 3,
  openWater: { albedo: 0.08, conductance: 0.005 },
};
const noon = {
  day: 0,
  seconds: 1800,
  temperature: 20,
  shortwave: 600,
  longwave: 350,
  deficit: 1000,
  rain: 0,
  soilMoisture: 0.3,
};

it("keeps a shower on the leaves until it has evaporated, up to their capacity", () => {
  // In a waterlogged soil nothing is transpired, so all that evaporates comes off the leaves.
  const drowned = { ...noon, soilMoisture: 0.5 };
  const fluxes = towerFluxes([{ ...drowned, rain: 20 }, ...Array(20).fill(drowned)], stand);
  const afterShower = fluxes.slice(1).reduce((sum, { evapotranspiration }) => sum + 1800 * evapotranspiration, 0);
  expect(afterShower).toBeCloseTo(0.6 * 3, 10);
  expect(fluxes.at(-1).evapotranspiration).toBe(0);
});

it("only respires at night: 2.87 g of carbon a day at 10 °C, as computed from the equations", () => {
  const [night] = towerFluxes([{ ...noon, shortwave: -2, temperature: 10 }], { ...stand, leafArea: "full" });
  expect(night.evapotranspiration).toBe(0);
  expect(night.netUptake * 12e-6 * 86_400).toBeCloseTo(-2.873, 2);
});

it("leaves out an interval with a gap, and carries on", () => {
  const fluxes = towerFluxes([noon, { ...noon, soilMoisture: Number.NaN }, noon], stand);
  expect(fluxes[1].grossUptake).toBeNaN();
  expect(fluxes[2]).toEqual(fluxes[0]);
  expect(fluxes[0].grossUptake).toBeGreaterThan(10);
});

it("comes into leaf in 30 warm days", () => {
  const fluxes = towerFluxes(
    Array.from({ length: 40 }, (_, day) => ({ ...noon, day })),
    { ...stand, leafArea: "seasonal" },
  );
  expect([14, 39].map((day) => fluxes[day].leafArea)).toEqual([expect.closeTo(3.047 / 2), expect.closeTo(3.047)]);
});
