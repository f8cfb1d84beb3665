import * as now from "@parkland/models";
import { Scenario } from "@parkland/models";
import { StartOptions } from "@parkland/models";
import { Summary } from "@parkland/models";
import { Bmi } from "@parkland/models";
import { Preset } from "@parkland/models";
import { Entry } from "@parkland/models";
import { Column } from "@parkland/coupler";
import { HarvestRisk } from "@parkland/models";
import { LiveRun } from "@parkland/models";
import { Snapshot } from "@parkland/models";
import { Resources } from "@parkland/models";
import { Model } from "@parkland/models";
import { Provenance } from "@parkland/coupler";
import { Override } from "@parkland/models";
import { Slot } from "@parkland/quantities";
import { Period } from "@parkland/coupler";
import { Preview } from "@parkland/models";
import { WeatherSeries } from "@parkland/quantities";
import { Component } from "@parkland/coupler";
import { Year } from "@parkland/models";
import { TreeScene } from "@parkland/models";
import { RunEvent } from "@parkland/models";
import { RunOptions } from "@parkland/models";
import { Plan } from "@parkland/coupler";
import { Environment } from "@parkland/quantities";
import { Notice } from "@parkland/coupler";
import { Setup } from "@parkland/models";
import { RainySeason } from "@parkland/quantities";
import { SavedState } from "@parkland/coupler";
import { Observable } from "rxjs";
import { Day } from "@parkland/coupler";
import { Quantity } from "@parkland/coupler";
import { Selection } from "@parkland/coupler";
import { Dated } from "@parkland/coupler";
import { Supplied } from "@parkland/coupler";
import { InletOptions } from "@parkland/coupler";
import { Order } from "@parkland/management";
import { StreamRun } from "@parkland/models";
import { Balance } from "@parkland/coupler";
import { Transfer } from "@parkland/models";
import { GroundLight } from "@parkland/radiation";
import { YearRow } from "@parkland/coupler";
import { Parameter } from "@parkland/coupler";
import { Simulation } from "@parkland/coupler";
declare class Old0 { initialize(config: Scenario | string, options?: StartOptions): void; update(): void; update_until(time: number): void; finalize(): void; get_component_name: () => string; get_input_item_count: () => number; get_output_item_count: () => number; get_input_var_names: () => string[]; get_output_var_names: () => string[]; get_var_grid: (name: string) => number; get_var_type: (name: string) => string; get_var_units: (name: string) => string; get_var_itemsize: (name: string) => number; get_var_nbytes: (name: string) => number; get_var_location: (name: string) => string; get_start_time: () => number; get_current_time: () => number; get_end_time: () => number; get_time_units: () => string; get_time_step: () => number; get_value: (name: string, dest?: Destination) => Destination; get_value_ptr: (name: string) => Float64Array; get_value_at_indices(name: string, dest: Destination | undefined, inds: ArrayLike<number>): Destination; set_value(name: string, src: ArrayLike<number>): void; set_value_at_indices(name: string, inds: ArrayLike<number>, src: ArrayLike<number>): void; get_grid_type: (grid: number) => string; get_grid_rank: (grid: number) => number; get_grid_size: (grid: number) => number; get_grid_node_count: (grid: number) => number; get_grid_x: (grid: number, x?: Destination) => Destination; get_grid_y: (grid: number, y?: Destination) => Destination; get_grid_shape(grid: number, shape?: Destination): Destination; get_grid_z: (grid: number) => never; get_grid_spacing: (grid: number) => never; get_grid_origin: (grid: number) => never; get_grid_edge_count: (grid: number) => never; get_grid_edge_nodes: (grid: number) => never; get_grid_face_count: (grid: number) => never; get_grid_face_edges: (grid: number) => never; get_grid_face_nodes: (grid: number) => never; get_grid_nodes_per_face: (grid: number) => never; summary(): Summary; } (value: now.Bmi): Old0 => value; // reading Bmi
declare interface Old1 { readonly use: string; readonly name: string | undefined; readonly settings: Readonly<Record<string, unknown>>; readonly preset: Preset | undefined; } (value: now.Entry): Old1 => value; // reading Entry
(value: Old1): now.Entry => value; // making Entry
declare interface Old2 { readonly column: Column; readonly years: number; readonly mean: number; readonly worstInFive: number; readonly failedShare: number; } (value: now.HarvestRisk): Old2 => value; // reading HarvestRisk
(value: Old2): now.HarvestRisk => value; // making HarvestRisk
declare interface Old3 { readonly scenario: Scenario; readonly date: string; advanceTo(date: string): LiveRun; finish(): Summary; summary(): Summary; snapshot(): Snapshot; fork(scenario?: Scenario, resources?: Resources): LiveRun; } (value: now.LiveRun): Old3 => value; // reading LiveRun
(value: Old3): now.LiveRun => value; // making LiveRun
declare const Old4: readonly string[]; now.MAIN_COLUMNS satisfies typeof Old4; // using MAIN_COLUMNS
declare const Old5: { readonly published: "published"; readonly own: "Parkland's own"; }; now.MODEL_KINDS satisfies typeof Old5; // using MODEL_KINDS
declare interface Old7 { readonly value: unknown; readonly from: Provenance; readonly note?: string; } (value: now.Override): Old7 => value; // reading Override
(value: Old7): now.Override => value; // making Override
declare const Old8: Readonly<Record<Provenance, string>>; now.PROVENANCE_LABELS satisfies typeof Old8; // using PROVENANCE_LABELS
declare interface Old9 { readonly slot: Slot; readonly use: string; readonly name?: string; readonly set?: Readonly<Record<string, Override>>; } (value: now.Preset): Old9 => value; // reading Preset
(value: Old9): now.Preset => value; // making Preset
declare interface Old10 extends Period { readonly daily: readonly Column[]; readonly yearly: readonly Column[]; } (value: now.Preview): Old10 => value; // reading Preview
(value: Old10): now.Preview => value; // making Preview
declare interface Old11 { readonly weather?: WeatherSeries; readonly components?: Readonly<Record<string, Component>>; readonly attach?: Attach; } (value: now.Resources): Old11 => value; // reading Resources
declare type Old12 = { readonly type: "start"; readonly scenario: Scenario; readonly days: number; readonly layerDepths: readonly number[]; readonly dailyColumns: readonly Column[]; readonly yearlyColumns: readonly Column[]; } | { readonly type: "day"; readonly date: string; readonly values: readonly number[]; } | { readonly type: "year"; readonly year: Year; readonly progress: number; } | { readonly type: "end"; readonly summary: Summary; readonly snapshot?: Snapshot; readonly trees?: readonly TreeScene[]; }; (value: now.RunEvent): Old12 => value; // reading RunEvent
(value: Old12): now.RunEvent => value; // making RunEvent
declare interface Old13 extends StartOptions { readonly daily?: boolean; readonly save?: boolean; } (value: now.RunOptions): Old13 => value; // reading RunOptions
(value: Old13): now.RunOptions => value; // making RunOptions
declare type Old15 = { readonly formatVersion?: number; readonly model: string; readonly name?: string; readonly description?: string; readonly from?: string; readonly to?: string; readonly years?: number; readonly seed?: number; readonly site?: Readonly<Record<string, unknown>>; readonly spinUp?: number | Readonly<Record<string, unknown>>; readonly fields?: { readonly [name: string]: FieldSettings; }; readonly links?: readonly LinkSettings[]; } & { readonly [S in Slot]?: SlotSettings; }; (value: now.Scenario): Old15 => value; // reading Scenario
(value: Old15): now.Scenario => value; // making Scenario
declare interface Old16 { readonly model: Model; readonly scenario: Scenario; readonly plan: Plan<Environment>; readonly period: Period; readonly environment: Environment; readonly notices: readonly Notice[]; readonly warnings: readonly string[]; readonly detached?: () => Setup; } (value: now.Setup): Old16 => value; // reading Setup
(value: Old16): now.Setup => value; // making Setup
declare interface Old17 { readonly date: string; readonly scenario: Scenario; readonly components: Readonly<Record<string, string>>; readonly layers: readonly number[]; readonly seasons?: readonly RainySeason[]; readonly records?: RecordsMark; readonly notices: readonly string[]; readonly codedNotices?: readonly Notice[]; readonly warnings: SavedState["warnings"]; readonly flows: Flows; readonly years: readonly Year[]; readonly buffers: SavedState["buffers"]; readonly fields?: Readonly<Record<string, Snapshot>>; } (value: now.Snapshot): Old17 => value; // reading Snapshot
(value: Old17): now.Snapshot => value; // making Snapshot
declare interface Old18 extends Resources { readonly resume?: Snapshot; } (value: now.StartOptions): Old18 => value; // reading StartOptions
(value: Old18): now.StartOptions => value; // making StartOptions
declare class Old19 { readonly mornings: Observable<Day>; constructor(scenario: Scenario, options: StartOptions); watch<Q extends Quantity>(quantity: Q, { field, ...part }?: Selection & InField): Observable<Dated<Q["unit"]>>; drive<Q extends Quantity>(quantity: Q, source: Observable<Supplied<NoInfer<Q["unit"]>>>, { field, ...options }?: Omit<InletOptions, "check"> & InField): this; steer(source: Observable<Order>, { field, name }?: InField & { readonly name?: string; }): this; link<Q extends Quantity>(from: End<Q>, to: End<Receiving<NoInfer<Q>>>, { share }?: { share?: number | undefined; }): this; finish(): Promise<Summary>; stop(): void; summary(): Summary; snapshot(): Snapshot; } (value: now.StreamRun): Old19 => value; // reading StreamRun
declare interface Old20 { readonly version: string; readonly model: string; readonly from: string; readonly to: string; readonly days: number; readonly yearStart: string; readonly components: Readonly<Record<string, string>>; readonly weather: { readonly generated: boolean; readonly source: string; readonly notes: readonly string[]; }; readonly spinUp?: SpinUpResult; readonly notices: readonly Notice[]; readonly warnings: readonly string[]; readonly balances: Readonly<Record<string, Balance>>; readonly years: readonly Year[]; readonly fields?: Readonly<Record<string, Summary>>; readonly areas?: Readonly<Record<string, number>>; readonly transfers?: readonly Transfer[]; } (value: now.Summary): Old20 => value; // reading Summary
(value: Old20): now.Summary => value; // making Summary
declare interface Old21 { readonly from: string; readonly to: string; readonly cargo: string; readonly amounts: Readonly<Record<string, number>>; } (value: now.Transfer): Old21 => value; // reading Transfer
(value: Old21): now.Transfer => value; // making Transfer
declare interface Old22 { readonly name: string; readonly season: { readonly start: number; readonly end: number; }; readonly height: number; readonly crownBase: number; readonly rings: readonly Ring[]; readonly ground?: GroundLight; } (value: now.TreeScene): Old22 => value; // reading TreeScene
(value: Old22): now.TreeScene => value; // making TreeScene
declare function Old26(years: readonly Year[]): string[]; now.columnsOfYears satisfies typeof Old26; // using columnsOfYears
declare const Old27: readonly Component[]; now.components satisfies typeof Old27; // using components
declare function Old28(year: number, yearStart?: unknown): Period; now.daysOfYear satisfies typeof Old28; // using daysOfYear
declare function Old29({ actsWhen }: Parameter): string; now.describeCondition satisfies typeof Old29; // using describeCondition
declare function Old30({ kind, unit, range, options, against }: Parameter): string; now.describeDomain satisfies typeof Old30; // using describeDomain
declare function Old31(scenario: Scenario): string; now.describeScenario satisfies typeof Old31; // using describeScenario
declare function Old32(settings: Readonly<Record<string, unknown>>): { table: string[][]; remarks: string[]; }; now.describeSoil satisfies typeof Old32; // using describeSoil
declare function Old33(scenario: Scenario, slot: Slot): Entry[]; now.entriesOf satisfies typeof Old33; // using entriesOf
declare const Old34: (scenario: Scenario) => [name: string | undefined, scenario: Scenario][]; now.fieldsOf satisfies typeof Old34; // using fieldsOf
declare function Old36(id: string): Model; now.findModel satisfies typeof Old36; // using findModel
declare function Old37(model: string, columns: readonly Column[], years?: readonly Year[]): Column[]; now.firstLookColumns satisfies typeof Old37; // using firstLookColumns
declare function Old38({ years, yearStart }: Pick<Summary, "years" | "yearStart">, columns: readonly Column[]): HarvestRisk[]; now.harvestRisks satisfies typeof Old38; // using harvestRisks
declare const Old39: (path: string) => boolean; now.isSharedByFields satisfies typeof Old39; // using isSharedByFields
declare function Old40({ year, days }: YearRow, yearStart: unknown): boolean; now.isWholeYear satisfies typeof Old40; // using isWholeYear
declare const Old42: readonly Model[]; now.models satisfies typeof Old42; // using models
declare function Old43(setup: Setup, simulation: Simulation): Notice[]; now.noticesOf satisfies typeof Old43; // using noticesOf
declare function Old45(data: unknown): Scenario; now.parseScenario satisfies typeof Old45; // using parseScenario
declare function Old46(scenario: Scenario, resources?: Resources): Preview; now.preview satisfies typeof Old46; // using preview
declare function Old48(text: string, name?: string): Snapshot; now.readSnapshot satisfies typeof Old48; // using readSnapshot
declare function Old49(input: Scenario, resources?: Resources): Setup; now.resolveScenario satisfies typeof Old49; // using resolveScenario
declare function Old50(scenario: Scenario, options?: RunOptions): Observable<RunEvent>; now.run satisfies typeof Old50; // using run
declare function Old51(scenario: Scenario, options?: StartOptions): Summary; now.simulate satisfies typeof Old51; // using simulate
declare function Old52(scenario: Scenario, records?: Pick<WeatherSeries, "latitude" | "altitude">): { place?: string | undefined; latitude: number; altitude: number; calendar: "from-rain" | "printed"; yearStart: string; soil: string; }; now.siteDefaults satisfies typeof Old52; // using siteDefaults
declare function Old55(scenario: Scenario, options?: StartOptions): LiveRun; now.startRun satisfies typeof Old55; // using startRun
declare function Old56(setup: Setup): Simulation<Environment>; now.startSimulation satisfies typeof Old56; // using startSimulation
declare function Old57(scenario: Scenario, options?: StartOptions): StreamRun; now.streamRun satisfies typeof Old57; // using streamRun
declare function Old58(name: string, declared: Readonly<Record<string, Parameter>>, values: Settings, site?: Settings): Condition[]; now.unmetConditions satisfies typeof Old58; // using unmetConditions
declare function Old59({ preset, settings }: Entry): Record<string, unknown>; now.valuesOf satisfies typeof Old59; // using valuesOf
declare function Old60(scenario: Scenario, slotName: string, use: string): Scenario; now.withComponent satisfies typeof Old60; // using withComponent
declare function Old61(scenario: Scenario, name: string, change: (own: Scenario) => Scenario): Scenario; now.withField satisfies typeof Old61; // using withField
declare function Old62(scenario: Scenario, place: string): Scenario; now.withSite satisfies typeof Old62; // using withSite
declare function Old63(scenario: Scenario, path: string, value: unknown): Scenario; now.withValue satisfies typeof Old63; // using withValue
declare function Old64(snapshot: Snapshot): string; now.writeSnapshot satisfies typeof Old64; // using writeSnapshot
type Destination<A = any, B = any, C = any, D = any> = any;
type MODEL_KINDS<A = any, B = any, C = any, D = any> = any;
type SpinUpSettings<A = any, B = any, C = any, D = any> = any;
type Attach<A = any, B = any, C = any, D = any> = any;
type FieldSettings<A = any, B = any, C = any, D = any> = any;
type LinkSettings<A = any, B = any, C = any, D = any> = any;
type SlotSettings<A = any, B = any, C = any, D = any> = any;
type RecordsMark<A = any, B = any, C = any, D = any> = any;
type Flows<A = any, B = any, C = any, D = any> = any;
type InField<A = any, B = any, C = any, D = any> = any;
type End<A = any, B = any, C = any, D = any> = any;
type Receiving<A = any, B = any, C = any, D = any> = any;
type SpinUpResult<A = any, B = any, C = any, D = any> = any;
type Ring<A = any, B = any, C = any, D = any> = any;
type STANDARD_FIELDS<A = any, B = any, C = any, D = any> = any;
type Settings<A = any, B = any, C = any, D = any> = any;
type Condition<A = any, B = any, C = any, D = any> = any;
