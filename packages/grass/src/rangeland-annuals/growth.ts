// van Keulen et al. (1986), Appendix 1.

/** kg of assimilates for a kg of growth, and per day for the upkeep of a kg of shoots (line 55). */
const GROWTH_COST = 1.5;
const MAINTENANCE_COST = 0.015;

/** NFACT: stomata close as far as a lack of nutrients holds assimilation below its potential (lines 54-56). */
export function nitrogenFactorOnTranspiration(
  shoot: number,
  growthRate: number,
  potentialGrowthRate: number,
  closedSward: number,
): number {
  if (shoot === 0) return 1;
  const potential = Math.min(1, shoot / closedSward) * potentialGrowthRate;
  const maintenance = MAINTENANCE_COST * shoot;
  return Math.min(1, (GROWTH_COST * growthRate + maintenance) / (GROWTH_COST * potential + maintenance));
}

/** Growth with ample water in full light: exponential at first, then linear (line 143). */
export function wateredGrowth(shoot: number, relativeGrowthRate: number, growthRate: number): number {
  return Math.min(relativeGrowthRate * shoot, growthRate);
}
