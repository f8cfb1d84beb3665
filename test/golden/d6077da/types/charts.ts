import * as now from "@parkland/charts";
import { Change } from "@parkland/charts";
import { LegendEntry } from "@parkland/charts";
import { Chart } from "@parkland/charts";
import { DailyCsvWriter } from "@parkland/charts";
import { Figure } from "@parkland/charts";
import { Table } from "@parkland/formats";
import { Notice } from "@parkland/coupler";
import { Findings } from "@parkland/charts";
import { Language } from "@parkland/charts";
import { Line } from "@parkland/charts";
import { LineChart } from "@parkland/charts";
import { RunStart } from "@parkland/charts";
import { RunEvent } from "@parkland/models";
import { Summary } from "@parkland/models";
import { RunResults } from "@parkland/charts";
import { ResultRecorder } from "@parkland/charts";
import { TreeScene } from "@parkland/models";
import { Runs } from "@parkland/charts";
import { Values } from "@parkland/coupler";
import { Column } from "@parkland/coupler";
import { Words } from "@parkland/charts";
import { Scenario } from "@parkland/models";
declare const Old0: { readonly blue: "#0072b2"; readonly orange: "#e69f00"; readonly green: "#009e73"; readonly vermilion: "#d55e00"; readonly sky: "#56b4e9"; readonly purple: "#cc79a7"; readonly black: "#222222"; readonly yellow: "#f0e442"; readonly grey: "#8c9196"; }; now.COLOURS satisfies typeof Old0; // using COLOURS
declare interface Old1 { readonly value: string; readonly usual: string; } (value: now.Change): Old1 => value; // reading Change
(value: Old1): now.Change => value; // making Change
declare interface Old2 { readonly title: string; readonly subtitle?: string; readonly legend?: readonly LegendEntry[]; readonly ramp?: RampLegend; readonly plot: PlotOptions; readonly axes?: { readonly x?: string; readonly y?: string; }; readonly caption?: string; readonly language?: string; readonly hover?: () => Markish; } (value: now.Chart): Old2 => value; // reading Chart
(value: Old2): now.Chart => value; // making Chart
declare class Old3 { constructor(write: (bytes: Uint8Array) => void); add(date: string, values: readonly number[]): void; flush(): void; } (value: now.DailyCsvWriter): Old3 => value; // reading DailyCsvWriter
declare interface Old4 { readonly label: string; readonly unit: string; readonly basis: string; readonly value: number; } (value: now.Figure): Old4 => value; // reading Figure
(value: Old4): now.Figure => value; // making Figure
declare type Old6 = "en" | "fr"; (value: now.Language): Old6 => value; // reading Language
(value: Old6): now.Language => value; // making Language
declare interface Old7 { readonly label: string; readonly colour: string; readonly mark?: "square" | "line" | "dashed" | "dot"; } (value: now.LegendEntry): Old7 => value; // reading LegendEntry
(value: Old7): now.LegendEntry => value; // making LegendEntry
declare interface Old8 { readonly label: string; readonly x: ArrayLike<number>; readonly y: ArrayLike<number>; readonly colour?: string; readonly mark?: "line" | "dashed" | "dot"; } (value: now.Line): Old8 => value; // reading Line
(value: Old8): now.Line => value; // making Line
declare interface Old9 { readonly title: string; readonly subtitle?: string; readonly lines: readonly Line[]; readonly x?: OfLibrary; readonly y?: OfLibrary; readonly describeX?: (x: number) => string; } (value: now.LineChart): Old9 => value; // reading LineChart
(value: Old9): now.LineChart => value; // making LineChart
declare const Old10: string[]; now.RAMP satisfies typeof Old10; // using RAMP
declare class Old12 { constructor(start: RunStart, recentYears: number); add(event: RunEvent): void; finish(summary: Summary): RunResults; } (value: now.ResultRecorder): Old12 => value; // reading ResultRecorder
declare interface Old13 { readonly start: RunStart; readonly summary: Summary; readonly whole: Series; readonly recent: Series; readonly trees?: readonly TreeScene[]; } (value: now.RunResults): Old13 => value; // reading RunResults
(value: Old13): now.RunResults => value; // making RunResults
declare type Old14 = Extract<RunEvent, { type: "start"; }>; (value: now.RunStart): Old14 => value; // reading RunStart
(value: Old14): now.RunStart => value; // making RunStart
declare type Old15 = readonly [current: RunResults, pinned?: RunResults]; (value: now.Runs): Old15 => value; // reading Runs
(value: Old15): now.Runs => value; // making Runs
declare function Old17(run: RunResults, words?: Words): string; now.answerOf satisfies typeof Old17; // using answerOf
declare function Old19(run: RunResults, words?: Words): Chart[]; now.budgetCharts satisfies typeof Old19; // using budgetCharts
declare function Old20(scenario: Scenario): Map<string, Change>; now.changesOf satisfies typeof Old20; // using changesOf
declare function Old21(chart: Chart, width?: number): string; now.chartToSvg satisfies typeof Old21; // using chartToSvg
declare const Old22: (index: number) => string; now.colourAt satisfies typeof Old22; // using colourAt
declare function Old23(run: RunResults, words?: Words): string[][]; now.columnRows satisfies typeof Old23; // using columnRows
declare const Old24: ({ dailyColumns }: RunStart) => string; now.dailyCsvHeading satisfies typeof Old24; // using dailyCsvHeading
declare const Old25: (date: string, values: readonly number[]) => string; now.dailyCsvRow satisfies typeof Old25; // using dailyCsvRow
declare function Old26({ from, to, weather }: Summary, words?: Words): string; now.describeRun satisfies typeof Old26; // using describeRun
declare function Old27(chart: Chart, document: Document, options?: DrawOptions): SVGSVGElement; now.drawChart satisfies typeof Old27; // using drawChart
declare function Old28(text: string): string; now.escapeMarkup satisfies typeof Old28; // using escapeMarkup
declare function Old29(findings: Findings, scenarioText: string, draw: Draw, words?: Words): string; now.findingsHtml satisfies typeof Old29; // using findingsHtml
declare function Old30<T extends Findings>(findings: T, words: Words): T; now.findingsIn satisfies typeof Old30; // using findingsIn
declare function Old31(comparison: Comparison, records: readonly Interval[]): Chart; now.fluxCourse satisfies typeof Old31; // using fluxCourse
declare function Old32({ title, unit, measured, modelled, agreement }: Comparison): Chart; now.fluxScatter satisfies typeof Old32; // using fluxScatter
declare const Old33: (value: number | undefined) => string; now.formatNumber satisfies typeof Old33; // using formatNumber
declare function Old34({ title, subtitle, categories, series }: GroupedDots): Chart; now.groupedDots satisfies typeof Old34; // using groupedDots
declare function Old35(chart: { title: string; subtitle?: string; values: readonly number[]; }): Chart; now.histogram satisfies typeof Old35; // using histogram
declare const Old36: ({ code }: Notice) => boolean; now.isStarvation satisfies typeof Old36; // using isStarvation
declare function Old37({ start, summary: { years, yearStart } }: RunResults, words?: Words): Figure[]; now.keyFigures satisfies typeof Old37; // using keyFigures
declare const Old38: ({ label, unit }: Pick<Column, "label" | "unit">) => string; now.labelWithUnit satisfies typeof Old38; // using labelWithUnit
declare function Old39({ recent: { edges }, summary: { yearStart } }: RunResults): number; now.lastWholeYear satisfies typeof Old39; // using lastWholeYear
declare function Old40({ title, subtitle, lines, x, y, describeX }: LineChart, words?: Words): Chart; now.lineChart satisfies typeof Old40; // using lineChart
declare function Old41(run: RunResults, words?: Words): Chart[]; now.mainChart satisfies typeof Old41; // using mainChart
declare function Old42({ title, groups }: Comparison): Chart; now.observedAgainstSimulated satisfies typeof Old42; // using observedAgainstSimulated
declare function Old43({ title, subtitle, clock, simulated, observed }: ObservedThroughTime): Chart; now.observedThroughTime satisfies typeof Old43; // using observedThroughTime
declare function Old44(runs: Runs, period: "daily" | "yearly", column: string, year?: number, words?: Words): Chart[]; now.outputChart satisfies typeof Old44; // using outputChart
declare function Old45({ years, yearStart }: Summary, words?: Words): string | undefined; now.partYearsNote satisfies typeof Old45; // using partYearsNote
declare function Old46(run: RunResults, scenarioText: string, draw: Draw, words?: Words): string; now.reportHtml satisfies typeof Old46; // using reportHtml
declare function Old47(run: RunResults, words?: Words): ({ name: string; headingRows: number; widths: number[]; rows: (string | number | Date)[][]; } | { name: string; headingRows: number; widths: number[]; rows: (string | undefined)[][]; })[]; now.resultSheets satisfies typeof Old47; // using resultSheets
declare function Old49({ start: { scenario }, summary }: RunResults, words?: Words): string; now.runLine satisfies typeof Old49; // using runLine
declare function Old50(chart: Chart, caption?: string): Chart; now.savedChart satisfies typeof Old50; // using savedChart
declare function Old51(runs: Runs, year?: number, words?: Words): Chart[]; now.seasonCharts satisfies typeof Old51; // using seasonCharts
declare function Old52({ title, subtitle, x, y, series }: SpreadChart, words?: Words): Chart; now.spreadChart satisfies typeof Old52; // using spreadChart
declare const Old53: ({ label, part }: Column) => string; now.stemLabel satisfies typeof Old53; // using stemLabel
declare function Old54(svg: SVGSVGElement): string; now.svgText satisfies typeof Old54; // using svgText
declare function Old55<Key extends string>(catalogues: Readonly<Record<Language, Readonly<Record<Key, string>>>>, language: Language): (key: Key, values?: Readonly<Record<string, string | number>>) => string; now.translator satisfies typeof Old55; // using translator
declare function Old56(run: RunResults, words?: Words): Chart[]; now.treeCharts satisfies typeof Old56; // using treeCharts
declare function Old57(language: Language): Words; now.wordsIn satisfies typeof Old57; // using wordsIn
declare function Old58(runs: Runs, words?: Words): Chart[]; now.yearlyCharts satisfies typeof Old58; // using yearlyCharts
declare function Old59({ years }: Summary): string; now.yearlyCsv satisfies typeof Old59; // using yearlyCsv
type RampLegend<A = any, B = any, C = any, D = any> = any;
type PlotOptions<A = any, B = any, C = any, D = any> = any;
type Markish<A = any, B = any, C = any, D = any> = any;
type OfLibrary<A = any, B = any, C = any, D = any> = any;
type Series<A = any, B = any, C = any, D = any> = any;
type Catalogue<A = any, B = any, C = any, D = any> = any;
type DrawOptions<A = any, B = any, C = any, D = any> = any;
type Draw<A = any, B = any, C = any, D = any> = any;
type Comparison<A = any, B = any, C = any, D = any> = any;
type Interval<A = any, B = any, C = any, D = any> = any;
type GroupedDots<A = any, B = any, C = any, D = any> = any;
type ObservedThroughTime<A = any, B = any, C = any, D = any> = any;
type SpreadChart<A = any, B = any, C = any, D = any> = any;
