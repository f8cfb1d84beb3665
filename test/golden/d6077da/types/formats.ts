import * as now from "@parkland/formats";
import { Cases } from "@parkland/formats";
import { FseRun } from "@parkland/formats";
import { FseProject } from "@parkland/formats";
import { Scenario } from "@parkland/models";
import { InputFile } from "@parkland/formats";
import { Climate } from "@parkland/weather";
import { Normals } from "@parkland/formats";
import { ObservationOptions } from "@parkland/formats";
import { Step } from "@parkland/coupler";
import { Column } from "@parkland/coupler";
import { Observed } from "@parkland/formats";
import { Observations } from "@parkland/formats";
import { ScenarioFile } from "@parkland/formats";
import { Sheet } from "@parkland/formats";
import { SoilFile } from "@parkland/formats";
import { TableColumn } from "@parkland/formats";
import { TableRow } from "@parkland/formats";
import { Table } from "@parkland/formats";
import { InputError } from "@parkland/coupler";
import { TableOptions } from "@parkland/formats";
import { TowerRecord } from "@parkland/formats";
import { TowerFile } from "@parkland/formats";
import { WeatherSeries } from "@parkland/quantities";
import { WeatherReading } from "@parkland/formats";
import { Bmi } from "@parkland/models";
import { Notice } from "@parkland/coupler";
import { Component } from "@parkland/coupler";
import { RunEvent } from "@parkland/models";
import { Summary } from "@parkland/models";
declare interface Old0 { readonly paths: readonly string[]; readonly levels: readonly Readonly<Record<string, unknown>>[]; readonly notes: readonly string[]; } (value: now.Cases): Old0 => value; // reading Cases
(value: Old0): now.Cases => value; // making Cases
declare interface Old1 { readonly runs: readonly FseRun[]; readonly resultsName: string; readonly warnings: readonly string[]; } (value: now.FseProject): Old1 => value; // reading FseProject
(value: Old1): now.FseProject => value; // making FseProject
declare interface Old2 { readonly scenario: Scenario; readonly timer: Timer; readonly changes: readonly string[]; locate(error: unknown): unknown; } (value: now.FseRun): Old2 => value; // reading FseRun
(value: Old2): now.FseRun => value; // making FseRun
declare interface Old3 { readonly name: string; readonly bytes: Uint8Array; readonly optional?: boolean; } (value: now.InputFile): Old3 => value; // reading InputFile
(value: Old3): now.InputFile => value; // making InputFile
declare const Old4: { readonly weatherBytes: number; readonly unpackedBytes: number; readonly settingsBytes: 1000000; readonly weatherFiles: 5000; readonly weatherYears: 5000; readonly lines: 3000000; readonly lineLength: 100000; readonly cells: 30000000; readonly yamlNesting: 32; readonly yamlAliases: 200; readonly yamlAliasedValues: 100000; readonly reruns: 1000; readonly fseValues: 200000; }; now.LIMITS satisfies typeof Old4; // using LIMITS
declare interface Old5 { readonly name: string; readonly latitude: number; readonly altitude: number; readonly climate: Climate; } (value: now.Normals): Old5 => value; // reading Normals
(value: Old5): now.Normals => value; // making Normals
declare interface Old6 { readonly columns?: NamedColumns; readonly where?: readonly string[]; readonly skipYears?: number; } (value: now.ObservationOptions): Old6 => value; // reading ObservationOptions
(value: Old6): now.ObservationOptions => value; // making ObservationOptions
declare interface Old8 { readonly column: string; readonly value: number; readonly when: number; readonly year: number; readonly line: number; readonly case: number; } (value: now.Observed): Old8 => value; // reading Observed
(value: Old8): now.Observed => value; // making Observed
declare interface Old10 { readonly scenario: Scenario; locate(error: unknown): unknown; } (value: now.ScenarioFile): Old10 => value; // reading ScenarioFile
(value: Old10): now.ScenarioFile => value; // making ScenarioFile
declare interface Old11 { readonly name: string; readonly headingRows: number; readonly widths: readonly number[]; readonly rows: readonly (readonly (string | number | Date | undefined)[])[]; } (value: now.Sheet): Old11 => value; // reading Sheet
(value: Old11): now.Sheet => value; // making Sheet
declare interface Old12 { readonly site: { readonly soil: readonly GivenHorizon[]; readonly depthToRock?: number; }; readonly notes: readonly string[]; } (value: now.SoilFile): Old12 => value; // reading SoilFile
(value: Old12): now.SoilFile => value; // making SoilFile
declare interface Old14 { readonly index: number; readonly heading: string; readonly name: string; readonly unit?: string; readonly datePart?: DatePart; } (value: now.TableColumn): Old14 => value; // reading TableColumn
(value: Old14): now.TableColumn => value; // making TableColumn
declare interface Old15 { knows(name: string): boolean; readonly example?: string; readonly keepsTotals?: boolean; readonly onlyKnown?: boolean; readonly sheet?: string; } (value: now.TableOptions): Old15 => value; // reading TableOptions
(value: Old15): now.TableOptions => value; // making TableOptions
declare interface Old16 { readonly cells: readonly string[]; readonly line: number; } (value: now.TableRow): Old16 => value; // reading TableRow
(value: Old16): now.TableRow => value; // making TableRow
declare interface Old17 { readonly file: string; readonly records: readonly TowerRecord[]; readonly soilSensors: readonly string[]; readonly hasQualityFlags: boolean; readonly notes: readonly string[]; } (value: now.TowerFile): Old17 => value; // reading TowerFile
(value: Old17): now.TowerFile => value; // making TowerFile
declare interface Old19 { readonly series: WeatherSeries; readonly formats: readonly string[]; readonly station?: string; readonly headings: Readings["headings"]; readonly unusedHeadings: readonly string[]; readonly suspects: readonly Suspects[]; } (value: now.WeatherReading): Old19 => value; // reading WeatherReading
(value: Old19): now.WeatherReading => value; // making WeatherReading
declare function Old20(bmi: Bmi, line: string, load: Load): Promise<string>; now.answerBmiCall satisfies typeof Old20; // using answerBmiCall
declare const Old21: () => { models: { [k: string]: { [k: string]: string; }; }; kinds: { [k: string]: "own" | "published"; }; components: { [k: string]: string[]; }; sites: string[]; soils: string[]; }; now.catalogueNames satisfies typeof Old21; // using catalogueNames
declare function Old22(only?: "models" | "components" | "soils"): string; now.catalogueText satisfies typeof Old22; // using catalogueText
declare function Old23(name: string, bytes: number, limit: number, remedy: string): void; now.checkSize satisfies typeof Old23; // using checkSize
declare function Old24(files: readonly { readonly name: string; readonly size: number; }[]): void; now.checkWeatherSize satisfies typeof Old24; // using checkWeatherSize
declare function Old25(given: Scenario, records: WeatherSeries): { text: string; notices: Notice[]; }; now.climateScenario satisfies typeof Old25; // using climateScenario
declare function Old27(value: string | number | undefined): string; now.csvCell satisfies typeof Old27; // using csvCell
declare function Old28(values: readonly (string | number | undefined)[]): string; now.csvRow satisfies typeof Old28; // using csvRow
declare function Old29(bytes: Uint8Array): string; now.decodeText satisfies typeof Old29; // using decodeText
declare function Old30(files: readonly InputFile[], settings?: Settings, site?: Settings): Promise<WeatherReading>; now.inspectWeather satisfies typeof Old30; // using inspectWeather
declare function Old31(input: InputFile): Promise<boolean>; now.isSoilFile satisfies typeof Old31; // using isSoilFile
declare function Old32(items: readonly (string | number)[], most?: number): string; now.listed satisfies typeof Old32; // using listed
declare const Old33: (text: string) => string; now.nameKey satisfies typeof Old33; // using nameKey
declare function Old34(file: string, { name, latitude, altitude, climate }: Normals): string; now.normalsText satisfies typeof Old34; // using normalsText
declare function Old35(series: WeatherSeries): { variables: { variable: "radiation" | "rain" | "tmax" | "tmin" | "vapourPressure" | "wind"; unit: string; lowest: number; mean: number; highest: number; gaps: string | undefined; }[]; absentDays: string | undefined; yearlyRain: { year: number; rain: number; daysLacking: number; }[]; }; now.overviewOf satisfies typeof Old35; // using overviewOf
declare function Old36(text: string): Promise<unknown>; now.parseValue satisfies typeof Old36; // using parseValue
declare function Old37(file: InputFile, checkPath?: (path: string) => void): Promise<Cases>; now.readCases satisfies typeof Old37; // using readCases
declare function Old38(file: InputFile): Promise<TowerFile>; now.readFluxnet satisfies typeof Old38; // using readFluxnet
declare function Old39(control: InputFile, open: (name: string) => InputFile | undefined): FseProject; now.readFseProject satisfies typeof Old39; // using readFseProject
declare function Old42(name: string, bytes: Uint8Array): Promise<ScenarioFile>; now.readScenarioFile satisfies typeof Old42; // using readScenarioFile
declare function Old43(input: InputFile, id?: string): Promise<SoilFile>; now.readSoilFile satisfies typeof Old43; // using readSoilFile
declare function Old44(input: InputFile, options: TableOptions): Promise<Table>; now.readTable satisfies typeof Old44; // using readTable
declare function Old45(files: readonly InputFile[], settings?: Settings, site?: Settings): Promise<WeatherSeries>; now.readWeather satisfies typeof Old45; // using readWeather
declare function Old46(name: string): string; now.referenceText satisfies typeof Old46; // using referenceText
declare function Old47({ timer, changes }: FseRun, number: number): (event: RunEvent) => string; now.resultsTable satisfies typeof Old47; // using resultsTable
declare function Old48(id: string): string; now.scenarioTemplate satisfies typeof Old48; // using scenarioTemplate
declare function Old49(value: unknown): string; now.showValue satisfies typeof Old49; // using showValue
declare function Old50(): string; now.siteTable satisfies typeof Old50; // using siteTable
declare function Old51(heading: string, site: Readonly<Record<string, unknown>>): string; now.soilText satisfies typeof Old51; // using soilText
declare function Old52(headings: readonly string[], rows: readonly (readonly string[])[]): string; now.tableText satisfies typeof Old52; // using tableText
declare function Old53({ first, last, columns, origin }: WeatherSeries): string; now.weatherCsv satisfies typeof Old53; // using weatherCsv
declare function Old54({ series, headings, suspects }: WeatherReading): Notice[]; now.weatherNotices satisfies typeof Old54; // using weatherNotices
declare function Old55({ series, formats, station, headings, unusedHeadings, suspects }: WeatherReading): string; now.weatherText satisfies typeof Old55; // using weatherText
declare function Old56(scenario: Scenario, { latitude, altitude, climate }: Normals): Scenario; now.withNormals satisfies typeof Old56; // using withNormals
declare function Old57(scenario: Scenario, { site }: SoilFile): Scenario; now.withSoil satisfies typeof Old57; // using withSoil
declare function Old58(text: string, indent?: string, hanging?: string, width?: number): string; now.wrap satisfies typeof Old58; // using wrap
declare function Old59(scenario: Scenario): Promise<string>; now.writeScenarioFile satisfies typeof Old59; // using writeScenarioFile
declare function Old60(sheets: readonly Sheet[]): Promise<Uint8Array<ArrayBuffer>>; now.writeWorkbook satisfies typeof Old60; // using writeWorkbook
declare function Old61(summary: Summary, columns: readonly Column[], scenario: Scenario): string; now.yearlyText satisfies typeof Old61; // using yearlyText
type Timer<A = any, B = any, C = any, D = any> = any;
type NamedColumns<A = any, B = any, C = any, D = any> = any;
type GivenHorizon<A = any, B = any, C = any, D = any> = any;
type Header<A = any, B = any, C = any, D = any> = any;
type NumberOptions<A = any, B = any, C = any, D = any> = any;
type DateOptions<A = any, B = any, C = any, D = any> = any;
type DatePart<A = any, B = any, C = any, D = any> = any;
type FLUXES<A = any, B = any, C = any, D = any> = any;
type Readings<A = any, B = any, C = any, D = any> = any;
type Suspects<A = any, B = any, C = any, D = any> = any;
type Load<A = any, B = any, C = any, D = any> = any;
type Settings<A = any, B = any, C = any, D = any> = any;
type ObservedRun<A = any, B = any, C = any, D = any> = any;
