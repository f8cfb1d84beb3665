import type { Space } from "./component.ts";
import { InputError } from "./errors.ts";
import { named, type Part, type Plan, rivalry } from "./plan.ts";
import { sharersOf } from "./shared-patches.ts";
import { say } from "./words/en.ts";

export const MOST_LAYERS = 1000;

function soleDeclarer<Environment>(plan: Plan<Environment>, axis: "patches" | "layers"): Part<Environment> | undefined {
  const [first, second] = plan.parts.filter(({ component }) => component[axis]);
  if (second) throw rivalry("two-grids", first, second, axis);
  return first;
}

/** The grid that the components declare: by default one patch, and one layer of 1 m. */
export function createSpace<Environment>(
  plan: Plan<Environment>,
  environment: Environment,
): Space & { readonly areas: Float64Array; readonly ownedArea?: Float64Array } {
  const sharers = sharersOf(plan.parts);
  const declarer = sharers[0] ?? soleDeclarer(plan, "patches");
  const [first, ...rings] = declarer?.component.patches ?? ["field"];
  const patchNames = [...(sharers.length > 0 ? sharers.map(({ name }) => `${first}-${name}`) : [first]), ...rings];
  const patchOwners = (sharers.length > 0 ? sharers : declarer ? [declarer] : []).map(({ name }) => name);
  const shared = rings.map((_, ring) => sharers.length + ring);
  const confined = new Map(
    sharers.flatMap(({ name, component, parameters }, own) =>
      component.keepsToOwnPatch?.(parameters as never) ? [[name, [own, ...shared]] as const] : [],
    ),
  );
  const layered = soleDeclarer(plan, "layers");
  const thickness = Float64Array.from(layered?.component.layers?.(layered.parameters as never, environment) ?? [1]);
  if (
    layered &&
    (thickness.length > MOST_LAYERS || thickness.length === 0 || !thickness.every((metres) => metres > 0))
  ) {
    throw new InputError(say("layer-count", { part: named(layered), count: thickness.length, most: MOST_LAYERS }));
  }
  const depth = new Float64Array(thickness.length + 1);
  // Rounded to a nanometre, so that 0.05 + 0.05 + 0.2 meets a horizon that ends at 0.3.
  for (const [layer, metres] of thickness.entries()) depth[layer + 1] = Math.round((depth[layer] + metres) * 1e9) / 1e9;
  const areas = new Float64Array(patchNames.length);
  areas[0] = 1;
  const ownedArea = sharers.length > 0 ? new Float64Array(1) : undefined;
  return {
    patches: patchNames.length,
    patchNames,
    patchOwners,
    confined,
    areas,
    ownedArea,
    layers: thickness.length,
    thickness,
    depth,
  };
}
