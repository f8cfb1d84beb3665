import { type Message, parameter, type ValuesOf } from "@parkland/coupler";
import { NOT_YET } from "@parkland/numerics";
import { say } from "./words/en.ts";

const rate = { unit: "1/yr", range: [0, 2], from: "printed" } as const;

/** The defaults are those of Noij et al. (1993) for the Taï forest. */
export const inorganicParameters = {
  initialInorganicPhosphorus: parameter.list({
    value: [41.65, 70.85, 7.77],
    unit: "kg/ha",
    range: [0, 1e6],
    symbol: "ININP, INSTP, INLAP",
    from: "printed",
    description: "Inert, stable and labile inorganic P at the start",
  }),
  labileToSolution: parameter.number({
    ...rate,
    value: 0.105,
    symbol: "RRILSS",
    description: "Rate at which labile inorganic P dissolves",
  }),
  labileToStable: parameter.number({
    ...rate,
    value: 0.223,
    symbol: "RRILIS",
    description: "Rate at which labile inorganic P becomes stable",
  }),
  stableToLabile: parameter.number({
    ...rate,
    value: 0.034,
    symbol: "RRISIL",
    description: "Rate at which stable inorganic P becomes labile",
  }),
  phosphorusDeposition: parameter.number({
    value: 0.897,
    unit: "kg/ha/yr",
    range: [0, 1000],
    symbol: "ARDEP",
    from: "printed",
    description: "P in dust",
  }),
  labileFertiliserShare: parameter.number({
    value: 0.8,
    unit: "-",
    range: [0, 1],
    from: "estimated",
    description:
      "Share of the fertiliser P bound by the soil that enters the labile pool; the rest enters the stable one",
    note: "For a soluble phosphate",
  }),
};

/** The share that a first-order rate removes in some years (Eq. III.25-28). */
export function shareLost(rate: number, years: number): number {
  return -Math.expm1(-rate * years);
}

interface Owner {
  readonly parameters: ValuesOf<typeof inorganicParameters>;
  refuse(name: "initialInorganicPhosphorus", problem: Message): never;
}

export const INORGANIC = { inert: 0, stable: 1, labile: 2 } as const;
export const INORGANIC_POOLS = 3;

/** The inert, stable and labile pools of inorganic P (Noij et al. 1993, Eq. III.25-29). */
export class InorganicPhosphorus {
  /** Per step, in kg/ha. The last two are results. */
  readonly deposited: number;
  dissolved = NOT_YET;
  eroded = NOT_YET;
  private readonly pools: Float64Array;
  private readonly erosion: number;
  private readonly labileToSolution: number;
  private readonly labileToStable: number;
  private readonly stableToLabile: number;
  private readonly labileFertiliserShare: number;

  /**
   * Fills the pools of every patch.
   * @param step In years.
   * @param soilErosion Per year.
   */
  constructor({ parameters: values, refuse }: Owner, pools: Float64Array, step: number, soilErosion: number) {
    if (values.initialInorganicPhosphorus.length !== INORGANIC_POOLS)
      refuse("initialInorganicPhosphorus", say("must-be-amounts.inorganic"));
    for (let row = 0; row < pools.length; row += INORGANIC_POOLS) pools.set(values.initialInorganicPhosphorus, row);
    this.pools = pools;
    this.labileFertiliserShare = values.labileFertiliserShare;
    this.deposited = values.phosphorusDeposition * step;
    this.erosion = shareLost(soilErosion, step);
    this.labileToSolution = shareLost(values.labileToSolution, step);
    this.labileToStable = shareLost(values.labileToStable, step);
    this.stableToLabile = shareLost(values.stableToLabile, step);
  }

  fertilise(patch: number, amount: number): void {
    const labile = this.labileFertiliserShare * amount;
    this.pools[patch * INORGANIC_POOLS + INORGANIC.labile] += labile;
    this.pools[patch * INORGANIC_POOLS + INORGANIC.stable] += amount - labile;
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
