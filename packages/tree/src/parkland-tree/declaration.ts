import { defineQuantity, nextPatchAreas, optional } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import type { parameters } from "./parameters.ts";

export const [LEAF, FRUIT, BRANCH, STEM, ROOT] = [0, 1, 2, 3, 4];
export const ORGANS = 5;

/** The report's three subareas. */
export const PATCHES = ["crown", "rootZone", "open"];
export const [CROWN, ROOT_ZONE, OPEN] = [0, 1, 2];

const reported = { shape: "field", kind: "state", perMemberOf: q.TREES } as const;
const stemPerTree = defineQuantity({
  ...reported,
  name: "stemPerTree",
  description: "Stem of one tree",
  unit: "kg",
  report: { yearly: { stemPerTree: "end" } },
});
const coverAtDusk = defineQuantity({
  ...reported,
  name: "coverAtDusk",
  description: "Share of the field under crowns",
  unit: "-",
  report: { daily: "crownCover", yearly: { crownCover: "end" } },
});
const treeReserves = defineQuantity({
  ...reported,
  name: "treeReserves",
  description: "Reserves in stems and branches",
  unit: "kg/ha",
  report: { daily: "treeReserves" },
});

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
  claimNitrogen: {
    reads: { waterUptake: q.waterUptake, availableNitrogen: optional(q.availableNitrogen) },
    writes: { nitrogenMassFlow: q.nitrogenMassFlow, nitrogenClaim: q.nitrogenClaim },
  },
  grow: {
    reads: {
      nitrogenUptake: optional(q.nitrogenUptake),
      fellingShare: optional(q.fellingShare),
      pruningShare: optional(q.pruningShare),
      woodExportShare: optional(q.woodExportShare),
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
      stemPerTree,
      coverAtDusk,
      treeReserves,
    },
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
