export {
  type Calibration,
  calibrate,
  type Observation,
  type Problem,
  type Score,
  score,
} from "./calibration/calibrate.ts";
export { type Changes, checkPath, withChanges } from "./changes.ts";
export {
  evaluate,
  failure,
  type Outcome,
  type Preview,
  type Probe,
  preview,
  type Request,
  SOLE_STANDS,
} from "./evaluate.ts";
export {
  type Adjustable,
  acceptedPart,
  adjustablesOf,
  around,
  between,
  changesAt,
  type Factor,
  findAdjustable,
  valueAt,
} from "./factors.ts";
export { type Estimate, estimateIndices, METHODS, type MethodName, spreadOf } from "./sensitivity/indices.ts";
export type { Block, Method } from "./sensitivity/method.ts";
export { explainedByRegression } from "./sensitivity/monte-carlo.ts";
export { type Axis, Grid, MOST_CASES } from "./sweep/grid.ts";
export { LandEquivalent, RATIOS } from "./sweep/land-equivalent.ts";
export { colonNumbers, expandRange, splitValues } from "./sweep/values.ts";
