// The soil solution of the topsoil. `flushes` is the net downward flow of a step over the water that the topsoil holds.

const M3_PER_HA_IN_MM = 10;

/** What plants cannot get: it leaches first, or is too dilute (Noij et al. 1993, Eq. III.64). */
export function unavailable(
  opening: number,
  flushes: number,
  leachedShare: number,
  water: number,
  minConcentration: number,
): number {
  return leachedShare * Math.max(0, flushes) * opening + M3_PER_HA_IN_MM * water * minConcentration;
}

/**
 * What is dissolved at the end of a step, after leaching and adsorption (Eq. III.133-134). Rising water brings nothing.
 * @param total Dissolved and adsorbed, after the step's inputs and uptake.
 * @param opening Dissolved at the start of the step.
 */
export function closingSolution(total: number, opening: number, flushes: number, adsorption: number): number {
  const leachingNumber = Math.max(0, flushes) / 2;
  return Math.max(0, (total - leachingNumber * opening) / (adsorption + 1 + leachingNumber));
}

/** The part of a step's fertiliser that escapes its leaching, because that share of the water had already drained. */
export function lateFertiliser(given: number, drainedBefore: number, drained: number): number {
  return drained > 0 ? Math.min(given, drainedBefore / drained) : 0;
}
