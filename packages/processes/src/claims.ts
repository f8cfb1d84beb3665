import type { Space, Values } from "@parkland/coupler";
import { byPatch } from "./reach.ts";

/** Tells a soil how deep it must look to answer the plants' claims. On most days that is not at all. */
export class ClaimedDepth {
  /** Per patch. */
  private readonly claims: readonly (readonly Values[])[];
  private readonly layers: number;
  private readonly yesterday: Int32Array;

  /** @param plants The names of those who claim. With them, each patch asks only the plants that reach it. */
  constructor(claims: readonly Values[], space: Space, plants: readonly string[] = []) {
    const { patches, layers } = space;
    this.claims = byPatch(plants, claims, space);
    this.layers = layers;
    this.yesterday = new Int32Array(patches);
  }

  /** The number of layers down to today's deepest claim or, so that its grant is cleared, yesterday's. Ask once a day. */
  layersToGrant(patch: number): number {
    const { layers } = this;
    const claims = this.claims[patch];
    const above = patch * layers - 1;
    let deepest = 0;
    for (let plant = 0; plant < claims.length; plant++) {
      const claim = claims[plant];
      let reach = layers;
      while (reach > deepest && claim[above + reach] === 0) reach--;
      deepest = reach;
    }
    const toGrant = Math.max(deepest, this.yesterday[patch]);
    this.yesterday[patch] = deepest;
    return toGrant;
  }
}
