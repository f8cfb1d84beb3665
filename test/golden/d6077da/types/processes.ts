import * as now from "@parkland/processes";
import { Values } from "@parkland/coupler";
import { Space } from "@parkland/coupler";
import { ClaimedDepth } from "@parkland/processes";
import { Feed } from "@parkland/processes";
import { Horizon } from "@parkland/processes";
import { LayerProperties } from "@parkland/processes";
import { NitrogenBudget } from "@parkland/processes";
import { Pedotransfer } from "@parkland/processes";
import { Retention } from "@parkland/processes";
import { RootProfile } from "@parkland/processes";
import { Roots } from "@parkland/processes";
import { SoilProfile } from "@parkland/processes";
import { Straw } from "@parkland/processes";
import { TablePoints } from "@parkland/coupler";
import { Parameter } from "@parkland/coupler";
declare class Old0 { constructor(claims: readonly Values[], { patches, layers }: Space); layersToGrant(patch: number): number; } (value: now.ClaimedDepth): Old0 => value; // reading ClaimedDepth
declare const Old1: { readonly green: 0; readonly straw: 1; readonly browse: 2; readonly pods: 3; }; now.FEED satisfies typeof Old1; // using FEED
declare const Old2: readonly ["green", "straw", "browse", "pods"]; now.FEED_CLASSES satisfies typeof Old2; // using FEED_CLASSES
declare class Old3 { nutrientsLeft: number; constructor(ports: FeedPorts, { patches }: Space); offer(patch: number, feed: number, digestibility: number, mass: number, nitrogen: number, phosphorus?: number): void; eat(patch: number, feed: number, mass: number, nitrogen: number, phosphorus?: number): number; graze(patch: number, feed: number, mass: number, nitrogen: number, phosphorus?: number): number; deliver(): void; } (value: now.Feed): Old3 => value; // reading Feed
declare interface Old5 { readonly bottom: number; readonly airDry: number; readonly wiltingPoint: number; readonly fieldCapacity: number; readonly saturation: number; readonly vanGenuchten?: { readonly residual: number; readonly alpha: number; readonly n: number; readonly conductivity: number; }; readonly sand?: number; readonly clay?: number; readonly organicCarbon?: number; readonly bulkDensity?: number; readonly pH?: number; readonly cec?: number; readonly stones?: number; } (value: now.Horizon): Old5 => value; // reading Horizon
(value: Old5): now.Horizon => value; // making Horizon
declare type Old7 = { readonly [K in "airDry" | "wiltingPoint" | "fieldCapacity" | "saturation"]: Float64Array; }; (value: now.LayerProperties): Old7 => value; // reading LayerProperties
(value: Old7): now.LayerProperties => value; // making LayerProperties
declare class Old10 { readonly forGrowth: Float64Array; readonly forExisting: Float64Array; readonly received: Float64Array; freed: number; surplus: number; constructor(organs: number); soilDemand(): number; share(uptake: number): void; } (value: now.NitrogenBudget): Old10 => value; // reading NitrogenBudget
declare const Old11: readonly ["hodnett-tomasella", "saxton-rawls"]; now.PEDOTRANSFERS satisfies typeof Old11; // using PEDOTRANSFERS
declare class Old13 { readonly saturation: number; readonly residual: number; readonly saturatedConductivity: number; suction: number; conductivity: number; logSaturation: number; constructor(saturation: number, { residual, alpha, n, conductivity }: Curve); contentAt(suction: number): number; wetTo(content: number): void; } (value: now.Retention): Old13 => value; // reading Retention
declare class Old14 { constructor(space: Space); spread(lengths: Float64Array, patch: number, length: number, rootDepth: number, thinning: number): void; } (value: now.RootProfile): Old14 => value; // reading RootProfile
declare class Old15 { constructor(parameters: Roots["parameters"], ports: RootPorts, soil: LayerProperties, space: Space); lengthOf(rootMass: number): number; locate(onlyPatch?: number): void; total(values: Values): number; claimWater(demand: number, closedCanopyDemand: number): void; claimNitrogen(demand: number): void; claimImmobile(demand: number, reach: number, available: Values, claim: Float64Array): void; } (value: now.Roots): Old15 => value; // reading Roots
declare const Old16: { readonly start: 154; readonly end: 278; }; now.SEGOU_SEASON satisfies typeof Old16; // using SEGOU_SEASON
declare const Old17: { readonly fieldCapacity: 1; readonly wiltingPoint: 160; readonly airDry: 10000; }; now.SUCTION_AT satisfies typeof Old17; // using SUCTION_AT
declare interface Old18 { readonly soil: readonly Horizon[]; readonly depthToRock?: number; } (value: now.SoilProfile): Old18 => value; // reading SoilProfile
(value: Old18): now.SoilProfile => value; // making SoilProfile
declare class Old19 { readonly stands: boolean; constructor(context: StrawContext, feed: Feed); publish(): void; offer(patch: number): void; passDay(patch: number): void; } (value: now.Straw): Old19 => value; // reading Straw
declare const Old20: { readonly heatCapacity: number; readonly latentHeat: 2500000; readonly pressure: 101325; readonly psychrometerConstant: number; readonly freezingPoint: 273.15; readonly secondsPerDay: 86400; readonly wattsPerDailyMegajoule: number; readonly saturation: (temperature: number) => number; readonly saturationSlope: (temperature: number, saturation: number) => number; readonly blackBody: (temperature: number) => number; readonly sunshine: (shortwave: number, topOfAtmosphere: number) => number; readonly netEmissivity: (vapourPressure: number, sunshine: number) => number; readonly wetEvaporation: (temperature: number, deficit: number, netRadiation: number, conductance: number) => number; }; now.air satisfies typeof Old20; // using air
declare function Old21({ soil, depthToRock }: SoilProfile, depth: number): number; now.availableWaterAbove satisfies typeof Old21; // using availableWaterAbove
declare function Old22(valueOn: (dayOfYear: number) => number): Float64Array; now.byDayOfYear satisfies typeof Old22; // using byDayOfYear
declare function Old23(distance: number, shape: number, limit?: number): number; now.cumulativeShare satisfies typeof Old23; // using cumulativeShare
declare function Old24(latitude: number, dayOfYear: number, sunHeight?: number): number; now.dayLength satisfies typeof Old24; // using dayLength
declare const Old25: (first: number, day: number) => number; now.daysFrom satisfies typeof Old25; // using daysFrom
declare function Old26(feed: string, value: TablePoints, actsWhen?: Parameter["actsWhen"]): Parameter<TablePoints>; now.digestibilityParameter satisfies typeof Old26; // using digestibilityParameter
declare function Old27(latitude: number): Float64Array; now.extraterrestrialByDay satisfies typeof Old27; // using extraterrestrialByDay
declare function Old28(latitude: number, dayOfYear: number): number; now.extraterrestrialRadiation satisfies typeof Old28; // using extraterrestrialRadiation
declare function Old30(given: Pick<Horizon, "bottom" | "stones"> & Partial<Analysis> & Pick<Analysis, "sand" | "clay">, method?: Pedotransfer): Horizon; now.horizonFromTexture satisfies typeof Old30; // using horizonFromTexture
declare function Old31(dayOfYear: number, first: number, end: number): boolean; now.isInSeason satisfies typeof Old31; // using isInSeason
declare function Old32(atReference: number, inDimLight: number, relativeLight: number): number; now.lightUseEfficiency satisfies typeof Old32; // using lightUseEfficiency
declare function Old33(stressDays: number, transpirationRatio: number, threshold: number): number; now.nextStressDays satisfies typeof Old33; // using nextStressDays
declare function Old34(concentration: number, minimum: number, optimum: number): number; now.nitrogenFactor satisfies typeof Old34; // using nitrogenFactor
declare function Old35({ soil, depthToRock }: SoilProfile, from: number, to: number): number; now.organicCarbonBetween satisfies typeof Old35; // using organicCarbonBetween
declare function Old36(maxNitrogen: number, phosphorus: number, minPhosphorusToNitrogen: number): number; now.phosphorusCappedNitrogen satisfies typeof Old36; // using phosphorusCappedNitrogen
declare function Old37({ seasons, monthlyRain }: { readonly seasons?: unknown; readonly monthlyRain?: readonly number[]; }, first: number, end: number): string | undefined; now.rainOutsideSeason satisfies typeof Old37; // using rainOutsideSeason
declare function Old38(site: SoilProfile, space: Space): Retention[]; now.retentionByLayer satisfies typeof Old38; // using retentionByLayer
declare function Old39(suffix: string, printed: { length: number; transpiration: number; water: number; nitrogen: number; }): { specificRootLength: import("@parkland/coupler").Parameter<number>; characteristicTranspiration: import("@parkland/coupler").Parameter<number>; maxWaterUptake: import("@parkland/coupler").Parameter<number>; maxNitrogenUptake: import("@parkland/coupler").Parameter<number>; diffusionThreshold: import("@parkland/coupler").Parameter<number>; }; now.rootParameters satisfies typeof Old39; // using rootParameters
declare function Old40({ soil }: SoilProfile, { layers, depth }: Space): LayerProperties; now.soilByLayer satisfies typeof Old40; // using soilByLayer
declare function Old41(stands: boolean): { standingStraw: import("@parkland/coupler").Parameter<boolean>; strawFall: import("@parkland/coupler").Parameter<number>; strawFallByRain: import("@parkland/coupler").Parameter<number>; strawBrittleAfter: import("@parkland/coupler").Parameter<number>; strawWeathering: import("@parkland/coupler").Parameter<number>; strawWeatheringByRain: import("@parkland/coupler").Parameter<number>; weatheredStrawNitrogen: import("@parkland/coupler").Parameter<number>; strawDigestibility: import("@parkland/coupler").Parameter<import("@parkland/coupler").TablePoints>; }; now.strawParameters satisfies typeof Old41; // using strawParameters
declare const Old42: (day: number) => number; now.wrapDay satisfies typeof Old42; // using wrapDay
type FeedPorts<A = any, B = any, C = any, D = any> = any;
type PEDOTRANSFERS<A = any, B = any, C = any, D = any> = any;
type Curve<A = any, B = any, C = any, D = any> = any;
type RootPorts<A = any, B = any, C = any, D = any> = any;
type StrawContext<A = any, B = any, C = any, D = any> = any;
type Analysis<A = any, B = any, C = any, D = any> = any;
