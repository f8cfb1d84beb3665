/** mm/d. A day with more infiltration than this rewets the surface (Conijn 1995, Eq. 3.32). */
export const REWETTING_INFILTRATION = 0.5;
const DRYING_COEFFICIENT = 0.6;

/** Evaporation on a day that rewets the surface (Conijn 1995, Eq. 3.32a). */
export function wetDayEvaporation(demand: number, topLayerWater: number, infiltration: number): number {
  return Math.min(demand, topLayerWater + infiltration);
}

/** Evaporation that falls with the square root of time; `dryDays` is 1 on the first dry day (Conijn 1995, Eq. 3.32b). */
export function dryDayEvaporation(demand: number, dryDays: number, infiltration: number): number {
  return Math.min(demand, DRYING_COEFFICIENT * demand * (Math.sqrt(dryDays + 1) - Math.sqrt(dryDays)) + infiltration);
}

/** Where the listing's clock stands on the morning after a wetting, less one day. */
const DRYING_CLOCK_START = 0.001;

/** Evaporation whose sum rises with the square root of time; `dryDays` is 0 after a wetting (van Keulen et al. 1986, line 61). */
export function fallingRateEvaporation(demand: number, dryDays: number, dryingRate: number): number {
  const elapsed = dryDays + DRYING_CLOCK_START;
  return Math.min(demand, dryingRate * (Math.sqrt(elapsed + 1) - Math.sqrt(elapsed)));
}

/** Rain falls at dawn, and meets the demand that the grass leaves before it soaks in (van Keulen et al. 1986, lines 95-96). */
export function rainyDayEvaporation(demand: number, usedByGrass: number, infiltration: number): number {
  return Math.min(infiltration, Math.max(0, demand - usedByGrass));
}
