import * as now from "@parkland/experiments";
import { Factor } from "@parkland/experiments";
import { Provenance } from "@parkland/coupler";
import { Adjustable } from "@parkland/experiments";
import { Question } from "@parkland/experiments";
import { Scenario } from "@parkland/models";
import { Column } from "@parkland/coupler";
import { Answer } from "@parkland/experiments";
import { Changes } from "@parkland/experiments";
import { Axis } from "@parkland/experiments";
import { Case } from "@parkland/experiments";
import { Request } from "@parkland/experiments";
import { Batch } from "@parkland/experiments";
import { Block } from "@parkland/experiments";
import { Bounds } from "@parkland/experiments";
import { Outcome } from "@parkland/experiments";
import { Notice } from "@parkland/coupler";
import { Calibration } from "@parkland/experiments";
import { ComparisonDesign } from "@parkland/experiments";
import { CalibrationDesign } from "@parkland/experiments";
import { ExperimentResults } from "@parkland/experiments";
import { CalibrationResults } from "@parkland/experiments";
import { Resources } from "@parkland/models";
import { ObservationOptions } from "@parkland/formats";
import { InputFile } from "@parkland/formats";
import { ComparisonResults } from "@parkland/experiments";
import { DataTable } from "@parkland/experiments";
import { Estimate } from "@parkland/experiments";
import { Results } from "@parkland/experiments";
import { ExperimentEvent } from "@parkland/experiments";
import { Runner } from "@parkland/experiments";
import { Outcomes } from "@parkland/experiments";
import { ExperimentOptions } from "@parkland/experiments";
import { TablePoints } from "@parkland/coupler";
import { Grid } from "@parkland/experiments";
import { LandEquivalent } from "@parkland/experiments";
import { Method } from "@parkland/experiments";
import { MethodName } from "@parkland/experiments";
import { Observation } from "@parkland/experiments";
import { Plan } from "@parkland/experiments";
import { Probe } from "@parkland/experiments";
import { Problem } from "@parkland/experiments";
import { Findings } from "@parkland/charts";
import { RunStart } from "@parkland/charts";
import { RunEvent } from "@parkland/models";
import { Summary } from "@parkland/models";
import { RunWriter } from "@parkland/experiments";
import { Score } from "@parkland/experiments";
import { Scores } from "@parkland/experiments";
import { SensitivityDesign } from "@parkland/experiments";
import { SweepDesign } from "@parkland/experiments";
import { Words } from "@parkland/charts";
import { Observable } from "rxjs";
import { TowerFile } from "@parkland/formats";
import { Site } from "@parkland/quantities";
import { Language } from "@parkland/charts";
import { Setup } from "@parkland/models";
declare interface Old0 extends Factor { readonly from: Provenance; readonly isIdle?: boolean; } (value: now.Adjustable): Old0 => value; // reading Adjustable
(value: Old0): now.Adjustable => value; // making Adjustable
declare interface Old1 { readonly question: Question; readonly scenario: Scenario; readonly columns: readonly Column[]; readonly curves: readonly Curve[]; readonly isOnRecords: boolean; readonly done: number; readonly total: number; } (value: now.Answer): Old1 => value; // reading Answer
(value: Old1): now.Answer => value; // making Answer
declare interface Old2 { readonly paths: readonly string[]; readonly levels: readonly Changes[]; } (value: now.Axis): Old2 => value; // reading Axis
(value: Old2): now.Axis => value; // making Axis
declare interface Old3 { readonly ids: readonly number[]; readonly cases: readonly Case[]; readonly request: Request; } (value: now.Batch): Old3 => value; // reading Batch
(value: Old3): now.Batch => value; // making Batch
declare interface Old4 { readonly points: readonly (readonly number[])[]; readonly values: readonly number[]; } (value: now.Block): Old4 => value; // reading Block
(value: Old4): now.Block => value; // making Block
declare type Old5 = Pick<Factor, "path" | "min" | "max">; (value: now.Bounds): Old5 => value; // reading Bounds
(value: Old5): now.Bounds => value; // making Bounds
declare interface Old6 { readonly changes: Changes; readonly parameters: readonly FittedParameter[]; readonly outcome: Outcome; readonly notices: readonly Notice[]; readonly warnings: readonly string[]; } (value: now.Calibration): Old6 => value; // reading Calibration
(value: Old6): now.Calibration => value; // making Calibration
declare interface Old7 extends ComparisonDesign { readonly fit: readonly (Bounds | string)[]; readonly holdOut?: readonly number[]; readonly starts?: number; } (value: now.CalibrationDesign): Old7 => value; // reading CalibrationDesign
(value: Old7): now.CalibrationDesign => value; // making CalibrationDesign
declare interface Old8 extends ExperimentResults { readonly fit: Calibration; readonly scenario: Scenario; readonly runs: number; } (value: now.CalibrationResults): Old8 => value; // reading CalibrationResults
(value: Old8): now.CalibrationResults => value; // making CalibrationResults
declare interface Old9 { readonly scenario: Scenario; readonly resources: Resources; } (value: now.Case): Old9 => value; // reading Case
(value: Old9): now.Case => value; // making Case
declare type Old10 = Readonly<Record<string, unknown>>; (value: now.Changes): Old10 => value; // reading Changes
(value: Old10): now.Changes => value; // making Changes
declare interface Old11 extends ObservationOptions, Averaging { readonly observed: InputFile; readonly cases?: Axis; } (value: now.ComparisonDesign): Old11 => value; // reading ComparisonDesign
(value: Old11): now.ComparisonDesign => value; // making ComparisonDesign
declare interface Old12 extends ExperimentResults, ScoresByColumn { readonly cases?: Readonly<Record<string, ScoresByColumn>>; } (value: now.ComparisonResults): Old12 => value; // reading ComparisonResults
declare interface Old13 { readonly columns: readonly string[]; rows(): Iterable<readonly unknown[]>; } (value: now.DataTable): Old13 => value; // reading DataTable
(value: Old13): now.DataTable => value; // making DataTable
declare interface Old14 { readonly value: number; readonly low: number; readonly high: number; } (value: now.Estimate): Old14 => value; // reading Estimate
(value: Old14): now.Estimate => value; // making Estimate
declare type Old15<Results> = { readonly type: "start"; readonly done: number; readonly total?: number; readonly notices: readonly Notice[]; } | { readonly type: "progress"; readonly done: number; readonly total?: number; } | { readonly type: "end"; readonly results: Results; }; (value: now.ExperimentEvent<any>): Old15<any> => value; // reading ExperimentEvent
(value: Old15<any>): now.ExperimentEvent<any> => value; // making ExperimentEvent
declare interface Old16 { readonly resources?: Resources; load?(scenario: Scenario): Promise<Case>; readonly runner?: Runner; open?(plan: { readonly kind: ExperimentKind; }, identity: unknown): Promise<Outcomes>; readonly shard?: { readonly index: number; readonly count: number; }; } (value: now.ExperimentOptions): Old16 => value; // reading ExperimentOptions
(value: Old16): now.ExperimentOptions => value; // making ExperimentOptions
declare interface Old17 extends Results { readonly scenarioText: string; } (value: now.ExperimentResults): Old17 => value; // reading ExperimentResults
(value: Old17): now.ExperimentResults => value; // making ExperimentResults
declare interface Old18 { readonly path: string; readonly min: number; readonly max: number; readonly start: number; readonly unit: string; readonly whole?: boolean; readonly isOpen?: boolean; readonly limits?: readonly [min: number, max: number]; readonly scales?: TablePoints | readonly number[]; } (value: now.Factor): Old18 => value; // reading Factor
(value: Old18): now.Factor => value; // making Factor
declare class Old19 { readonly size: number; readonly paths: readonly string[]; constructor(axes: readonly Axis[]); at(index: number): Changes; } (value: now.Grid): Old19 => value; // reading Grid
declare class Old20 { add(changes: Changes, { soleTreeProduction }: Means): void; ratios(changes: Changes, means: Means): Means; } (value: now.LandEquivalent): Old20 => value; // reading LandEquivalent
declare const Old21: { readonly morris: Method; readonly sobol: Method; readonly "monte-carlo": Method; }; now.METHODS satisfies typeof Old21; // using METHODS
declare interface Old23 { readonly indices: readonly string[]; readonly usualBlocks: number; fewestBlocks(factors: number): number; runsPerBlock(factors: number): number; design(factors: number, seed: number): (block: number) => number[][]; estimator(blocks: readonly Block[]): (chosen: readonly number[]) => number[][]; } (value: now.Method): Old23 => value; // reading Method
(value: Old23): now.Method => value; // making Method
declare interface Old25 { readonly column: string; readonly value: number; readonly heldOut: boolean; readonly year?: number; } (value: now.Observation): Old25 => value; // reading Observation
(value: Old25): now.Observation => value; // making Observation
declare interface Old26 { readonly error?: string; readonly refused?: boolean; readonly notices?: readonly Notice[]; readonly warnings?: readonly string[]; readonly means?: Readonly<Record<string, number>>; readonly yearsAveraged?: number; readonly firstAveraged?: number; readonly spreads?: Readonly<Record<string, readonly number[]>>; readonly yearly?: { readonly fields: readonly string[]; readonly rows: readonly (readonly (number | null)[])[]; }; readonly probed?: readonly (number | null)[]; readonly beforeRemoval?: readonly number[]; } (value: now.Outcome): Old26 => value; // reading Outcome
(value: Old26): now.Outcome => value; // making Outcome
declare interface Old27 { has(id: number): boolean; get(id: number): Outcome | undefined; set(id: number, outcome: Outcome): unknown; } (value: now.Outcomes): Old27 => value; // reading Outcomes
(value: Old27): now.Outcomes => value; // making Outcomes
declare type Old28 = SweepPlan | SensitivityPlan; (value: now.Plan): Old28 => value; // reading Plan
(value: Old28): now.Plan => value; // making Plan
declare type Old29 = readonly [when: number, column: string]; (value: now.Probe): Old29 => value; // reading Probe
(value: Old29): now.Probe => value; // making Probe
declare interface Old30 { readonly factors: readonly Factor[]; readonly observations: readonly Observation[]; readonly starts: number; readonly seed: number; } (value: now.Problem): Old30 => value; // reading Problem
(value: Old30): now.Problem => value; // making Problem
declare const Old31: readonly ["trees", "animals", "inputs", "climate"]; now.QUESTIONS satisfies typeof Old31; // using QUESTIONS
declare const Old33: string[]; now.RATIOS satisfies typeof Old33; // using RATIOS
declare type Old34 = { readonly keep: "means" | "years"; readonly skipYears: number; readonly soleStands?: boolean; } | { readonly keep: "probes"; readonly step: "daily" | "yearly"; readonly probes: readonly Probe[]; }; (value: now.Request): Old34 => value; // reading Request
(value: Old34): now.Request => value; // making Request
declare interface Old35 extends Findings { readonly trust?: string; readonly tables: Readonly<Record<string, DataTable>>; } (value: now.Results): Old35 => value; // reading Results
(value: Old35): now.Results => value; // making Results
declare class Old36 { static fileNames({ xlsx }: RunFileOptions): readonly string[]; constructor(to: Target, start: RunStart, scenario?: Scenario); add(event: RunEvent): void; finish(summary: Summary): Promise<void>; } (value: now.RunWriter): Old36 => value; // reading RunWriter
declare interface Old37 { readonly capacity: number; run(batch: Batch, signal: AbortSignal): Promise<readonly Outcome[]>; } (value: now.Runner): Old37 => value; // reading Runner
(value: Old37): now.Runner => value; // making Runner
declare const Old38: string[]; now.SOLE_STANDS satisfies typeof Old38; // using SOLE_STANDS
declare interface Old39 { readonly count: number; readonly rmse: number; readonly bias: number; } (value: now.Score): Old39 => value; // reading Score
(value: Old39): now.Score => value; // making Score
declare interface Old40 { readonly n: number; readonly bias: number; readonly rmse: number; readonly r: number | null; readonly efficiency: number | null; } (value: now.Scores): Old40 => value; // reading Scores
(value: Old40): now.Scores => value; // making Scores
declare interface Old41 extends FactorChoice { readonly method?: MethodName; readonly samples?: number; readonly fields?: readonly string[]; readonly skipYears?: number; } (value: now.SensitivityDesign): Old41 => value; // reading SensitivityDesign
(value: Old41): now.SensitivityDesign => value; // making SensitivityDesign
declare interface Old42 { readonly vary?: Readonly<Record<string, readonly unknown[]>>; readonly cases?: Axis; readonly ler?: boolean; readonly fields?: readonly string[]; readonly skipYears?: number; } (value: now.SweepDesign): Old42 => value; // reading SweepDesign
(value: Old42): now.SweepDesign => value; // making SweepDesign
declare function Old43(factor: Factor, scenario: Scenario, resources: Resources): Factor | undefined; now.acceptedPart satisfies typeof Old43; // using acceptedPart
declare function Old44(scenario: Scenario, resources?: Resources): Adjustable[]; now.adjustablesOf satisfies typeof Old44; // using adjustablesOf
declare function Old45(answer: Answer, words?: Words): Findings & { readonly notices: readonly PlacedNotice[]; }; now.answerFindings satisfies typeof Old45; // using answerFindings
declare function Old46(parameter: Adjustable, share: number): Factor | undefined; now.around satisfies typeof Old46; // using around
declare function Old47(scenario: Scenario, question: Question, options?: Pick<ExperimentOptions, "resources" | "runner">): Observable<Answer>; now.ask satisfies typeof Old47; // using ask
declare function Old48(parameter: Adjustable, min: number, max: number): Factor; now.between satisfies typeof Old48; // using between
declare function Old49({ factors, observations, starts, seed }: Problem, run: (cases: readonly Changes[]) => Promise<readonly Outcome[]>): Promise<Calibration>; now.calibrate satisfies typeof Old49; // using calibrate
declare function Old50(scenario: Scenario, question: Question): boolean; now.canAsk satisfies typeof Old50; // using canAsk
declare function Old51(factors: readonly Factor[], point: readonly number[]): Changes; now.changesAt satisfies typeof Old51; // using changesAt
declare function Old52(path: string): void; now.checkPath satisfies typeof Old52; // using checkPath
declare function Old53(text: string): number[] | undefined; now.colonNumbers satisfies typeof Old53; // using colonNumbers
declare function Old54(scenario: Scenario, design: ComparisonDesign, options?: Pick<ExperimentOptions, "resources" | "load" | "runner"> & { readonly signal?: AbortSignal; }): Promise<ComparisonResults>; now.compare satisfies typeof Old54; // using compare
declare function Old55(tower: TowerFile, modelled: readonly TowerRow["modelled"][], site: Site, { first, last }?: { first?: number | undefined; last?: number | undefined; }): FluxResults; now.compareFluxes satisfies typeof Old55; // using compareFluxes
declare function Old56({ columns, rows }: DataTable): Generator<string>; now.csvLines satisfies typeof Old56; // using csvLines
declare function Old57({ tables, charts, about, }: Pick<Results, "tables" | "charts"> & Partial<Results>): Generator<Piece>; now.dataFiles satisfies typeof Old57; // using dataFiles
declare function Old58(method: Method, blocks: readonly Block[], seed: number): Estimate[][]; now.estimateIndices satisfies typeof Old58; // using estimateIndices
declare function Old59(scenario: Scenario, resources: Resources, request: Request): Outcome; now.evaluate satisfies typeof Old59; // using evaluate
declare const Old60: ({ cases, request }: Batch) => Outcome[]; now.evaluateBatch satisfies typeof Old60; // using evaluateBatch
declare function Old61(text: string): number[] | undefined; now.expandRange satisfies typeof Old61; // using expandRange
declare const Old62: (blocks: readonly Block[]) => number; now.explainedByRegression satisfies typeof Old62; // using explainedByRegression
declare function Old63(error: unknown): Outcome; now.failure satisfies typeof Old63; // using failure
declare function Old64(all: readonly Adjustable[], path: string): Adjustable; now.findAdjustable satisfies typeof Old64; // using findAdjustable
declare function Old66(results: ExperimentResults, language?: Language): Generator<Piece>; now.resultFiles satisfies typeof Old66; // using resultFiles
declare function Old67({ overview, answer, trust }: Pick<Results, "overview"> & Partial<Results>): string; now.resultText satisfies typeof Old67; // using resultText
declare function Old68(plan: Plan, outcomes: Outcomes): ExperimentResults; now.resultsOf satisfies typeof Old68; // using resultsOf
declare function Old69(scenario: Scenario, design: CalibrationDesign, options?: Omit<ExperimentOptions, "shard">): Observable<ExperimentEvent<CalibrationResults>>; now.runCalibration satisfies typeof Old69; // using runCalibration
declare function Old70(scenario: Scenario, design: SensitivityDesign, options?: ExperimentOptions): Observable<ExperimentEvent<ExperimentResults>>; now.runSensitivity satisfies typeof Old70; // using runSensitivity
declare function Old71(scenario: Scenario, { vary, cases, ler, fields, skipYears }: SweepDesign, options?: ExperimentOptions): Observable<ExperimentEvent<ExperimentResults>>; now.runSweep satisfies typeof Old71; // using runSweep
declare function Old72(pairs: readonly { observed: number; simulated: Maybe; }[]): Score | undefined; now.score satisfies typeof Old72; // using score
declare function Old73(pairs: readonly { observed: number; simulated?: Maybe; }[]): Scores | undefined; now.scoresOf satisfies typeof Old73; // using scoresOf
declare function Old74(text: string): string[]; now.splitValues satisfies typeof Old74; // using splitValues
declare function Old75(values: number[]): Record<"mean" | "sd" | "p5" | "median" | "p95", number>; now.spreadOf satisfies typeof Old75; // using spreadOf
declare const Old76: (name: string, start: string) => boolean; now.startsAsResult satisfies typeof Old76; // using startsAsResult
declare function Old77({ plan, scenario, environment: { site } }: Setup, choice: StandChoice): { biomass: number; leafArea: number | "full" | "seasonal"; species: string; site: import("@parkland/quantities").Site; soil: unknown; parameters: Readonly<Record<string, unknown>>; openWater: { albedo: number; conductance: number; }; }; now.towerStand satisfies typeof Old77; // using towerStand
declare function Old78({ min, max, whole }: Factor, position: number): number; now.valueAt satisfies typeof Old78; // using valueAt
declare function Old79(base: Scenario, given: Changes): Scenario; now.withChanges satisfies typeof Old79; // using withChanges
type Curve<A = any, B = any, C = any, D = any> = any;
type FittedParameter<A = any, B = any, C = any, D = any> = any;
type Averaging<A = any, B = any, C = any, D = any> = any;
type ScoresByColumn<A = any, B = any, C = any, D = any> = any;
type ExperimentKind<A = any, B = any, C = any, D = any> = any;
type Means<A = any, B = any, C = any, D = any> = any;
type METHODS<A = any, B = any, C = any, D = any> = any;
type SweepPlan<A = any, B = any, C = any, D = any> = any;
type SensitivityPlan<A = any, B = any, C = any, D = any> = any;
type QUESTIONS<A = any, B = any, C = any, D = any> = any;
type RunFileOptions<A = any, B = any, C = any, D = any> = any;
type Target<A = any, B = any, C = any, D = any> = any;
type FactorChoice<A = any, B = any, C = any, D = any> = any;
type PlacedNotice<A = any, B = any, C = any, D = any> = any;
type TowerRow<A = any, B = any, C = any, D = any> = any;
type FluxResults<A = any, B = any, C = any, D = any> = any;
type Piece<A = any, B = any, C = any, D = any> = any;
type Maybe<A = any, B = any, C = any, D = any> = any;
type StandChoice<A = any, B = any, C = any, D = any> = any;
