/** The rain that strikes leaves of this optical depth (Brolsma et al. 2010, Eq. 3.39 and 3.40). */
export function rainOnLeaves(rain: number, opticalDepth: number): number {
  return rain * (1 - Math.exp(-opticalDepth));
}

/** What the whole canopy holds and evaporates in a day, in mm (Eq. 3.41). */
export function dailyInterception(onLeaves: number, capacity: number, openWaterEvaporation: number): number {
  return Math.min(onLeaves, capacity, openWaterEvaporation);
}

/** The share of the time that the leaves are dry. Wet leaves do not transpire. */
export function dryShare(evaporated: number, openWaterEvaporation: number): number {
  return evaporated > 0 ? Math.max(0, 1 - evaporated / openWaterEvaporation) : 1;
}

/** What stays on the leaves from one half-hour to the next, in mm; the rest drips off (Eq. 3.42). */
export function waterLeftOnLeaves(wetting: number, capacity: number, openWaterEvaporation: number): number {
  return Math.min(Math.max(0, wetting - openWaterEvaporation), capacity);
}
