import { clamp } from "@parkland/numerics";
import { K, N, NUTRIENTS, P } from "./nutrients.ts";
import type { ForestParameters } from "./parameters.ts";

/**
 * Uptake of N, P and K from their supplies (Noij et al. 1993, Eq. III.67-69). The most limiting nutrient is taken
 * whole and the others in ratio to it. Returns the limiting nutrient.
 * @param ratios Scratch for N/P, P/K and K/N in the uptake: ratio `i` is nutrient `i` over the next.
 */
export function balanceUptake(
  uptake: Float64Array,
  supply: Float64Array,
  ratios: Float64Array,
  values: ForestParameters,
): number {
  for (let i = 0; i < NUTRIENTS; i++) {
    if (supply[i] > 0) continue;
    uptake.fill(0);
    return i;
  }
  ratios[N] = 10 ** values.nitrogenRatioIntercept * (supply[N] / supply[P]) ** values.nitrogenRatioSlope;
  ratios[P] = 10 ** values.phosphorusRatioIntercept * (supply[P] / supply[K]) ** values.phosphorusRatioSlope;
  ratios[K] = 1 / (ratios[N] * ratios[P]);

  let limiting = N;
  let highest = 0;
  for (let i = 0; i < NUTRIENTS; i++) {
    const next = (i + 1) % NUTRIENTS;
    ratios[i] = clamp(ratios[i], values.minUptakeRatio[i], values.maxUptakeRatio[i]);
    const preference = (ratios[i] * supply[next]) / supply[i];
    if (Math.max(preference, 1 / preference) <= highest) continue;
    highest = Math.max(preference, 1 / preference);
    limiting = preference >= 1 ? i : next;
  }
  // Once clamped, the three ratios can contradict each other. The two that involve the limiting nutrient count.
  const next = (limiting + 1) % NUTRIENTS;
  const previous = (limiting + 2) % NUTRIENTS;
  uptake[limiting] = supply[limiting];
  uptake[next] = Math.min(supply[next], supply[limiting] / ratios[limiting]);
  uptake[previous] = Math.min(supply[previous], supply[limiting] * ratios[previous]);
  return limiting;
}
