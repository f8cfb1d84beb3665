import * as now from "@parkland/quantities";
import { Environment } from "@parkland/quantities";
import { Component } from "@parkland/quantities";
import { Parameters } from "@parkland/coupler";
import { StateVariables } from "@parkland/coupler";
import { ComponentContext } from "@parkland/coupler";
import { Context } from "@parkland/quantities";
import { Site } from "@parkland/quantities";
import { WeatherSeries } from "@parkland/quantities";
import { SlowPools } from "@parkland/quantities";
import { Measurement } from "@parkland/quantities";
import { Horizon } from "@parkland/processes";
import { NamedSoil } from "@parkland/quantities";
import { RainySeason } from "@parkland/quantities";
import { RowLabel } from "@parkland/quantities";
import { Slot } from "@parkland/quantities";
import { WeatherVariable } from "@parkland/quantities";
import { Element } from "@parkland/coupler";
declare type Old1 = AnyComponent<Environment>; (value: now.Component): Old1 => value; // reading Component
(value: Old1): now.Component => value; // making Component
declare type Old2<P extends Parameters, S extends StateVariables, T> = ComponentContext<Environment, P, S, T>; (value: now.Context<any, any, any>): Old2<any, any, any> => value; // reading Context
(value: Old2<any, any, any>): now.Context<any, any, any> => value; // making Context
declare const Old3: readonly ["radiation", "vapourPressure", "wind"]; now.ESTIMABLE satisfies typeof Old3; // using ESTIMABLE
declare interface Old4 { readonly site: Site; readonly seed: number; readonly records?: WeatherSeries; readonly spinUp?: (pools: SlowPools) => void; } (value: now.Environment): Old4 => value; // reading Environment
(value: Old4): now.Environment => value; // making Environment
declare const Old6: { readonly leaf: 0; readonly wood: 1; readonly fineRoot: 2; readonly woodyRoot: 3; }; now.LITTER satisfies typeof Old6; // using LITTER
declare const Old7: readonly ["leaf", "wood", "fineRoot", "woodyRoot"]; now.LITTER_CLASSES satisfies typeof Old7; // using LITTER_CLASSES
declare const Old8: readonly ["rain", "tmin", "tmax", "radiation", "vapourPressure", "wind", "sunshine", "dewPoint", "humidityMax", "humidityMin", "humidity", "vapourDeficit", "temperature"]; now.MEASUREMENTS satisfies typeof Old8; // using MEASUREMENTS
declare interface Old10 { readonly id: string; readonly description: string; readonly horizons: readonly Horizon[]; } (value: now.NamedSoil): Old10 => value; // reading NamedSoil
(value: Old10): now.NamedSoil => value; // making NamedSoil
declare const Old11: readonly ["tree", "grass", "crop"]; now.PLANTS satisfies typeof Old11; // using PLANTS
declare const Old13: readonly ["date", "year", "month", "day", "dayOfYear", "hour", "station", "latitude", "altitude"]; now.ROW_LABELS satisfies typeof Old13; // using ROW_LABELS
declare interface Old14 { readonly start: number; readonly end: number; } (value: now.RainySeason): Old14 => value; // reading RainySeason
(value: Old14): now.RainySeason => value; // making RainySeason
declare const Old16: readonly ["weather", "evaporation", "radiation", "soil-water", "soil-nutrients", "tree", "grass", "crop", "herd", "management"]; now.SLOTS satisfies typeof Old16; // using SLOTS
declare interface Old17 { readonly latitude: number; readonly altitude: number; readonly soil: readonly Horizon[]; readonly depthToRock?: number; readonly place?: string; readonly seasons?: readonly RainySeason[]; readonly monthlyRain?: readonly number[]; } (value: now.Site): Old17 => value; // reading Site
(value: Old17): now.Site => value; // making Site
declare interface Old19 { jumpToBalance(memory: number, patchAge: number): void; restoreCarbon(): void; } (value: now.SlowPools): Old19 => value; // reading SlowPools
(value: Old19): now.SlowPools => value; // making SlowPools
declare const Old20: readonly ["tree"]; now.TREES satisfies typeof Old20; // using TREES
declare const Old21: Readonly<Record<WeatherVariable, string>>; now.WEATHER_UNITS satisfies typeof Old21; // using WEATHER_UNITS
declare const Old22: readonly ["rain", "tmin", "tmax", "radiation", "vapourPressure", "wind"]; now.WEATHER_VARIABLES satisfies typeof Old22; // using WEATHER_VARIABLES
declare interface Old23 { readonly source: string; readonly first: number; readonly last: number; readonly columns: { readonly [V in WeatherVariable]?: Float64Array; }; readonly latitude?: number; readonly longitude?: number; readonly altitude?: number; readonly notes?: readonly string[]; readonly notedDays?: Readonly<Record<string, readonly Uint8Array[]>>; readonly origin?: { readonly files: readonly string[]; readonly file: Uint16Array; readonly line: Uint32Array; }; readonly filled?: { readonly [V in WeatherVariable]?: Uint8Array; }; readonly doubts?: readonly { readonly variable: WeatherVariable; readonly message: string; readonly level?: "caution" | "serious"; readonly code?: string; readonly days?: readonly number[]; }[]; readonly written?: { readonly [V in WeatherVariable]?: { name: string; factor: number; offset?: number; }; }; readonly remedies?: { readonly [V in WeatherVariable]?: string; }; readonly estimable?: readonly WeatherVariable[]; } (value: now.WeatherSeries): Old23 => value; // reading WeatherSeries
(value: Old23): now.WeatherSeries => value; // making WeatherSeries
declare const Old36: Element; now.carbon satisfies typeof Old36; // using carbon
declare const Old47: { readonly element: Element; readonly content: 0.5; }; now.dryMatter satisfies typeof Old47; // using dryMatter
declare const Old92: { supplementDryMatter: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "outside"; readonly to: "herd"; }; }; supplementNitrogen: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "outside"; readonly to: "herd"; }; }; supplementPhosphorus: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "outside"; readonly to: "herd"; }; }; exportedDungDryMatter: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; exportedDungNitrogen: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; exportedDungPhosphorus: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; exportedUrineNitrogen: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; animalCarbonIn: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "outside"; readonly to: "herd"; }; }; animalNitrogenIn: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "outside"; readonly to: "herd"; }; }; animalCarbonOut: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; animalNitrogenOut: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; animalPhosphorusOut: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; herdRespiration: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; }; methane: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; readonly report: { readonly daily: "methane"; readonly yearly: { readonly methane: "sum"; }; }; }; urineVolatilisation: { readonly unit: "kg/ha/d"; readonly shape: "field"; readonly kind: "flux"; readonly name: string; readonly description: string; readonly flow: { readonly element: Element; readonly content?: number; readonly from: "herd"; readonly to: "outside"; }; readonly report: { readonly yearly: { readonly urineVolatilisation: "sum"; }; readonly labels: { readonly urineVolatilisation: "Nitrogen lost from urine"; }; }; }; }; now.herdFlows satisfies typeof Old92; // using herdFlows
declare function Old93(columns: WeatherSeries["columns"], variable: WeatherVariable, index: number, written?: WeatherSeries["written"]): string | undefined; now.impossibleValue satisfies typeof Old93; // using impossibleValue
declare function Old95(value: unknown): value is Component; now.isComponent satisfies typeof Old95; // using isComponent
declare const Old105: Element; now.nitrogen satisfies typeof Old105; // using nitrogen
declare const Old116: Element; now.phosphorus satisfies typeof Old116; // using phosphorus
declare function Old122({ origin, source }: Pick<WeatherSeries, "origin" | "source">, index: number): string; now.placeOfDay satisfies typeof Old122; // using placeOfDay
declare const Old124: Element; now.potassium satisfies typeof Old124; // using potassium
declare const Old154: readonly NamedSoil[]; now.soils satisfies typeof Old154; // using soils
declare const Old186: Element; now.water satisfies typeof Old186; // using water
type AnyComponent<A = any, B = any, C = any, D = any> = any;
type MEASUREMENTS<A = any, B = any, C = any, D = any> = any;
type ROW_LABELS<A = any, B = any, C = any, D = any> = any;
type SLOTS<A = any, B = any, C = any, D = any> = any;
type WEATHER_VARIABLES<A = any, B = any, C = any, D = any> = any;
