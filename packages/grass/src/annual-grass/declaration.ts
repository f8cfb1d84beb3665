import { optional } from "@parkland/coupler";
import { NOT_YET } from "@parkland/numerics";
import { NitrogenBudget, type Roots } from "@parkland/processes";
import * as q from "@parkland/quantities";
import { forageStep } from "../forage.ts";
import { deliverFeed, offerSteps, offtakeStep } from "../offtake.ts";
import { emergence } from "../seedlings.ts";
import { watchState } from "../watch.ts";
import type { parameters } from "./parameters.ts";

export const [LEAF, STEM, SEED, ROOT] = [0, 1, 2, 3];
export const ORGANS = 4;

export const [WAITING, GERMINATING, GROWING, DONE] = [0, 1, 2, 3];
export { FLOWERING, RIPE } from "@parkland/quantities";

const averaged = { shape: "patch" } as const;
const kept = { shape: "patch", keepOnRemix: true } as const;

export const state = {
  mass: {
    ...averaged,
    count: ORGANS,
    description: "Dry matter of leaves, stems, seeds and roots",
    unit: "kg/ha",
    stock: q.dryMatter,
  },
  nitrogen: {
    ...averaged,
    count: ORGANS,
    description: "Nitrogen in each organ",
    unit: "kg/ha",
    stock: { element: q.nitrogen },
  },
  leafArea: { ...averaged, description: "Living leaf area index", unit: "m²/m²" },
  deadLeafArea: { ...averaged, description: "Area of the leaves that have died this season", unit: "m²/m²" },
  peakLeafArea: { ...averaged, description: "Highest leaf area index this season", unit: "m²/m²" },
  phase: { ...kept, description: "0 waiting for rain, 1 germinating, 2 growing, 3 done for the season", unit: "-" },
  emergesIn: { ...kept, description: "Days until the seedlings stand", unit: "d" },
  stage: { ...kept, description: "Development stage", unit: "-" },
  isSeedling: { ...kept, description: "1 while the leaf area grows exponentially", unit: "-" },
  rootDepth: { ...kept, description: "Rooted depth", unit: "m" },
  stressDays: { ...kept, description: "Accumulated days of water stress", unit: "d" },
  ...q.strawState,
  ...watchState,
} as const;

export const steps = {
  ...offerSteps,
  publish: {
    writes: {
      leafArea: q.grassLeafArea,
      leafDepth: q.grassLeafDepth,
      totalDepth: q.grassTotalDepth,
      interceptionClaim: q.grassInterceptionClaim,
      standingShoot: q.standingShoot,
      stage: q.grassStage,
    },
  },
  claimWater: {
    reads: {
      shortwave: q.shortwave,
      absorbablePar: q.absorbablePar,
      lightTransmission: optional(q.lightTransmission),
      interception: q.grassInterception,
      grassDemand: q.grassDemand,
      groundDemand: q.groundDemand,
      soilMoisture: q.soilMoisture,
    },
    writes: { rootLength: q.rootLength, waterDemand: q.waterDemand, waterClaim: q.waterClaim },
  },
  claimNitrogen: {
    reads: {
      minTemperature: q.minTemperature,
      maxTemperature: q.maxTemperature,
      temperatureFactor: optional(q.temperatureFactor),
      waterUptake: q.waterUptake,
      availableNitrogen: optional(q.availableNitrogen),
    },
    writes: { nitrogenMassFlow: q.nitrogenMassFlow, nitrogenClaim: q.nitrogenClaim },
  },
  grow: {
    reads: { ...offtakeStep.reads, nitrogenUptake: optional(q.nitrogenUptake) },
    writes: {
      ...offtakeStep.writes,
      ...forageStep.writes,
      production: q.production,
      nitrogenSupplement: q.nitrogenSupplement,
      seedlings: q.seedlingDryMatter,
      seedlingNitrogen: q.seedlingNitrogen,
      emergence,
      root: q.grassRoot,
      waterStress: q.grassWaterStress,
      nitrogenStress: q.grassNitrogenStress,
    },
  },
  deliverFeed,
};

export type GrassContext = q.Context<typeof parameters, typeof state, typeof steps>;

/** The grass of one patch today: the rates that its steps hand on. Masses are in kg/ha/d. */
export class Sward {
  readonly patch: number;
  /** Index of its first organ in the state. */
  readonly first: number;
  readonly roots: Roots;
  readonly budget = new NitrogenBudget(ORGANS);
  isGrowing = false;
  extinction = NOT_YET;
  /** With ample water and nitrogen, and with ample water. */
  potentialProduction = NOT_YET;
  wateredProduction = NOT_YET;
  transpirationRatio = NOT_YET;
  productionRatio = NOT_YET;
  temperature = NOT_YET;
  development = NOT_YET;
  /** Stem mass that is mobilised. */
  mobilised = NOT_YET;
  readonly growth = new Float64Array(ORGANS);
  /** The share of each organ that dies. */
  readonly death = new Float64Array(ORGANS);
  /** Nitrogen above an organ's highest concentration, which falls with age. */
  readonly excessNitrogen = new Float64Array(ORGANS);

  constructor(patch: number, roots: Roots) {
    this.patch = patch;
    this.first = patch * ORGANS;
    this.roots = roots;
  }
}
