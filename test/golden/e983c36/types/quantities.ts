import * as now from "@parkland/quantities";
import { Values } from "@parkland/coupler";
import { Space } from "@parkland/coupler";
import { ClaimedDepth } from "@parkland/quantities";
import { Environment } from "@parkland/quantities";
import { Component } from "@parkland/quantities";
import { Parameters } from "@parkland/coupler";
import { StateVariables } from "@parkland/coupler";
import { ComponentContext } from "@parkland/coupler";
import { Context } from "@parkland/quantities";
import { Site } from "@parkland/quantities";
import { WeatherSeries } from "@parkland/quantities";
import { Horizon } from "@parkland/quantities";
import { LayerProperties } from "@parkland/quantities";
import { Measurement } from "@parkland/quantities";
import { NamedSoil } from "@parkland/quantities";
import { NitrogenBudget } from "@parkland/quantities";
import { Retention } from "@parkland/quantities";
import { Roots } from "@parkland/quantities";
import { RowLabel } from "@parkland/quantities";
import { Slot } from "@parkland/quantities";
import { WeatherVariable } from "@parkland/quantities";
import { Element } from "@parkland/coupler";
import { Parameter } from "@parkland/coupler";
declare class Old1 { constructor(claims: readonly Values[], { patches, layers }: Space); layersToGrant(patch: number): number; } (value: now.ClaimedDepth): Old1 => value; // reading ClaimedDepth
declare type Old2 = AnyComponent<Environment>; (value: now.Component): Old2 => value; // reading Component
(value: Old2): now.Component => value; // making Component
declare type Old3<P extends Parameters, S extends StateVariables, T> = ComponentContext<Environment, P, S, T>; (value: now.Context<any, any, any>): Old3<any, any, any> => value; // reading Context
(value: Old3<any, any, any>): now.Context<any, any, any> => value; // making Context
declare const Old4: readonly ["radiation", "vapourPressure", "wind"]; now.ESTIMABLE satisfies typeof Old4; // using ESTIMABLE
declare interface Old5 { readonly site: Site; readonly seed: number; readonly records?: WeatherSeries; } (value: now.Environment): Old5 => value; // reading Environment
(value: Old5): now.Environment => value; // making Environment
declare interface Old8 { readonly bottom: number; readonly airDry: number; readonly wiltingPoint: number; readonly fieldCapacity: number; readonly saturation: number; readonly vanGenuchten?: { readonly residual: number; readonly alpha: number; readonly n: number; readonly conductivity: number; }; } (value: now.Horizon): Old8 => value; // reading Horizon
(value: Old8): now.Horizon => value; // making Horizon
declare const Old10: { readonly leaf: 0; readonly wood: 1; readonly fineRoot: 2; readonly woodyRoot: 3; }; now.LITTER satisfies typeof Old10; // using LITTER
declare const Old11: readonly ["leaf", "wood", "fineRoot", "woodyRoot"]; now.LITTER_CLASSES satisfies typeof Old11; // using LITTER_CLASSES
declare type Old12 = { readonly [K in "airDry" | "wiltingPoint" | "fieldCapacity" | "saturation"]: Float64Array; }; (value: now.LayerProperties): Old12 => value; // reading LayerProperties
(value: Old12): now.LayerProperties => value; // making LayerProperties
declare const Old14: readonly ["rain", "tmin", "tmax", "radiation", "vapourPressure", "wind", "sunshine", "dewPoint", "humidityMax", "humidityMin", "humidity", "vapourDeficit", "temperature"]; now.MEASUREMENTS satisfies typeof Old14; // using MEASUREMENTS
declare interface Old17 { readonly id: string; readonly description: string; readonly horizons: readonly Horizon[]; } (value: now.NamedSoil): Old17 => value; // reading NamedSoil
(value: Old17): now.NamedSoil => value; // making NamedSoil
declare class Old18 { readonly forGrowth: Float64Array; readonly forExisting: Float64Array; readonly received: Float64Array; freed: number; surplus: number; constructor(organs: number); soilDemand(): number; share(uptake: number): void; } (value: now.NitrogenBudget): Old18 => value; // reading NitrogenBudget
declare const Old19: readonly ["tree", "grass"]; now.PLANTS satisfies typeof Old19; // using PLANTS
declare const Old21: readonly ["date", "year", "month", "day", "dayOfYear", "hour", "station", "latitude", "altitude"]; now.ROW_LABELS satisfies typeof Old21; // using ROW_LABELS
declare class Old22 { readonly saturation: number; readonly residual: number; readonly saturatedConductivity: number; suction: number; conductivity: number; logSaturation: number; constructor(saturation: number, { residual, alpha, n, conductivity }: Curve); contentAt(suction: number): number; wetTo(content: number): void; } (value: now.Retention): Old22 => value; // reading Retention
declare class Old23 { constructor(parameters: Roots["parameters"], ports: RootPorts, soil: LayerProperties, space: Space); lengthOf(rootMass: number): number; locate(onlyPatch?: number): void; total(values: Values): number; claimWater(demand: number, closedCanopyDemand: number): void; claimNitrogen(demand: number): void; } (value: now.Roots): Old23 => value; // reading Roots
declare const Old25: readonly ["weather", "evaporation", "radiation", "soil-water", "soil-nutrients", "tree", "grass", "management"]; now.SLOTS satisfies typeof Old25; // using SLOTS
declare const Old26: { readonly fieldCapacity: 1; readonly wiltingPoint: 160; readonly airDry: 10000; }; now.SUCTION_AT satisfies typeof Old26; // using SUCTION_AT
declare interface Old27 { readonly latitude: number; readonly altitude: number; readonly soil: readonly Horizon[]; } (value: now.Site): Old27 => value; // reading Site
(value: Old27): now.Site => value; // making Site
declare const Old29: readonly ["tree"]; now.TREES satisfies typeof Old29; // using TREES
declare const Old30: Readonly<Record<WeatherVariable, string>>; now.WEATHER_UNITS satisfies typeof Old30; // using WEATHER_UNITS
declare const Old31: readonly ["rain", "tmin", "tmax", "radiation", "vapourPressure", "wind"]; now.WEATHER_VARIABLES satisfies typeof Old31; // using WEATHER_VARIABLES
declare interface Old32 { readonly source: string; readonly first: number; readonly last: number; readonly columns: { readonly [V in WeatherVariable]?: Float64Array; }; readonly latitude?: number; readonly altitude?: number; readonly notes?: readonly string[]; readonly origin?: { readonly files: readonly string[]; readonly file: Uint16Array; readonly line: Uint32Array; }; readonly filled?: { readonly [V in WeatherVariable]?: Uint8Array; }; readonly doubts?: readonly { readonly variable: WeatherVariable; readonly message: string; }[]; readonly remedies?: { readonly [V in WeatherVariable]?: string; }; readonly estimable?: readonly WeatherVariable[]; } (value: now.WeatherSeries): Old32 => value; // reading WeatherSeries
(value: Old32): now.WeatherSeries => value; // making WeatherSeries
declare const Old35: { readonly heatCapacity: number; readonly latentHeat: 2500000; readonly pressure: 101325; readonly psychrometerConstant: number; readonly freezingPoint: 273.15; readonly secondsPerDay: 86400; readonly wattsPerDailyMegajoule: number; readonly saturation: (temperature: number) => number; readonly saturationSlope: (temperature: number, saturation: number) => number; readonly blackBody: (temperature: number) => number; readonly sunshine: (shortwave: number, topOfAtmosphere: number) => number; readonly netEmissivity: (vapourPressure: number, sunshine: number) => number; readonly wetEvaporation: (temperature: number, deficit: number, netRadiation: number, conductance: number) => number; }; now.air satisfies typeof Old35; // using air
declare function Old42(valueOn: (dayOfYear: number) => number): Float64Array; now.byDayOfYear satisfies typeof Old42; // using byDayOfYear
declare const Old43: Element; now.carbon satisfies typeof Old43; // using carbon
declare function Old48(distance: number, shape: number, limit?: number): number; now.cumulativeShare satisfies typeof Old48; // using cumulativeShare
declare function Old49(latitude: number, dayOfYear: number, sunHeight?: number): number; now.dayLength satisfies typeof Old49; // using dayLength
declare const Old52: { readonly element: Element; readonly content: 0.5; }; now.dryMatter satisfies typeof Old52; // using dryMatter
declare function Old53(latitude: number): Float64Array; now.extraterrestrialByDay satisfies typeof Old53; // using extraterrestrialByDay
declare function Old54(latitude: number, dayOfYear: number): number; now.extraterrestrialRadiation satisfies typeof Old54; // using extraterrestrialRadiation
declare function Old78(columns: WeatherSeries["columns"], variable: WeatherVariable, index: number): string | undefined; now.impossibleValue satisfies typeof Old78; // using impossibleValue
declare function Old80(value: unknown): value is Component; now.isComponent satisfies typeof Old80; // using isComponent
declare function Old81(dayOfYear: number, first: number, end: number): boolean; now.isInSeason satisfies typeof Old81; // using isInSeason
declare function Old91(stressDays: number, transpirationRatio: number, threshold: number): number; now.nextStressDays satisfies typeof Old91; // using nextStressDays
declare const Old92: Element; now.nitrogen satisfies typeof Old92; // using nitrogen
declare function Old95(concentration: number, minimum: number, optimum: number): number; now.nitrogenFactor satisfies typeof Old95; // using nitrogenFactor
declare const Old103: Element; now.phosphorus satisfies typeof Old103; // using phosphorus
declare function Old104(maxNitrogen: number, phosphorus: number, minPhosphorusToNitrogen: number): number; now.phosphorusCappedNitrogen satisfies typeof Old104; // using phosphorusCappedNitrogen
declare function Old110({ origin, source }: Pick<WeatherSeries, "origin" | "source">, index: number): string; now.placeOfDay satisfies typeof Old110; // using placeOfDay
declare const Old112: Element; now.potassium satisfies typeof Old112; // using potassium
declare function Old121(site: Site, space: Space): Retention[]; now.retentionByLayer satisfies typeof Old121; // using retentionByLayer
declare function Old126(suffix: string, printed: { length: number; transpiration: number; water: number; nitrogen: number; }): { specificRootLength: import("@parkland/coupler").Parameter<number>; characteristicTranspiration: import("@parkland/coupler").Parameter<number>; maxWaterUptake: import("@parkland/coupler").Parameter<number>; maxNitrogenUptake: import("@parkland/coupler").Parameter<number>; diffusionThreshold: import("@parkland/coupler").Parameter<number>; }; now.rootParameters satisfies typeof Old126; // using rootParameters
declare function Old135({ soil }: Site, { layers, depth }: Space): LayerProperties; now.soilByLayer satisfies typeof Old135; // using soilByLayer
declare const Old142: readonly NamedSoil[]; now.soils satisfies typeof Old142; // using soils
declare const Old165: Element; now.water satisfies typeof Old165; // using water
type AnyComponent<A = any, B = any, C = any, D = any> = any;
type MEASUREMENTS<A = any, B = any, C = any, D = any> = any;
type Curve<A = any, B = any, C = any, D = any> = any;
type RootPorts<A = any, B = any, C = any, D = any> = any;
type ROW_LABELS<A = any, B = any, C = any, D = any> = any;
type SLOTS<A = any, B = any, C = any, D = any> = any;
type WEATHER_VARIABLES<A = any, B = any, C = any, D = any> = any;
