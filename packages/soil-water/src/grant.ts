import type { Values } from "@parkland/coupler";

/**
 * Grants the plants' claims on one cell, sharing a shortage by the claims (Conijn 1995, Eq. 3.18).
 * Returns the total granted.
 */
export function grantWater(
  claims: readonly Values[],
  uptakes: readonly Float64Array[],
  cell: number,
  available: number,
): number {
  let claimed = 0;
  for (let plant = 0; plant < claims.length; plant++) {
    const claim = claims[plant][cell];
    uptakes[plant][cell] = claim;
    claimed += claim;
  }
  if (claimed === 0 || claimed <= available) return claimed;
  const granted = Math.max(0, available);
  for (let plant = 0; plant < claims.length; plant++) uptakes[plant][cell] *= granted / claimed;
  return granted;
}
