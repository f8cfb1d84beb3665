import type { Values } from "@parkland/coupler";

/** How many layers of a patch, from the top, hold all of the plants' claims. A soil need not look below them. */
export function claimedLayers(claims: readonly Values[], top: number, layers: number): number {
  let deepest = 0;
  for (let plant = 0; plant < claims.length; plant++) {
    const claim = claims[plant];
    let reach = layers;
    while (reach > deepest && claim[top + reach - 1] === 0) reach--;
    deepest = reach;
  }
  return deepest;
}
