import * as now from "@parkland/weather";
import { Climate } from "@parkland/weather";
import { WeatherSeries } from "@parkland/quantities";
declare interface Old0 { readonly latitude?: number; readonly rain: Monthly; readonly rainDays: Monthly; readonly tmin?: Monthly; readonly tmax?: Monthly; readonly radiation?: Monthly; readonly vapourPressure?: Monthly; readonly wind?: Monthly; readonly spread?: PartialSpread; } (value: now.Climate): Old0 => value; // reading Climate
(value: Old0): now.Climate => value; // making Climate
declare function Old3(records: WeatherSeries, latitude?: number | undefined): Climate; now.fitClimate satisfies typeof Old3; // using fitClimate
type Monthly<A = any, B = any, C = any, D = any> = any;
type PartialSpread<A = any, B = any, C = any, D = any> = any;
