import * as now from "@parkland/formats";
import { FseRun } from "@parkland/formats";
import { FseProject } from "@parkland/formats";
import { Scenario } from "@parkland/models";
import { InputFile } from "@parkland/formats";
import { Climate } from "@parkland/weather";
import { Normals } from "@parkland/formats";
import { ScenarioFile } from "@parkland/formats";
import { WeatherSeries } from "@parkland/quantities";
import { WeatherReading } from "@parkland/formats";
import { RunEvent } from "@parkland/models";
declare interface Old0 { readonly runs: readonly FseRun[]; readonly resultsName: string; readonly warnings: readonly string[]; } (value: now.FseProject): Old0 => value; // reading FseProject
(value: Old0): now.FseProject => value; // making FseProject
declare interface Old1 { readonly scenario: Scenario; readonly timer: Timer; readonly changes: readonly string[]; locate(error: unknown): unknown; } (value: now.FseRun): Old1 => value; // reading FseRun
(value: Old1): now.FseRun => value; // making FseRun
declare interface Old2 { readonly name: string; readonly bytes: Uint8Array; readonly optional?: boolean; } (value: now.InputFile): Old2 => value; // reading InputFile
(value: Old2): now.InputFile => value; // making InputFile
declare const Old3: { readonly weatherBytes: number; readonly unpackedBytes: number; readonly settingsBytes: 1000000; readonly weatherFiles: 5000; readonly weatherYears: 5000; readonly lines: 3000000; readonly lineLength: 100000; readonly cells: 30000000; readonly yamlNesting: 32; readonly yamlAliases: 200; readonly reruns: 1000; readonly fseValues: 200000; }; now.LIMITS satisfies typeof Old3; // using LIMITS
declare interface Old4 { readonly name: string; readonly latitude: number; readonly altitude: number; readonly climate: Climate; } (value: now.Normals): Old4 => value; // reading Normals
(value: Old4): now.Normals => value; // making Normals
declare interface Old6 { readonly scenario: Scenario; locate(error: unknown): unknown; } (value: now.ScenarioFile): Old6 => value; // reading ScenarioFile
(value: Old6): now.ScenarioFile => value; // making ScenarioFile
declare interface Old7 { readonly series: WeatherSeries; readonly formats: readonly string[]; readonly station?: string; readonly headings: Readings["headings"]; readonly unusedHeadings: readonly string[]; readonly suspects: readonly Suspects[]; } (value: now.WeatherReading): Old7 => value; // reading WeatherReading
(value: Old7): now.WeatherReading => value; // making WeatherReading
declare function Old8(name: string, bytes: number, limit: number, remedy: string): void; now.checkSize satisfies typeof Old8; // using checkSize
declare function Old9(files: readonly { readonly name: string; readonly size: number; }[]): void; now.checkWeatherSize satisfies typeof Old9; // using checkWeatherSize
declare function Old10(value: string | number | undefined): string; now.csvCell satisfies typeof Old10; // using csvCell
declare function Old11(values: readonly (string | number | undefined)[]): string; now.csvRow satisfies typeof Old11; // using csvRow
declare function Old12(bytes: Uint8Array): string; now.decodeText satisfies typeof Old12; // using decodeText
declare function Old13(files: readonly InputFile[], settings?: Settings, site?: Settings): Promise<WeatherReading>; now.inspectWeather satisfies typeof Old13; // using inspectWeather
declare function Old14(series: WeatherSeries): { variables: { variable: "radiation" | "rain" | "tmax" | "tmin" | "vapourPressure" | "wind"; unit: string; lowest: number; mean: number; highest: number; gaps: string | undefined; }[]; absentDays: string | undefined; yearlyRain: { year: number; rain: number; daysLacking: number; }[]; }; now.overviewOf satisfies typeof Old14; // using overviewOf
declare function Old15(text: string): Promise<unknown>; now.parseValue satisfies typeof Old15; // using parseValue
declare function Old16(control: InputFile, open: (name: string) => InputFile | undefined): FseProject; now.readFseProject satisfies typeof Old16; // using readFseProject
declare function Old18(name: string, bytes: Uint8Array): Promise<ScenarioFile>; now.readScenarioFile satisfies typeof Old18; // using readScenarioFile
declare function Old19(files: readonly InputFile[], settings?: Settings, site?: Settings): Promise<WeatherSeries>; now.readWeather satisfies typeof Old19; // using readWeather
declare function Old20({ timer, changes }: FseRun, number: number): (event: RunEvent) => string; now.resultsTable satisfies typeof Old20; // using resultsTable
declare function Old21({ first, last, columns, origin }: WeatherSeries): string; now.weatherCsv satisfies typeof Old21; // using weatherCsv
declare function Old22(scenario: Scenario, { latitude, altitude, climate }: Normals): Scenario; now.withNormals satisfies typeof Old22; // using withNormals
declare function Old23(scenario: Scenario): Promise<string>; now.writeScenarioFile satisfies typeof Old23; // using writeScenarioFile
type Timer<A = any, B = any, C = any, D = any> = any;
type Readings<A = any, B = any, C = any, D = any> = any;
type Suspects<A = any, B = any, C = any, D = any> = any;
type Settings<A = any, B = any, C = any, D = any> = any;
