import type { Values } from "@parkland/coupler";
import type { Table } from "@parkland/numerics";

/**
 * Each patch's share of the stand's shade (Conijn 1995, Fig. 3.5). Patches are rings around the tree, and the shade
 * that falls beyond the last ring comes back evenly from the neighbours.
 * @param cumulativeShade The share of a solitary tree's shade within a distance in crown radii.
 */
export function shadeShares(shares: Float64Array, areas: Values, cover: number, cumulativeShade: Table): void {
  let enclosed = 0;
  let shadeWithin = 0;
  for (let patch = 0; patch < shares.length; patch++) {
    enclosed += areas[patch];
    const shade = cumulativeShade.at(Math.sqrt(enclosed / cover));
    shares[patch] = shade - shadeWithin;
    shadeWithin = shade;
  }
  for (let patch = 0; patch < shares.length; patch++) shares[patch] += (1 - shadeWithin) * areas[patch];
}

/**
 * Turns shares of the shade into its depth relative to a closed canopy (Conijn 1995, Eq. 3.5 and 3.8e).
 * No patch can be darker than that, so an excess passes outward.
 */
export function toShadeDepths(shares: Float64Array, areas: Values, relativeAbsorption: number): void {
  let excess = 0;
  for (let patch = 0; patch < shares.length; patch++) {
    const shade = shares[patch] * relativeAbsorption + excess;
    excess = Math.max(0, shade - areas[patch]);
    shares[patch] = areas[patch] > 0 ? Math.min(1, shade / areas[patch]) : 0;
  }
}
