import type { Space, Values } from "@parkland/coupler";
import { NOT_YET, ramp } from "@parkland/numerics";
import { air, MM_PER_M, type Retention } from "@parkland/processes";
import type { Traits } from "./parameters/index.ts";

/** Of a metre of water. */
const MPA_PER_M = 0.00981;

/**
 * Roots spread evenly over all patches and down to their depth. The cells of soil conduct side by side, so one
 * cell gives the paper's single root zone (Brolsma et al. 2010, Eq. 3.10, 3.11 and 3.13).
 */
export class RootSystem {
  /** Set by `feel`: MPa, mm/s/MPa, and the mm above the content at which the stomata shut. */
  potential = NOT_YET;
  conductance = NOT_YET;
  reachable = NOT_YET;
  /** By layer: the part of it that is rooted, and its share of the roots. */
  readonly rooted: Float64Array;
  private readonly share: Float64Array;
  private readonly depth: number;
  private readonly driest: Float64Array;
  /** By cell, per unit of its patch's area: how strongly it is drawn on, and the mm that it can give. */
  private readonly pull: Float64Array;
  private readonly stock: Float64Array;
  private totalPull = NOT_YET;
  private readonly traits: Traits;
  private readonly curves: readonly Retention[];
  private readonly space: Space;

  constructor(traits: Traits, curves: readonly Retention[], space: Space) {
    this.traits = traits;
    this.curves = curves;
    this.space = space;
    this.depth = Math.min(traits.rootDepth, space.depth[space.layers]);
    this.share = Float64Array.from(
      curves,
      (_, layer) => Math.max(0, Math.min(this.depth, space.depth[layer + 1]) - space.depth[layer]) / this.depth,
    );
    this.rooted = this.share.map((share, layer) => Math.min(1, (share * this.depth) / space.thickness[layer]));
    this.driest = Float64Array.from(curves, (curve) => curve.contentAt(-traits.stomataShutAt / MPA_PER_M));
    this.pull = new Float64Array(space.patches * space.layers);
    this.stock = new Float64Array(space.patches * space.layers);
  }

  feel(moisture: Values, rootArea: number): void {
    const { traits, share, pull, stock } = this;
    const { patches, layers, areas } = this.space;
    const reach = Math.sqrt(rootArea) / (Math.PI * this.depth * MPA_PER_M * air.secondsPerDay);
    this.conductance = 0;
    this.reachable = 0;
    this.totalPull = 0;
    for (let patch = 0; patch < patches; patch++) {
      for (let layer = 0, cell = patch * layers; layer < layers && share[layer] > 0; layer++, cell++) {
        const curve = this.curves[layer];
        const aerated = ramp(curve.saturation - moisture[cell], traits.uptakeStopsAtAir, traits.uptakeFallsAtAir);
        pull[cell] = 0;
        stock[cell] = 0;
        if (areas[patch] === 0 || aerated === 0 || moisture[cell] <= this.driest[layer]) continue;
        curve.wetTo(moisture[cell]);
        const droughtGrowth = Math.exp((-traits.rootDroughtResponse * curve.logSaturation) / 2);
        const conductance = share[layer] * curve.conductivity * reach * droughtGrowth * aerated;
        pull[cell] = conductance * Math.max(0, -curve.suction * MPA_PER_M - traits.stomataShutAt);
        stock[cell] = (moisture[cell] - this.driest[layer]) * share[layer] * this.depth * MM_PER_M;
        this.conductance += areas[patch] * conductance;
        this.totalPull += areas[patch] * pull[cell];
        this.reachable += areas[patch] * stock[cell];
      }
    }
    this.potential = traits.stomataShutAt + (this.totalPull > 0 ? this.totalPull / this.conductance : 0);
  }

  /** In a soil that is kept moist, roots offer no resistance and draw evenly. */
  feelAmpleWater(): void {
    const { share, pull, stock } = this;
    for (let cell = 0; cell < pull.length; cell++) {
      pull[cell] = share[cell % share.length];
      stock[cell] = Infinity;
    }
    this.potential = 0;
    this.conductance = Infinity;
    this.reachable = Infinity;
    this.totalPull = 1;
  }

  /** Asks each cell by its pull. What a cell cannot give is asked of the others, by what they have left. */
  claim(claims: Float64Array, wanted: number): void {
    const { pull, stock } = this;
    const total = Math.min(wanted, this.reachable);
    const perPull = total > 0 ? total / this.totalPull : 0;
    let isShort = false;
    for (let cell = 0; cell < claims.length; cell++) {
      claims[cell] = Math.min(stock[cell], perPull * pull[cell]);
      if (perPull * pull[cell] > stock[cell]) isShort = true;
    }
    if (!isShort) return;
    const claimed = this.fieldTotal(claims);
    if (claimed >= total) return;
    const ofTheRest = (total - claimed) / (this.reachable - claimed);
    for (let cell = 0; cell < claims.length; cell++) claims[cell] += ofTheRest * (stock[cell] - claims[cell]);
  }

  /** Of a value per patch and layer. */
  fieldTotal(values: Values): number {
    const { patches, layers, areas } = this.space;
    let total = 0;
    for (let patch = 0; patch < patches; patch++) {
      for (let layer = 0; layer < layers; layer++) total += areas[patch] * values[patch * layers + layer];
    }
    return total;
  }
}
