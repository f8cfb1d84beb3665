import type { Observations } from "@parkland/formats";
import type { Outcome } from "../evaluate.ts";

/** Days for which a ripe crop may be left in the field, and so be sampled after the model has harvested it. */
export const RIPE_CROP_STANDS = 21;

/**
 * The observations that found a crop where the run had harvested it, by their place in the list. One that is soon
 * enough after has the value at that harvest. An observed 0 is of the bare field, and is not among them.
 */
export function lateSamples({ list }: Observations, byCase: readonly Outcome[]): Map<number, { atHarvest?: number }> {
  const late = new Map<number, { atHarvest?: number }>();
  for (const [place, { afterHarvest = [] }] of byCase.entries())
    for (const [i, days, atHarvest] of afterHarvest)
      if (list[i]?.case === place && list[i].value > 0) late.set(i, days <= RIPE_CROP_STANDS ? { atHarvest } : {});
  return late;
}
