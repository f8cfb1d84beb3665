import { resolveParameters } from "@parkland/coupler";
import { Table } from "@parkland/numerics";
import { type CropParameters, parameters } from "./parameters/index.ts";

const PERCENT = 100;

/** What a species holds of one nutrient, in kg/kg. */
export class Contents {
  readonly maxInLeaves: Table;
  readonly residualInLeaves: number;
  readonly maxInGrain: number;
  readonly criticalShare: number;

  constructor(
    maxInLeaves: CropParameters["maxLeafNitrogen"],
    residual: number,
    maxInGrain: number,
    criticalShare: number,
  ) {
    this.maxInLeaves = new Table(maxInLeaves.map(([stage, percent]) => [stage, percent / PERCENT]));
    this.residualInLeaves = residual / PERCENT;
    this.maxInGrain = maxInGrain / PERCENT;
    this.criticalShare = criticalShare;
  }
}

/** One species' parameters, with its tables ready for use. */
export function traitsOf(p: CropParameters) {
  return {
    nitrogen: new Contents(p.maxLeafNitrogen, p.residualNitrogen, p.maxGrainNitrogen, p.criticalNitrogenShare),
    phosphorus: new Contents(
      p.maxLeafPhosphorus,
      p.residualPhosphorus,
      p.maxGrainPhosphorus,
      p.criticalPhosphorusShare,
    ),
    // An object that starts with a spread is of a new kind to V8 in every run, and all that reads it is compiled anew.
    ...p,
    thermalTime: new Table(p.thermalTime),
    grainSetInHeat: new Table(p.grainSetInHeat),
    grainSetInShade: new Table(p.grainSetInShade),
    grainSetInDrought: new Table(p.grainSetInDrought),
    growthInTemperature: new Table(p.growthInTemperature),
    specificLeafArea: new Table(p.specificLeafArea),
    rootShare: new Table(p.rootShare),
    leafShare: new Table(p.leafShare),
    grainShare: new Table(p.grainShare),
  };
}

export type Traits = ReturnType<typeof traitsOf>;

/** The crop of each year in turn. The run's parameters describe `species`; any other keeps its defaults. */
export function rotationOf(given: CropParameters): CropParameters[] {
  if (given.rotation.length === 0) return [given];
  return given.rotation.map((species) =>
    species === given.species ? given : resolveParameters(parameters, { species }, ["crop"]),
  );
}
