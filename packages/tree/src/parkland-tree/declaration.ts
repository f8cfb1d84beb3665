import { nextPatchAreas, optional, type Space } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import type { parameters } from "./parameters.ts";
import { dailyReports, liftedNitrogen, liftedPhosphorus, sizeReports, treeTranspiration } from "./reports.ts";

export const [LEAF, FRUIT, BRANCH, STEM, ROOT] = [0, 1, 2, 3, 4];
export const ORGANS = 5;

/** The stages of Conijn (1995), Table 3.1. */
export const [LEAFLESS, FLUSH, GROWTH, LEAF_FALL] = [0, 1, 2, 3];

/** The report's three subareas. Several stands each get a crown patch of their own, and share the other two. */
export const PATCHES = ["crown", "rootZone", "open"];

/** Where a stand's own crowns, the root zone and the open ground are among the patches. */
export function placesOf({ name, space }: Pick<TreeContext, "name" | "space">) {
  return { crown: space.patchOwners?.indexOf(name) ?? 0, rootZone: space.patches - 2, open: space.patches - 1 };
}

/** The share of the field under the crowns of all stands. */
export function allCrowns({ areas, ownedArea = areas }: Space): number {
  return ownedArea[0];
}

const tapsGroundwater = (p: { tapRootDepth: number }) => p.tapRootDepth > 0;
const cyclesPhosphorus = (p: { phosphorusUptake: boolean }) => p.phosphorusUptake;

const field = { shape: "field" } as const;
const byOrgan = { shape: "field", count: ORGANS, unit: "kg/ha" } as const;

/** Masses are per ha of field, as in the report. */
export const state = {
  mass: { ...byOrgan, description: "Dry matter of leaves, fruit, branches, stem and roots", stock: q.dryMatter },
  nitrogen: { ...byOrgan, description: "Nitrogen in each organ", stock: { element: q.nitrogen } },
  newMass: { ...byOrgan, description: "The part of each organ that has grown this season" },
  newNitrogen: { ...byOrgan, description: "Nitrogen in that part" },
  reserves: { ...field, description: "The part of stem and branches that can feed a flush", unit: "kg/ha" },
  density: { ...field, description: "Number of trees", unit: "1/ha" },
  stage: { ...field, description: "0 leafless, 1 flush, 2 growth, 3 leaf fall", unit: "-" },
  daysInStage: { ...field, description: "Days since the stage began", unit: "d" },
  flushIn: { ...field, description: "Days until a flush that rain has set off", unit: "d" },
  flushes: { ...field, description: "Flushes this season", unit: "-" },
  flushTarget: { ...field, description: "Leaf mass at which the flush ends", unit: "kg/ha" },
  stressDays: { ...field, description: "Accumulated days of water stress", unit: "d" },
  record: {
    ...field,
    description: "1 once the trees have grown; until then, minus the number of the reason why they have not",
    unit: "-",
  },
  phosphorus: {
    ...byOrgan,
    description: "Phosphorus in each organ",
    stock: { element: q.phosphorus },
    when: cyclesPhosphorus,
  },
  water: {
    ...field,
    description: "Water held in the trees: none, so the ledger checks that they transpire all that they draw",
    unit: "mm",
    stock: { element: q.water },
    when: tapsGroundwater,
  },
  drawn: {
    ...field,
    description: "Groundwater drawn since the last leaf season ended",
    unit: "mm",
    when: tapsGroundwater,
  },
  age: { ...field, description: "Mean age of the trees", unit: "yr", when: (p: { ageing: boolean }) => p.ageing },
} as const;

export const steps = {
  publish: {
    reads: { rain: q.rain },
    writes: {
      leafDepth: q.treeLeafDepth,
      woodDepth: q.treeWoodDepth,
      cover: q.crownCover,
      solitaryCover: q.solitaryCover,
      density: q.treeDensity,
      height: q.treeHeight,
      crownBase: q.crownBase,
      interceptionClaim: q.crownInterceptionClaim,
      stemFlowClaim: q.stemFlowClaim,
    },
  },
  offerFeed: q.feedSteps.offerFeed,
  claimWater: {
    reads: {
      lightShare: q.treeLightShare,
      absorbablePar: q.absorbablePar,
      interception: q.crownInterception,
      openDemand: q.openDemand,
      soilMoisture: q.soilMoisture,
      waterIsAmple: optional(q.waterIsAmple),
    },
    writes: { rootLength: q.rootLength, waterDemand: q.waterDemand, waterClaim: q.waterClaim },
  },
  drawGroundwater: {
    when: tapsGroundwater,
    reads: { waterUptake: q.waterUptake },
    writes: { groundwaterUptake: q.groundwaterUptake, treeTranspiration },
  },
  claimNitrogen: {
    reads: { waterUptake: q.waterUptake, availableNitrogen: optional(q.availableNitrogen) },
    writes: { nitrogenMassFlow: q.nitrogenMassFlow, nitrogenClaim: q.nitrogenClaim },
  },
  claimPhosphorus: {
    when: cyclesPhosphorus,
    reads: { availablePhosphorus: optional(q.availablePhosphorus) },
    writes: { phosphorusClaim: q.phosphorusClaim },
  },
  fixNitrogen: {
    when: (p: { nitrogenFixation: number }) => p.nitrogenFixation > 0,
    writes: { nitrogenFixation: q.nitrogenFixation },
  },
  liftNitrogen: { when: (p: { tapRootNitrogen: number }) => p.tapRootNitrogen > 0, writes: { liftedNitrogen } },
  liftPhosphorus: {
    when: (p: { tapRootPhosphorus: number; phosphorusUptake: boolean }) =>
      p.phosphorusUptake && p.tapRootPhosphorus > 0,
    writes: { liftedPhosphorus },
  },
  takeUpPhosphorus: { when: cyclesPhosphorus, reads: { phosphorusUptake: optional(q.phosphorusUptake) } },
  grow: {
    reads: {
      ...q.feedReads,
      nitrogenUptake: optional(q.nitrogenUptake),
      fellingShare: optional(q.fellingShare),
      pruningShare: optional(q.pruningShare),
      woodExportShare: optional(q.woodExportShare),
      branchExportShare: optional(q.branchExportShare),
    },
    writes: {
      production: q.production,
      respiration: q.plantRespiration,
      nitrogenSupplement: q.nitrogenSupplement,
      litter: q.litterDryMatter,
      litterNitrogen: q.litterNitrogen,
      timber: q.timberDryMatter,
      timberNitrogen: q.timberNitrogen,
      seedlings: q.seedlingDryMatter,
      seedlingNitrogen: q.seedlingNitrogen,
      nextPatchAreas,
      wood: q.treeWood,
      leaves: q.treeLeaves,
      leafArea: q.treeLeafArea,
      waterStress: q.treeWaterStress,
      ...dailyReports,
    },
  },
  deliverFeed: q.feedSteps.deliverFeed,
  deliverFruit: {
    when: (p: { fruitGathered: number }) => p.fruitGathered > 0,
    writes: { fruitYield: q.fruitDryMatter, fruitNitrogen: q.fruitNitrogen },
  },
  deliverPhosphorus: {
    when: cyclesPhosphorus,
    writes: {
      litterPhosphorus: q.litterPhosphorus,
      timberPhosphorus: q.timberPhosphorus,
      fruitPhosphorus: q.fruitPhosphorus,
      seedlingPhosphorus: q.seedlingPhosphorus,
    },
  },
  measure: {
    when: (p: { species: string; stemDiameter: number; crownDiameter: number; ageing: boolean; planting: number }) =>
      p.species !== "none" || p.ageing || p.stemDiameter + p.crownDiameter + p.planting > 0,
    writes: sizeReports,
  },
};

export type TreeContext = q.Context<typeof parameters, typeof state, typeof steps>;
export type TreeParameters = TreeContext["parameters"];

/** One day's rates, handed from step to step. Masses are in kg/ha/d. */
export class Rates {
  potentialProduction = 0.5;
  nitrogenFactor = 0.5;
  /** mm/d. */
  waterDemand = 0.5;
  transpirationRatio = 0.5;
  /** Drawn from the water table, in mm/d. */
  groundwater = 0.0;
  /** Nitrogen fixed from the air, that brought up by the tap root, and that asked of the soil. */
  fixed = 0.5;
  liftedNitrogen = 0.0;
  nitrogenWanted = 0.5;
  liftedPhosphorus = 0.0;
  phosphorusUptake = 0.0;
  production = 0.5;
  /** Reserves spent on leaves, and reserves laid down. */
  mobilised = 0.5;
  stored = 0.5;
  /** The mass of dying leaves that is used again. */
  reused = 0.5;
  readonly growth = new Float64Array(ORGANS);
  /** The share of each organ that dies. */
  readonly death = new Float64Array(ORGANS);
}

export const [MASS, NITROGEN, PHOSPHORUS] = [0, 1, 2];

/** What joins or leaves the stand today, of dry matter, nitrogen or phosphorus, in kg/ha of field. */
export class Moves {
  /** The stand's stock, by organ. */
  readonly held: Float64Array;
  /** To the litter, by organ. */
  readonly shed = new Float64Array(ORGANS);
  timber = 0.5;
  /** The part of the timber that is branches or dead wood. */
  fuelwood = 0.5;
  fruit = 0.5;
  seedlings = 0.5;

  constructor(held: Float64Array) {
    this.held = held;
    this.clear();
  }

  clear(): void {
    this.timber = 0;
    this.fuelwood = 0;
    this.fruit = 0;
    this.seedlings = 0;
  }
}
