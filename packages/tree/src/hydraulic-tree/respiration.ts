import type { Allometry } from "./allometry.ts";
import type { Traits } from "./parameters/index.ts";

const ARRHENIUS = { energy: 308.56, atReference: 56.02, offset: 46.02 };

/** 1 at 10 °C (Brolsma et al. 2010, Eq. 3.35). */
export function respirationFactor(temperature: number): number {
  const warmth = temperature + ARRHENIUS.offset;
  return warmth > 0 ? Math.exp(ARRHENIUS.energy * (1 / ARRHENIUS.atReference - 1 / warmth)) : 0;
}

/** kg of carbon per m² and day (Eq. 3.31 to 3.34). Shoots follow the air, and roots the year's mean. */
export function maintenanceRespiration(
  traits: Traits,
  stand: Allometry,
  leafArea: number,
  airTemperature: number,
  yearTemperature: number,
): number {
  const sapwood = stand.sapwood / traits.woodCarbonToNitrogen;
  const shoots = traits.aboveGroundShare * sapwood + leafArea / (traits.specificLeafArea * traits.leafCarbonToNitrogen);
  const roots =
    (1 - traits.aboveGroundShare) * sapwood +
    stand.rootArea / (traits.specificRootArea * traits.fineRootCarbonToNitrogen);
  return (
    traits.respirationRate *
    traits.carbonPerBiomass *
    (shoots * respirationFactor(airTemperature) + roots * respirationFactor(yearTemperature))
  );
}

/** What maintenance and growth respiration leave of the assimilated carbon. A loss costs no growth respiration. */
export function netGain(assimilation: number, maintenance: number, growthRespiration: number): number {
  const net = assimilation - maintenance;
  return net > 0 ? net * (1 - growthRespiration) : net;
}
