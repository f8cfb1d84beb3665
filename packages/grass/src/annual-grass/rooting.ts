import { type LayerProperties, RootProfile } from "@parkland/processes";
import { type GrassContext, ROOT, type Sward } from "./declaration.ts";

/** Roots thin with depth (Conijn 1995, Eq. 3.15), and deepen while they grow and their tip is in moist soil. */
export function bindRooting({ ports, state, parameters, space }: GrassContext, soil: LayerProperties) {
  const { verticalRootThinning, rootExtension } = parameters;
  const { rootDepth, mass } = state;
  const { layers, depth } = space;
  const deepest = Math.min(parameters.maxRootDepth, depth[layers]);
  const profile = new RootProfile(space);

  function spread({ patch, first, roots }: Sward): void {
    profile.spread(ports.rootLength, patch, roots.lengthOf(mass[first + ROOT]), rootDepth[patch], verticalRootThinning);
    roots.locate(patch);
  }

  function deepen({ patch, growth }: Sward): void {
    if (growth[ROOT] === 0 || rootDepth[patch] >= deepest) return;
    let tip = 0;
    while (depth[tip + 1] < rootDepth[patch]) tip++;
    if (ports.soilMoisture[patch * layers + tip] > soil.wiltingPoint[tip])
      rootDepth[patch] = Math.min(deepest, rootDepth[patch] + rootExtension);
  }

  return { spread, deepen };
}
