/** The ratio of roots to shoots is halved to give de Wit's competition coefficient. */
const COMPETITION_SCALE = 0.5;

/** Share of the growth that goes to the shoots, by competition with the roots (WNDYNAM, 3.1.1: GWSH). */
export function shootShareOfGrowth(shoot: number, root: number, rootShootRatio: number): number {
  return root > 0 ? root / (COMPETITION_SCALE * rootShootRatio * shoot + root) : 0;
}

/** Roots as a multiple of the shoots, raised while the shoots recover from a cut (NDYNAM, 2.2.2 and 2.3.5: FDSR2). */
export function rootsByRatio(shoot: number, rootShootRatio: number, shootDeficit: number): number {
  return (rootShootRatio * shoot) / (1 - shootDeficit);
}
