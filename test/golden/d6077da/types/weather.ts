import * as now from "@parkland/weather";
import { Climate } from "@parkland/weather";
import { Location } from "@parkland/weather";
import { WeatherSeries } from "@parkland/quantities";
import { RainySeason } from "@parkland/quantities";
import { ParameterSet } from "@parkland/coupler";
import { Site } from "@parkland/quantities";
declare interface Old0 { readonly latitude?: number; readonly rain: Monthly; readonly rainDays: Monthly; readonly tmin?: Monthly; readonly tmax?: Monthly; readonly radiation?: Monthly; readonly vapourPressure?: Monthly; readonly wind?: Monthly; readonly spread?: PartialSpread; } (value: now.Climate): Old0 => value; // reading Climate
(value: Old0): now.Climate => value; // making Climate
declare interface Old2 { readonly place: Place; readonly latitude: number; readonly distance?: number; } (value: now.Location): Old2 => value; // reading Location
(value: Old2): now.Location => value; // making Location
declare function Old5(given: unknown): Location | undefined; now.findLocation satisfies typeof Old5; // using findLocation
declare function Old6(records: WeatherSeries, latitude?: number | undefined): Climate; now.fitClimate satisfies typeof Old6; // using fitClimate
declare function Old11(id: unknown): Place | undefined; now.placeNamed satisfies typeof Old11; // using placeNamed
declare function Old12(): readonly Place[]; now.places satisfies typeof Old12; // using places
declare function Old13(monthlyRain: readonly number[]): number; now.rainYearStart satisfies typeof Old13; // using rainYearStart
declare function Old14(monthlyRain: readonly number[], latitude: number): RainySeason[]; now.rainySeasons satisfies typeof Old14; // using rainySeasons
declare function Old17(place: Place, use: string): ParameterSet; now.settingsAt satisfies typeof Old17; // using settingsAt
declare function Old18(use: string, parameters: Readonly<Record<string, unknown>>, { latitude, place }: Pick<Site, "latitude" | "place">, records?: WeatherSeries): UsualRain | undefined; now.usualRain satisfies typeof Old18; // using usualRain
type Monthly<A = any, B = any, C = any, D = any> = any;
type PartialSpread<A = any, B = any, C = any, D = any> = any;
type Place<A = any, B = any, C = any, D = any> = any;
type UsualRain<A = any, B = any, C = any, D = any> = any;
