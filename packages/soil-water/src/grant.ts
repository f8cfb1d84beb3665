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
  for (let plant = 0; plant < claims.length; plant++) claimed += claims[plant][cell];
  const granted = Math.min(claimed, Math.max(0, available));
  const share = granted < claimed ? granted / claimed : 1;
  for (let plant = 0; plant < claims.length; plant++) uptakes[plant][cell] = share * claims[plant][cell];
  return granted;
}
