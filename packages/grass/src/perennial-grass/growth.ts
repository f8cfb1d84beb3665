import { ramp, Table } from "@parkland/numerics";
import { FLOWERING, LITTER, LITTER_CLASSES, RIPE } from "@parkland/quantities";
import type { PerennialContext } from "./declaration.ts";
import { flowToShoots, mobileNitrogen } from "./nitrogen.ts";
import { rootsByRatio, shootShareOfGrowth } from "./partitioning.ts";

/** Sixty steps of 1/60 do not add up to exactly 1. */
const STAGE_ROUNDING = 1e-9;

/**
 * Returns one step of a patch's growth, death and redistribution of nitrogen (WNDYNAM, 3.1.1 and 3.1.2; NDYNAM, 2.2).
 * It adds to the day's production and litter.
 * @param waterFactor WLC, for each patch.
 * @param uptake The day's uptake of nitrogen, for each patch.
 */
export function bindGrowth(
  { ports, state, parameters }: PerennialContext,
  waterFactor: Float64Array,
  uptake: Float64Array,
) {
  const { shoot, root, shootNitrogen, rootNitrogen, stage, awaitsSeason, shootDeficit, recoversIn } = state;
  const { production, litter, litterNitrogen, light, nitrogenStress } = ports;
  const {
    initialShoot,
    initialRoot,
    closedSward,
    relativeGrowthRate,
    growthRate,
    youngGrowthNitrogen,
    developmentRate,
  } = parameters;
  const { shootDeath, diebackTime, rootDeath, rootDeathFrom, rootDeathUntil, redistributionTime } = parameters;
  const { minShootNitrogen, minRootNitrogen, deadShootNitrogen, deadRootNitrogen } = parameters;
  const growthByNitrogen = new Table(parameters.growthByNitrogen);
  const rootShootRatio = new Table(parameters.rootShootRatio);
  const optimumNitrogen = new Table(parameters.optimumShootNitrogen);
  const rootsFollow = parameters.rootGrowth === "fixed-ratio";
  const days = 1 / parameters.stepsPerDay;

  function grow(patch: number): void {
    const isYoung = shoot[patch] < closedSward;
    const concentration = shoot[patch] > 0 ? shootNitrogen[patch] / shoot[patch] : 0;
    const nitrogenFactor = isYoung
      ? ramp(concentration, minShootNitrogen, youngGrowthNitrogen)
      : growthByNitrogen.at(concentration);
    const growth =
      (isYoung ? relativeGrowthRate * shoot[patch] : growthRate) *
      nitrogenFactor *
      waterFactor[patch] *
      light[patch] *
      days;
    const toShoots = rootsFollow
      ? growth
      : growth * shootShareOfGrowth(shoot[patch], root[patch], rootShootRatio.at(stage[patch]));
    nitrogenStress[patch] = 1 - nitrogenFactor;
    production[patch] += growth;
    shoot[patch] += toShoots;
    root[patch] += growth - toShoots;
  }

  function develop(patch: number): void {
    const next = stage[patch] + developmentRate * waterFactor[patch] * days;
    const milestone = stage[patch] < FLOWERING ? FLOWERING : RIPE;
    const arrives = next > milestone - STAGE_ROUNDING;
    if (arrives && milestone === FLOWERING) awaitsSeason[patch] = 0;
    stage[patch] = arrives ? Math.min(RIPE, Math.max(next, milestone)) : next;
  }

  /** What the roots gain by following the shoots is production, and what they lose is litter. */
  function followShoots(patch: number): void {
    if (recoversIn[patch] > 0) {
      shootDeficit[patch] *= Math.max(0, 1 - days / recoversIn[patch]);
      recoversIn[patch] = Math.max(0, recoversIn[patch] - days);
    }
    const change = rootsByRatio(shoot[patch], rootShootRatio.at(stage[patch]), shootDeficit[patch]) - root[patch];
    if (change > 0) production[patch] += change;
    else litter[patch * LITTER_CLASSES.length + LITTER.fineRoot] -= change;
    root[patch] += change;
  }

  return (patch: number): void => {
    const row = patch * LITTER_CLASSES.length;
    const now = stage[patch];
    const isRipe = now >= RIPE;
    const shootsDying = isRipe
      ? Math.max(0, Math.min((shoot[patch] / diebackTime) * days, shoot[patch] - initialShoot))
      : now >= FLOWERING
        ? shootDeath * shoot[patch] * days
        : 0;
    const rootsDie = now >= rootDeathFrom && (now < rootDeathUntil || rootDeathUntil >= RIPE);
    const rootsDying = rootsDie ? Math.max(0, Math.min(rootDeath * root[patch] * days, root[patch] - initialRoot)) : 0;
    const rising = isRipe
      ? -mobileNitrogen(shootNitrogen[patch], shoot[patch], minShootNitrogen) / diebackTime
      : flowToShoots(
          optimumNitrogen.at(shoot[patch]) * shoot[patch],
          shootNitrogen[patch],
          mobileNitrogen(rootNitrogen[patch], root[patch], minRootNitrogen),
          redistributionTime,
        );

    if (!isRipe) grow(patch);
    shootNitrogen[patch] += rising * days;
    rootNitrogen[patch] += (uptake[patch] - rising) * days;
    const inDeadShoots = Math.min(shootNitrogen[patch], deadShootNitrogen * shootsDying);
    const inDeadRoots = Math.min(rootNitrogen[patch], deadRootNitrogen * rootsDying);
    shoot[patch] -= shootsDying;
    root[patch] -= rootsDying;
    shootNitrogen[patch] -= inDeadShoots;
    rootNitrogen[patch] -= inDeadRoots;
    litter[row + LITTER.leaf] += shootsDying;
    litter[row + LITTER.fineRoot] += rootsDying;
    litterNitrogen[row + LITTER.leaf] += inDeadShoots;
    litterNitrogen[row + LITTER.fineRoot] += inDeadRoots;
    if (isRipe) return;
    develop(patch);
    if (rootsFollow) followShoots(patch);
  };
}
