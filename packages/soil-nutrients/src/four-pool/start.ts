import { sumOf } from "@parkland/numerics";
import { organicCarbonBetween } from "@parkland/processes";
import type { SlowPools } from "@parkland/quantities";
import { slowPools } from "../settling.ts";
import { scaleTo } from "../starting-pools.ts";
import { notice } from "../words/en.ts";
import type { Activity } from "./decay.ts";
import type { FourPoolContext } from "./declaration.ts";
import { organicShares } from "./decomposition.ts";
import { parameters as declared, POOLS } from "./parameters.ts";

/** In a year when a lack of nitrogen holds a pool back further than this, its decay says nothing of its balance. */
const LEAST_ACTIVE_SHARE = 0.7;

/** Fills the pools of carbon and nitrogen, and returns each layer's share of the organic matter. */
export function setInitialState(context: FourPoolContext): Float64Array {
  const { state, parameters, space, environment, notify } = context;
  const { initialCarbon, initialNitrogen, organicDepth } = parameters;
  const { patches, layers, depth, thickness } = space;
  const inLayers = Float64Array.from(thickness, (_, layer) =>
    organicCarbonBetween(environment.site, depth[layer], Math.min(organicDepth, depth[layer + 1])),
  );
  const measured = sumOf(inLayers);
  const areOwn = parameters.startingPools === "as-given";
  if (measured > 0 && areOwn) notify(notice("soil-carbon-unused.pools"));
  if (measured > 0 && parameters.organicThinning !== declared.organicThinning.value) notify(notice("thinning-unused"));
  const scale = measured > 0 && !areOwn ? scaleTo(measured, sumOf(initialCarbon), context.refuse) : 1;
  for (let patch = 0; patch < patches; patch++) {
    for (let pool = 0; pool < POOLS; pool++) {
      state.poolCarbon[patch * POOLS + pool] = scale * initialCarbon[pool];
      state.poolNitrogen[patch * POOLS + pool] = scale * initialNitrogen[pool];
    }
    for (let layer = 0; layer < layers; layer++)
      state.mineral[patch * layers + layer] = thickness[layer] * parameters.initialMineralNitrogen;
  }
  return measured > 0
    ? inLayers.map((carbon) => carbon / measured)
    : organicShares(space, organicDepth, parameters.organicThinning);
}

export function slowestTwoPools(
  { state, parameters, space }: FourPoolContext,
  { reached, allowed }: Activity,
): SlowPools {
  const { decompositionRate: rate, microbialEfficiency: efficiency } = parameters;
  const elements = [state.poolCarbon, state.poolNitrogen, state.poolPhosphorus];
  function kept(patch: number, pool: number, element: number): number | undefined {
    const activeDays = reached[patch * POOLS + pool];
    if (activeDays < LEAST_ACTIVE_SHARE * allowed[patch]) return undefined;
    return Math.exp((-activeDays * rate[pool]) / (elements[element] === state.poolNitrogen ? 1 - efficiency[pool] : 1));
  }
  function startYear(): void {
    reached.fill(0);
    allowed.fill(0);
  }
  return slowPools({ elements, slow: [3, 2], measured: [3, 2, 1, 0], kept, startYear }, space);
}
