// What dies in a step (Noij et al. 1993, Part III, 3.4.3.4 and 3.4.4).
import type { Values } from "@parkland/coupler";
import { clamp, ramp } from "@parkland/numerics";
import { NUTRIENTS } from "./nutrients.ts";
import type { ForestParameters } from "./parameters.ts";

/** Per year: the poorest nutrient sets it, and shade or drought multiplies it (Eq. III.105-108). */
export function leafFallRate(leaf: Values, leafArea: number, waterStress: number, values: ForestParameters): number {
  const { slowestLeafFall, fastestLeafFall, criticalLeafArea, stressedLeafFall } = values;
  let richness = 1;
  for (let i = 0; i < NUTRIENTS; i++)
    richness = Math.min(richness, ramp(leaf[i], values.longLivedLeaf[i], values.shortLivedLeaf[i]));
  const stress = Math.max((leafArea - criticalLeafArea) / criticalLeafArea, waterStress);
  return (
    (slowestLeafFall + richness * (fastestLeafFall - slowestLeafFall)) *
    clamp(stressedLeafFall * stress, 1, stressedLeafFall)
  );
}

/** The share of a nutrient that moves to the wood before a leaf falls (Eq. III.85-87). */
export function resorbedShare(concentration: number, lowest: number, intercept: number, slope: number): number {
  return concentration > lowest ? clamp(intercept + slope * concentration, 0, 1 - lowest / concentration) : 0;
}

/** The share of the fine-root turnover that thickens into coarse roots (Eq. III.97, with the step's shares as in Eq. II.5). */
export function thickeningShare(
  coarseDying: number,
  fineTurning: number,
  rootRatio: number,
  concentrationRatio: number,
): number {
  return Math.min(1, (coarseDying / fineTurning) * rootRatio * concentrationRatio);
}
