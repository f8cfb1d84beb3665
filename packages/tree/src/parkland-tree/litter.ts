import { parameter } from "@parkland/coupler";
import { patchesOf } from "@parkland/processes";
import { LITTER, LITTER_CLASSES } from "@parkland/quantities";
import { BRANCH, type ContextOf, FRUIT, LEAF, placesOf, ROOT, STEM } from "./shared.ts";
import { off, share } from "./units.ts";
import type { water } from "./water/declaration.ts";
import type { RootDistribution } from "./water/root-distribution.ts";

export const litter = parameter.process("Litter", {
  litterFall: parameter.choice({
    value: "under-crown",
    options: ["under-crown", "even"],
    symbol: "ILITD",
    from: "estimated",
    description: "Where leaves, fruit and branches land",
  }),
  litterDrift: parameter.number({
    ...share,
    ...off,
    description: "Share of the fallen leaves and fruit that wind, hoes and animals spread over the root zone",
    actsWhen: { litterFall: ["under-crown"] },
  }),
});

/** Lays what the organs shed on the patches. Dead roots stay where they grew (Conijn 1995, 3.9.2.2). */
export function bindLitterFall(context: ContextOf<typeof litter & typeof water>, roots: RootDistribution) {
  const { parameters, space } = context;
  const { crown, rootZone } = placesOf(context);
  const { areas, patches } = space;
  const { woodyRootShare, litterDrift } = parameters;
  const reached = Int32Array.from(patchesOf(context.name, space));
  const fallsEvenly = parameters.litterFall === "even";
  /** Per patch: what it gets per unit of its area, for each unit that the field gets. */
  const fromShoots = new Float64Array(patches);
  const fromLeaves = litterDrift > 0 && !fallsEvenly ? new Float64Array(patches) : fromShoots;
  const fromRoots = new Float64Array(patches);

  function lay(litter: Float64Array, shed: Float64Array): void {
    const leaves = shed[LEAF] + shed[FRUIT];
    const wood = shed[BRANCH] + shed[STEM];
    const deadRoots = shed[ROOT];
    for (let i = 0; i < reached.length; i++) {
      const patch = reached[i];
      const row = patch * LITTER_CLASSES.length;
      const belowGround = fromRoots[patch] * deadRoots;
      litter[row + LITTER.leaf] = fromLeaves[patch] * leaves;
      litter[row + LITTER.wood] = fromShoots[patch] * wood;
      litter[row + LITTER.fineRoot] = belowGround * (1 - woodyRootShare);
      litter[row + LITTER.woodyRoot] = belowGround * woodyRootShare;
    }
  }

  if (fallsEvenly) fromShoots.fill(1);
  /** Call once a day, before `lay`. */
  function aim(): void {
    if (!fallsEvenly) fromShoots[crown] = 1 / areas[crown];
    if (fromLeaves !== fromShoots) {
      // What drifts lies evenly on all the ground that the roots reach, that under the crown included.
      fromLeaves[rootZone] = litterDrift / (areas[crown] + areas[rootZone]);
      fromLeaves[crown] = (1 - litterDrift) / areas[crown] + fromLeaves[rootZone];
    }
    fromRoots[crown] = roots.densityIn(crown);
    fromRoots[rootZone] = roots.densityIn(rootZone);
  }

  return { aim, lay };
}
