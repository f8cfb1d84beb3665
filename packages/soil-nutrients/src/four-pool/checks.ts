import type { ValuesOf } from "@parkland/coupler";
import { POOLS, type parameters } from "./parameters.ts";

type Name = keyof typeof parameters;

const POOL_LISTS = [
  "initialCarbon",
  "initialNitrogen",
  "decompositionRate",
  "microbialEfficiency",
  "criticalNitrogen",
  "litterCarbonToNitrogen",
] as const;

/** Refuses values that are each within range but do not fit together. */
export function checkParameters(
  values: ValuesOf<typeof parameters>,
  refuse: (name: Name, problem: string) => never,
): void {
  for (const name of POOL_LISTS)
    if (values[name].length !== POOLS) refuse(name, `must have ${POOLS} values, one per pool.`);
  if (values.decompositionRate.some((rate, pool) => rate > 1 - values.microbialEfficiency[pool])) {
    refuse(
      "decompositionRate",
      "must not exceed 1 - microbialEfficiency, or a pool would release more nitrogen than it holds.",
    );
  }
  if (values.litterCarbonToNitrogen[0] >= values.litterCarbonToNitrogen[1])
    refuse("litterCarbonToNitrogen", "must be lower for the first pool than for the second.");
  if (values.decompositionSlows <= values.decompositionStops)
    refuse("decompositionSlows", `must exceed decompositionStops (${values.decompositionStops}).`);
  if (values.softLitterToPool3 + values.softLitterToPool4 > 1)
    refuse("softLitterToPool4", "and softLitterToPool3 must add up to 1 at most.");
  if (values.woodyLitterToPool3 + values.woodyLitterToPool4 > 1)
    refuse("woodyLitterToPool4", "and woodyLitterToPool3 must add up to 1 at most.");
}
