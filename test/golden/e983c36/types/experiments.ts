import * as now from "@parkland/experiments";
import { Factor } from "@parkland/experiments";
import { Provenance } from "@parkland/coupler";
import { Adjustable } from "@parkland/experiments";
import { Changes } from "@parkland/experiments";
import { Axis } from "@parkland/experiments";
import { Block } from "@parkland/experiments";
import { Outcome } from "@parkland/experiments";
import { Calibration } from "@parkland/experiments";
import { Estimate } from "@parkland/experiments";
import { TablePoints } from "@parkland/coupler";
import { Grid } from "@parkland/experiments";
import { LandEquivalent } from "@parkland/experiments";
import { Method } from "@parkland/experiments";
import { MethodName } from "@parkland/experiments";
import { Observation } from "@parkland/experiments";
import { Column } from "@parkland/coupler";
import { Preview } from "@parkland/experiments";
import { Probe } from "@parkland/experiments";
import { Problem } from "@parkland/experiments";
import { Request } from "@parkland/experiments";
import { Score } from "@parkland/experiments";
import { Scenario } from "@parkland/models";
import { Resources } from "@parkland/models";
declare interface Old0 extends Factor { readonly from: Provenance; } (value: now.Adjustable): Old0 => value; // reading Adjustable
(value: Old0): now.Adjustable => value; // making Adjustable
declare interface Old1 { readonly paths: readonly string[]; readonly levels: readonly Changes[]; } (value: now.Axis): Old1 => value; // reading Axis
(value: Old1): now.Axis => value; // making Axis
declare interface Old2 { readonly points: readonly (readonly number[])[]; readonly values: readonly number[]; } (value: now.Block): Old2 => value; // reading Block
(value: Old2): now.Block => value; // making Block
declare interface Old3 { readonly changes: Changes; readonly parameters: readonly FittedParameter[]; readonly outcome: Outcome; readonly warnings: readonly string[]; } (value: now.Calibration): Old3 => value; // reading Calibration
(value: Old3): now.Calibration => value; // making Calibration
declare type Old4 = Readonly<Record<string, unknown>>; (value: now.Changes): Old4 => value; // reading Changes
(value: Old4): now.Changes => value; // making Changes
declare interface Old5 { readonly value: number; readonly low: number; readonly high: number; } (value: now.Estimate): Old5 => value; // reading Estimate
(value: Old5): now.Estimate => value; // making Estimate
declare interface Old6 { readonly path: string; readonly min: number; readonly max: number; readonly start: number; readonly unit: string; readonly whole?: boolean; readonly scales?: TablePoints | readonly number[]; } (value: now.Factor): Old6 => value; // reading Factor
(value: Old6): now.Factor => value; // making Factor
declare class Old7 { readonly size: number; readonly paths: readonly string[]; constructor(axes: readonly Axis[]); at(index: number): Changes; } (value: now.Grid): Old7 => value; // reading Grid
declare class Old8 { add(changes: Changes, { soleTreeProduction }: Means): void; ratios(changes: Changes, means: Means): Means; } (value: now.LandEquivalent): Old8 => value; // reading LandEquivalent
declare const Old9: { readonly morris: Method; readonly sobol: Method; readonly "monte-carlo": Method; }; now.METHODS satisfies typeof Old9; // using METHODS
declare interface Old11 { readonly indices: readonly string[]; readonly usualBlocks: number; fewestBlocks(factors: number): number; runsPerBlock(factors: number): number; design(factors: number, seed: number): (block: number) => number[][]; estimator(blocks: readonly Block[]): (chosen: readonly number[]) => number[][]; } (value: now.Method): Old11 => value; // reading Method
(value: Old11): now.Method => value; // making Method
declare interface Old13 { readonly column: string; readonly value: number; readonly heldOut: boolean; } (value: now.Observation): Old13 => value; // reading Observation
(value: Old13): now.Observation => value; // making Observation
declare interface Old14 { readonly error?: string; readonly refused?: boolean; readonly warnings?: readonly string[]; readonly means?: Readonly<Record<string, number>>; readonly yearsAveraged?: number; readonly yearly?: { readonly fields: readonly string[]; readonly rows: readonly (readonly (number | null)[])[]; }; readonly probed?: readonly (number | null)[]; } (value: now.Outcome): Old14 => value; // reading Outcome
(value: Old14): now.Outcome => value; // making Outcome
declare interface Old15 { readonly first: number; readonly last: number; readonly daily: readonly Column[]; readonly yearly: readonly Column[]; } (value: now.Preview): Old15 => value; // reading Preview
(value: Old15): now.Preview => value; // making Preview
declare type Old16 = readonly [when: number, column: string]; (value: now.Probe): Old16 => value; // reading Probe
(value: Old16): now.Probe => value; // making Probe
declare interface Old17 { readonly factors: readonly Factor[]; readonly observations: readonly Observation[]; readonly starts: number; readonly seed: number; } (value: now.Problem): Old17 => value; // reading Problem
(value: Old17): now.Problem => value; // making Problem
declare const Old18: string[]; now.RATIOS satisfies typeof Old18; // using RATIOS
declare type Old19 = { readonly keep: "means" | "years"; readonly skipYears: number; readonly soleStands?: boolean; } | { readonly keep: "probes"; readonly step: "daily" | "yearly"; readonly probes: readonly Probe[]; }; (value: now.Request): Old19 => value; // reading Request
(value: Old19): now.Request => value; // making Request
declare const Old20: string[]; now.SOLE_STANDS satisfies typeof Old20; // using SOLE_STANDS
declare interface Old21 { readonly count: number; readonly rmse: number; readonly bias: number; } (value: now.Score): Old21 => value; // reading Score
(value: Old21): now.Score => value; // making Score
declare function Old22(factor: Factor, scenario: Scenario, resources: Resources): Factor | undefined; now.acceptedPart satisfies typeof Old22; // using acceptedPart
declare function Old23(scenario: Scenario, resources?: Resources): Adjustable[]; now.adjustablesOf satisfies typeof Old23; // using adjustablesOf
declare function Old24(parameter: Adjustable, share: number): Factor | undefined; now.around satisfies typeof Old24; // using around
declare function Old25(parameter: Adjustable, min: number, max: number): Factor; now.between satisfies typeof Old25; // using between
declare function Old26({ factors, observations, starts, seed }: Problem, run: (cases: readonly Changes[]) => Promise<readonly Outcome[]>): Promise<Calibration>; now.calibrate satisfies typeof Old26; // using calibrate
declare function Old27(factors: readonly Factor[], point: readonly number[]): Changes; now.changesAt satisfies typeof Old27; // using changesAt
declare function Old28(path: string): void; now.checkPath satisfies typeof Old28; // using checkPath
declare function Old29(text: string): number[] | undefined; now.colonNumbers satisfies typeof Old29; // using colonNumbers
declare function Old30(method: Method, blocks: readonly Block[], seed: number): Estimate[][]; now.estimateIndices satisfies typeof Old30; // using estimateIndices
declare function Old31(scenario: Scenario, resources: Resources, request: Request): Outcome; now.evaluate satisfies typeof Old31; // using evaluate
declare function Old32(text: string): number[] | undefined; now.expandRange satisfies typeof Old32; // using expandRange
declare const Old33: (blocks: readonly Block[]) => number; now.explainedByRegression satisfies typeof Old33; // using explainedByRegression
declare function Old34(error: unknown): Outcome; now.failure satisfies typeof Old34; // using failure
declare function Old35(all: readonly Adjustable[], path: string): Adjustable; now.findAdjustable satisfies typeof Old35; // using findAdjustable
declare function Old36(scenario: Scenario, resources: Resources): Preview; now.preview satisfies typeof Old36; // using preview
declare function Old37(pairs: readonly { observed: number; simulated: number | null | undefined; }[]): Score | undefined; now.score satisfies typeof Old37; // using score
declare function Old38(text: string): string[]; now.splitValues satisfies typeof Old38; // using splitValues
declare function Old39(values: number[]): Record<"mean" | "sd" | "p5" | "median" | "p95", number>; now.spreadOf satisfies typeof Old39; // using spreadOf
declare function Old40({ min, max, whole }: Factor, position: number): number; now.valueAt satisfies typeof Old40; // using valueAt
declare function Old41(base: Scenario, changes: Changes): Scenario; now.withChanges satisfies typeof Old41; // using withChanges
type FittedParameter<A = any, B = any, C = any, D = any> = any;
type Means<A = any, B = any, C = any, D = any> = any;
type METHODS<A = any, B = any, C = any, D = any> = any;
