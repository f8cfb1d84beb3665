import * as now from "@parkland/tree";
import { TowerFluxes } from "@parkland/tree";
import { Site } from "@parkland/quantities";
import { TowerStand } from "@parkland/tree";
import { TowerWeather } from "@parkland/tree";
declare interface Old0 { readonly leafArea: number; readonly evapotranspiration: number; readonly grossUptake: number; readonly netUptake: number; } (value: now.TowerFluxes): Old0 => value; // reading TowerFluxes
(value: Old0): now.TowerFluxes => value; // making TowerFluxes
declare interface Old1 { readonly site: Site; readonly parameters: Readonly<Record<string, unknown>>; readonly biomass: number; readonly leafArea: number | "full" | "seasonal"; readonly openWater: { readonly albedo: number; readonly conductance: number; }; } (value: now.TowerStand): Old1 => value; // reading TowerStand
(value: Old1): now.TowerStand => value; // making TowerStand
declare interface Old2 { readonly day: number; readonly seconds: number; readonly temperature: number; readonly shortwave: number; readonly longwave: number; readonly deficit: number; readonly rain: number; readonly soilMoisture: number; } (value: now.TowerWeather): Old2 => value; // reading TowerWeather
(value: Old2): now.TowerWeather => value; // making TowerWeather
declare function Old5(records: readonly TowerWeather[], stand: TowerStand): TowerFluxes[]; now.towerFluxes satisfies typeof Old5; // using towerFluxes
