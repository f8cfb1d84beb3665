import type { Space } from "@parkland/coupler";
import { cumulativeShare } from "./roots.ts";

/** Herbs' roots, which thin with depth (Conijn 1995, Eq. 3.15). */
export class RootProfile {
  private readonly space: Space;
  /** Each rooted layer's share, for the roots that were last spread. The patches' roots mostly reach equally deep. */
  private readonly shares: Float64Array;
  private rootedLayers = 0;
  private rootDepth = Number.NaN;
  private thinning = Number.NaN;

  constructor(space: Space) {
    this.space = space;
    this.shares = new Float64Array(space.layers);
  }

  /** Divides a length of root among a patch's layers. Those below the roots are left as they are. */
  spread(lengths: Float64Array, patch: number, length: number, rootDepth: number, thinning: number): void {
    if (rootDepth !== this.rootDepth || thinning !== this.thinning) this.findShares(rootDepth, thinning);
    const { shares, rootedLayers } = this;
    for (let layer = 0; layer < rootedLayers; layer++) lengths[patch * shares.length + layer] = length * shares[layer];
  }

  private findShares(rootDepth: number, thinning: number): void {
    const { layers, depth } = this.space;
    let layer = 0;
    for (let above = 0; above < 1 && layer < layers; layer++) {
      const within = cumulativeShare(depth[layer + 1] / rootDepth, thinning);
      this.shares[layer] = within - above;
      above = within;
    }
    this.rootedLayers = layer;
    this.rootDepth = rootDepth;
    this.thinning = thinning;
  }
}
