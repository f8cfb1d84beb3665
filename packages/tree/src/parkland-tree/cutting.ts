import { BRANCH, CROWN, FRUIT, LEAF, ORGANS, STEM, type TreeContext } from "./declaration.ts";
import { GROWTH, LEAFLESS } from "./phenology.ts";

/** Trees per ha. A stand thinned to less counts as clear-cut. */
const SPARSEST_STAND = 0.01;

/** Sets a stand of the initial trees, scaled down to a share of their size. */
export function plant({ state, parameters: p }: TreeContext, size: number, inLeaf: boolean): void {
  const scaled = (values: number[]) =>
    values.map((value, organ) => (inLeaf || organ > FRUIT ? value * size * p.density : 0));
  state.mass.set(scaled([p.initialLeaves, p.initialFruit, p.initialBranches, p.initialStem, p.initialRoots]));
  state.nitrogen.set(
    scaled([
      p.initialLeafNitrogen,
      p.initialFruitNitrogen,
      p.initialBranchNitrogen,
      p.initialStemNitrogen,
      p.initialRootNitrogen,
    ]),
  );
  state.reserves[0] = p.initialReserves * size * p.density;
  state.density[0] = p.density;
  state.stage[0] = state.mass[LEAF] > 0 ? GROWTH : LEAFLESS;
  state.stressDays[0] = 0;
}

/**
 * Felling and pruning, which the source does not have. What is cut and not taken away is added to `shed`.
 * Pruning leaves the crown's outline as it was, and so thins it (Conijn 1995, 4.6.1).
 */
export function bindCutting(context: TreeContext, shedMass: Float64Array, shedNitrogen: Float64Array): () => void {
  const { ports, state, parameters, space } = context;
  const { mass, nitrogen, newMass, newNitrogen, reserves, density, flushTarget } = state;

  function cut(felled: number, pruned: number): void {
    const woodBefore = mass[STEM] + mass[BRANCH];
    for (let organ = 0; organ < ORGANS; organ++) {
      const kept = (1 - felled) * (organ <= BRANCH ? 1 - pruned : 1);
      const exported = organ === BRANCH || organ === STEM ? (1 - kept) * ports.woodExportShare[0] : 0;
      ports.timber[0] += exported * mass[organ];
      ports.timberNitrogen[0] += exported * nitrogen[organ];
      shedMass[organ] += (1 - kept - exported) * mass[organ];
      shedNitrogen[organ] += (1 - kept - exported) * nitrogen[organ];
      mass[organ] *= kept;
      nitrogen[organ] *= kept;
      newMass[organ] *= kept;
      newNitrogen[organ] *= kept;
    }
    reserves[0] *= (mass[STEM] + mass[BRANCH]) / woodBefore;
    flushTarget[0] *= (1 - felled) * (1 - pruned);
    density[0] *= 1 - felled;
  }

  function replant(): void {
    plant(context, parameters.seedlingStem / parameters.initialStem, false);
    for (let organ = 0; organ < ORGANS; organ++) {
      ports.seedlings[CROWN] += mass[organ] / space.areas[CROWN];
      ports.seedlingNitrogen[CROWN] += nitrogen[organ] / space.areas[CROWN];
    }
  }

  return () => {
    ports.timber[0] = 0;
    ports.timberNitrogen[0] = 0;
    ports.seedlings[CROWN] = 0;
    ports.seedlingNitrogen[CROWN] = 0;
    if (ports.fellingShare[0] === 0 && ports.pruningShare[0] === 0) return;
    cut(ports.fellingShare[0], ports.pruningShare[0]);
    if (density[0] < SPARSEST_STAND) {
      if (density[0] > 0) cut(1, 0);
      replant();
    }
  };
}
