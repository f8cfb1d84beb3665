import type { ValuesOf } from "@parkland/coupler";
import type { parameters } from "./parameters.ts";
import { shareLost } from "./pools.ts";

export const INORGANIC = { inert: 0, stable: 1, labile: 2 } as const;
export const INORGANIC_POOLS = 3;

/** The inert, stable and labile pools of inorganic P (Noij et al. 1993, Eq. III.25-29). */
export class InorganicPhosphorus {
  /** Per step, in kg/ha. The last two are results. */
  readonly deposited: number;
  dissolved = 0.0;
  eroded = 0.0;
  private readonly pools: Float64Array;
  private readonly erosion: number;
  private readonly labileToSolution: number;
  private readonly labileToStable: number;
  private readonly stableToLabile: number;

  constructor(values: ValuesOf<typeof parameters>, pools: Float64Array) {
    const step = 1 / values.stepsPerYear;
    this.pools = pools;
    this.deposited = values.phosphorusDeposition * step;
    this.erosion = shareLost(values.soilErosion, step);
    this.labileToSolution = shareLost(values.labileToSolution, step);
    this.labileToStable = shareLost(values.labileToStable, step);
    this.stableToLabile = shareLost(values.stableToLabile, step);
  }

  /** Dust first makes good the erosion of the inert pool, and the rest joins the stable one. */
  step(patch: number): void {
    const { pools, erosion, deposited } = this;
    const row = patch * INORGANIC_POOLS;
    const inert = pools[row + INORGANIC.inert];
    const stable = pools[row + INORGANIC.stable];
    const labile = pools[row + INORGANIC.labile];
    const toInert = Math.min(deposited, erosion * inert);
    const toLabile = this.stableToLabile * stable - this.labileToStable * labile;
    this.dissolved = this.labileToSolution * labile;
    this.eroded = erosion * (inert + stable + labile);
    pools[row + INORGANIC.inert] += toInert - erosion * inert;
    pools[row + INORGANIC.stable] += deposited - toInert - toLabile - erosion * stable;
    pools[row + INORGANIC.labile] += toLabile - this.dissolved - erosion * labile;
  }
}
