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
