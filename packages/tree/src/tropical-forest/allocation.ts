// How uptake becomes growth (Noij et al. 1993, Part III, 3.4.3). `limits` marks the nutrients that may limit it.
import type { Values } from "@parkland/coupler";
import { NUTRIENTS } from "./nutrients.ts";
import type { ForestParameters } from "./parameters.ts";

/** The nutrient that allows the least tissue of these concentrations. */
export function scarcest(amounts: Values, concentrations: Values, limits: Values): number {
  let found = -1;
  for (let i = 0; i < NUTRIENTS; i++) {
    if (limits[i] && (found < 0 || amounts[i] / concentrations[i] < amounts[found] / concentrations[found])) found = i;
  }
  return found;
}

/** The tissue that the scarcest nutrient allows (Eq. III.90 and III.101). */
export function growthFrom(amounts: Values, concentrations: Values, limits: Values): number {
  const i = scarcest(amounts, concentrations, limits);
  return amounts[i] / concentrations[i];
}

/** The leaf growth at which a nutrient reaches a concentration (Eq. III.75-76). Where none does, there is no bound. */
function leafBound(spare: number, concentration: number, freedPerLeaf: number): number {
  return concentration > freedPerLeaf ? spare / (concentration - freedPerLeaf) : Infinity;
}

/** Leaf growth midway between where the other nutrients would be too rich and too dilute (Eq. III.72-78). */
export function nutrientLimitedLeafGrowth(
  uptake: Values,
  fineRoot: Values,
  limits: Values,
  { leafMin, leafMax }: ForestParameters,
): number {
  const limiting = scarcest(uptake, fineRoot, limits);
  const allRoots = uptake[limiting] / fineRoot[limiting];
  const rootsPerLeaf = leafMin[limiting] / fineRoot[limiting];
  let least = 0;
  let most = allRoots / rootsPerLeaf;
  for (let i = 0; i < NUTRIENTS; i++) {
    if (i === limiting || !limits[i]) continue;
    const spare = Math.max(0, uptake[i] - allRoots * fineRoot[i]);
    least = Math.max(least, leafBound(spare, leafMax[i], rootsPerLeaf * fineRoot[i]));
    most = Math.min(most, leafBound(spare, leafMin[i], rootsPerLeaf * fineRoot[i]));
  }
  return least > most ? most : (least + most) / 2;
}

/** Fine roots get what the leaves leave of the limiting nutrient (Eq. III.72). */
export function fineRootGrowth(
  uptake: Values,
  fineRoot: Values,
  limits: Values,
  leafMin: Values,
  leafGrowth: number,
): number {
  const limiting = scarcest(uptake, fineRoot, limits);
  return Math.max(0, (uptake[limiting] - leafGrowth * leafMin[limiting]) / fineRoot[limiting]);
}
