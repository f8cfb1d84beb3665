import * as now from "@parkland/models";
import { Scenario } from "@parkland/models";
import { StartOptions } from "@parkland/models";
import { Summary } from "@parkland/models";
import { Bmi } from "@parkland/models";
import { Preset } from "@parkland/models";
import { Entry } from "@parkland/models";
import { LiveRun } from "@parkland/models";
import { Snapshot } from "@parkland/models";
import { Resources } from "@parkland/models";
import { Model } from "@parkland/models";
import { Provenance } from "@parkland/coupler";
import { Override } from "@parkland/models";
import { Slot } from "@parkland/quantities";
import { WeatherSeries } from "@parkland/quantities";
import { Component } from "@parkland/coupler";
import { Column } from "@parkland/coupler";
import { Year } from "@parkland/models";
import { RunEvent } from "@parkland/models";
import { RunOptions } from "@parkland/models";
import { Plan } from "@parkland/coupler";
import { Environment } from "@parkland/quantities";
import { Period } from "@parkland/coupler";
import { Setup } from "@parkland/models";
import { SavedState } from "@parkland/coupler";
import { Balance } from "@parkland/coupler";
import { YearRow } from "@parkland/coupler";
import { Parameter } from "@parkland/coupler";
import { Quantity } from "@parkland/coupler";
import { Observable } from "rxjs";
declare class Old0 { initialize(config: Scenario | string, options?: StartOptions): void; update(): void; update_until(time: number): void; finalize(): void; get_component_name: () => string; get_input_item_count: () => number; get_output_item_count: () => number; get_input_var_names: () => string[]; get_output_var_names: () => string[]; get_var_grid: (name: string) => number; get_var_type: (name: string) => string; get_var_units: (name: string) => string; get_var_itemsize: (name: string) => number; get_var_nbytes: (name: string) => number; get_var_location: (name: string) => string; get_start_time: () => number; get_current_time: () => number; get_end_time: () => number; get_time_units: () => string; get_time_step: () => number; get_value: (name: string, dest?: Destination) => Destination; get_value_ptr: (name: string) => Float64Array; get_value_at_indices(name: string, dest: Destination | undefined, inds: ArrayLike<number>): Destination; set_value(name: string, src: ArrayLike<number>): void; set_value_at_indices(name: string, inds: ArrayLike<number>, src: ArrayLike<number>): void; get_grid_type: (grid: number) => string; get_grid_rank: (grid: number) => number; get_grid_size: (grid: number) => number; get_grid_node_count: (grid: number) => number; get_grid_x: (grid: number, x?: Destination) => Destination; get_grid_y: (grid: number, y?: Destination) => Destination; get_grid_shape(grid: number, shape?: Destination): Destination; get_grid_z: (grid: number) => never; get_grid_spacing: (grid: number) => never; get_grid_origin: (grid: number) => never; get_grid_edge_count: (grid: number) => never; get_grid_edge_nodes: (grid: number) => never; get_grid_face_count: (grid: number) => never; get_grid_face_edges: (grid: number) => never; get_grid_face_nodes: (grid: number) => never; get_grid_nodes_per_face: (grid: number) => never; summary(): Summary; } (value: now.Bmi): Old0 => value; // reading Bmi
declare interface Old1 { readonly use: string; readonly name: string | undefined; readonly settings: Readonly<Record<string, unknown>>; readonly preset: Preset | undefined; } (value: now.Entry): Old1 => value; // reading Entry
(value: Old1): now.Entry => value; // making Entry
declare interface Old2 { readonly scenario: Scenario; readonly date: string; advanceTo(date: string): LiveRun; finish(): Summary; summary(): Summary; snapshot(): Snapshot; fork(scenario?: Scenario, resources?: Resources): LiveRun; } (value: now.LiveRun): Old2 => value; // reading LiveRun
(value: Old2): now.LiveRun => value; // making LiveRun
declare interface Old3 { readonly id: string; readonly description: string; readonly source: string; readonly limits: readonly string[]; readonly site: { readonly name: string; readonly latitude: number; readonly altitude: number; readonly soil: string; }; readonly years: number; readonly components: readonly Preset[]; readonly highlights: Readonly<Record<string, string>>; } (value: now.Model): Old3 => value; // reading Model
(value: Old3): now.Model => value; // making Model
declare interface Old4 { readonly value: unknown; readonly from: Provenance; readonly note?: string; } (value: now.Override): Old4 => value; // reading Override
(value: Old4): now.Override => value; // making Override
declare const Old5: Readonly<Record<Provenance, string>>; now.PROVENANCE_LABELS satisfies typeof Old5; // using PROVENANCE_LABELS
declare interface Old6 { readonly slot: Slot; readonly use: string; readonly name?: string; readonly set?: Readonly<Record<string, Override>>; } (value: now.Preset): Old6 => value; // reading Preset
(value: Old6): now.Preset => value; // making Preset
declare interface Old7 { readonly weather?: WeatherSeries; readonly components?: Readonly<Record<string, Component>>; } (value: now.Resources): Old7 => value; // reading Resources
declare type Old8 = { readonly type: "start"; readonly scenario: Scenario; readonly days: number; readonly layerDepths: readonly number[]; readonly dailyColumns: readonly Column[]; readonly yearlyColumns: readonly Column[]; } | { readonly type: "day"; readonly date: string; readonly values: readonly number[]; } | { readonly type: "year"; readonly year: Year; readonly progress: number; } | { readonly type: "end"; readonly summary: Summary; readonly snapshot?: Snapshot; }; (value: now.RunEvent): Old8 => value; // reading RunEvent
(value: Old8): now.RunEvent => value; // making RunEvent
declare interface Old9 extends StartOptions { readonly daily?: boolean; readonly save?: boolean; } (value: now.RunOptions): Old9 => value; // reading RunOptions
(value: Old9): now.RunOptions => value; // making RunOptions
declare type Old11 = { readonly formatVersion?: number; readonly model: string; readonly name?: string; readonly description?: string; readonly from?: string; readonly to?: string; readonly years?: number; readonly seed?: number; readonly site?: Readonly<Record<string, unknown>>; } & { readonly [S in Slot]?: SlotSettings; }; (value: now.Scenario): Old11 => value; // reading Scenario
(value: Old11): now.Scenario => value; // making Scenario
declare interface Old12 { readonly model: Model; readonly scenario: Scenario; readonly plan: Plan<Environment>; readonly period: Period; readonly environment: Environment; readonly warnings: readonly string[]; } (value: now.Setup): Old12 => value; // reading Setup
(value: Old12): now.Setup => value; // making Setup
declare interface Old13 { readonly date: string; readonly scenario: Scenario; readonly components: Readonly<Record<string, string>>; readonly layers: readonly number[]; readonly notices: readonly string[]; readonly warnings: SavedState["warnings"]; readonly flows: Flows; readonly years: readonly Year[]; readonly buffers: SavedState["buffers"]; } (value: now.Snapshot): Old13 => value; // reading Snapshot
(value: Old13): now.Snapshot => value; // making Snapshot
declare interface Old14 extends Resources { readonly resume?: Snapshot; } (value: now.StartOptions): Old14 => value; // reading StartOptions
(value: Old14): now.StartOptions => value; // making StartOptions
declare interface Old15 { readonly model: string; readonly from: string; readonly to: string; readonly days: number; readonly components: Readonly<Record<string, string>>; readonly weather: { readonly generated: boolean; readonly source: string; readonly notes: readonly string[]; }; readonly warnings: readonly string[]; readonly balances: Readonly<Record<string, Balance>>; readonly years: readonly Year[]; } (value: now.Summary): Old15 => value; // reading Summary
(value: Old15): now.Summary => value; // making Summary
declare const Old17: readonly Component[]; now.components satisfies typeof Old17; // using components
declare function Old18({ kind, unit, range, options, against }: Parameter): string; now.describeDomain satisfies typeof Old18; // using describeDomain
declare function Old19(scenario: Scenario): string; now.describeScenario satisfies typeof Old19; // using describeScenario
declare function Old20(scenario: Scenario, slot: Slot): Entry[]; now.entriesOf satisfies typeof Old20; // using entriesOf
declare function Old22(id: string): Model; now.findModel satisfies typeof Old22; // using findModel
declare const Old23: readonly Model[]; now.models satisfies typeof Old23; // using models
declare function Old25(data: unknown): Scenario; now.parseScenario satisfies typeof Old25; // using parseScenario
declare function Old27(text: string, name?: string): Snapshot; now.readSnapshot satisfies typeof Old27; // using readSnapshot
declare function Old28(input: Scenario, resources?: Resources): Setup; now.resolveScenario satisfies typeof Old28; // using resolveScenario
declare function Old29(scenario: Scenario, options?: RunOptions): Observable<RunEvent>; now.run satisfies typeof Old29; // using run
declare function Old30(scenario: Scenario, options?: StartOptions): Summary; now.simulate satisfies typeof Old30; // using simulate
declare function Old32(scenario: Scenario, options?: StartOptions): LiveRun; now.startRun satisfies typeof Old32; // using startRun
declare function Old33({ preset, settings }: Entry): Record<string, unknown>; now.valuesOf satisfies typeof Old33; // using valuesOf
declare function Old34(scenario: Scenario, slotName: string, use: string): Scenario; now.withComponent satisfies typeof Old34; // using withComponent
declare function Old35(scenario: Scenario, path: string, value: unknown): Scenario; now.withValue satisfies typeof Old35; // using withValue
declare function Old36(snapshot: Snapshot): string; now.writeSnapshot satisfies typeof Old36; // using writeSnapshot
type Destination<A = any, B = any, C = any, D = any> = any;
type SlotSettings<A = any, B = any, C = any, D = any> = any;
type Flows<A = any, B = any, C = any, D = any> = any;
type STANDARD_FIELDS<A = any, B = any, C = any, D = any> = any;
