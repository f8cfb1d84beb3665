import * as now from "@parkland/charts";
import { Change } from "@parkland/charts";
import { LegendEntry } from "@parkland/charts";
import { Chart } from "@parkland/charts";
import { Figure } from "@parkland/charts";
import { Line } from "@parkland/charts";
import { LineChart } from "@parkland/charts";
import { RunStart } from "@parkland/charts";
import { RunEvent } from "@parkland/models";
import { Summary } from "@parkland/models";
import { RunResults } from "@parkland/charts";
import { ResultRecorder } from "@parkland/charts";
import { Runs } from "@parkland/charts";
import { Table } from "@parkland/charts";
import { Scenario } from "@parkland/models";
declare const Old0: { readonly blue: "#0072b2"; readonly orange: "#e69f00"; readonly green: "#009e73"; readonly vermilion: "#d55e00"; readonly sky: "#56b4e9"; readonly purple: "#cc79a7"; readonly black: "#222222"; readonly yellow: "#f0e442"; readonly grey: "#8c9196"; }; now.COLOURS satisfies typeof Old0; // using COLOURS
declare interface Old1 { readonly value: string; readonly usual: string; } (value: now.Change): Old1 => value; // reading Change
(value: Old1): now.Change => value; // making Change
declare interface Old2 { readonly title: string; readonly subtitle?: string; readonly legend?: readonly LegendEntry[]; readonly ramp?: RampLegend; readonly plot: PlotOptions; readonly hover?: () => Markish; } (value: now.Chart): Old2 => value; // reading Chart
(value: Old2): now.Chart => value; // making Chart
declare interface Old3 { readonly label: string; readonly unit: string; readonly basis: string; readonly value: number; } (value: now.Figure): Old3 => value; // reading Figure
(value: Old3): now.Figure => value; // making Figure
declare interface Old4 { readonly label: string; readonly colour: string; readonly mark?: "square" | "line" | "dashed" | "dot"; } (value: now.LegendEntry): Old4 => value; // reading LegendEntry
(value: Old4): now.LegendEntry => value; // making LegendEntry
declare interface Old5 { readonly label: string; readonly x: ArrayLike<number>; readonly y: ArrayLike<number>; readonly colour?: string; readonly mark?: "line" | "dashed" | "dot"; } (value: now.Line): Old5 => value; // reading Line
(value: Old5): now.Line => value; // making Line
declare interface Old6 { readonly title: string; readonly subtitle?: string; readonly lines: readonly Line[]; readonly x?: OfLibrary; readonly y?: OfLibrary; readonly describeX?: (x: number) => string; } (value: now.LineChart): Old6 => value; // reading LineChart
(value: Old6): now.LineChart => value; // making LineChart
declare const Old7: string[]; now.RAMP satisfies typeof Old7; // using RAMP
declare class Old9 { constructor(start: RunStart, recentYears: number); add(event: RunEvent): void; finish(summary: Summary): RunResults; } (value: now.ResultRecorder): Old9 => value; // reading ResultRecorder
declare interface Old10 { readonly start: RunStart; readonly summary: Summary; readonly whole: Series; readonly recent: Series; } (value: now.RunResults): Old10 => value; // reading RunResults
(value: Old10): now.RunResults => value; // making RunResults
declare type Old11 = Extract<RunEvent, { type: "start"; }>; (value: now.RunStart): Old11 => value; // reading RunStart
(value: Old11): now.RunStart => value; // making RunStart
declare type Old12 = readonly [current: RunResults, pinned?: RunResults]; (value: now.Runs): Old12 => value; // reading Runs
(value: Old12): now.Runs => value; // making Runs
declare interface Old13 { readonly title: string; readonly note?: string; readonly headings: readonly string[]; readonly rows: readonly (readonly string[])[]; } (value: now.Table): Old13 => value; // reading Table
(value: Old13): now.Table => value; // making Table
declare function Old14({ summary }: RunResults, pinned?: RunResults): Table[]; now.balanceTables satisfies typeof Old14; // using balanceTables
declare function Old15(run: RunResults): Chart[]; now.budgetCharts satisfies typeof Old15; // using budgetCharts
declare function Old16(scenario: Scenario): Map<string, Change>; now.changesOf satisfies typeof Old16; // using changesOf
declare function Old17(chart: Chart, width?: number): string; now.chartToSvg satisfies typeof Old17; // using chartToSvg
declare const Old18: (index: number) => string; now.colourAt satisfies typeof Old18; // using colourAt
declare const Old19: ({ dailyColumns }: RunStart) => string; now.dailyCsvHeading satisfies typeof Old19; // using dailyCsvHeading
declare const Old20: (date: string, values: readonly number[]) => string; now.dailyCsvRow satisfies typeof Old20; // using dailyCsvRow
declare function Old21({ from, to, weather }: Summary): string; now.describeRun satisfies typeof Old21; // using describeRun
declare function Old22(chart: Chart, document: Document, options?: DrawOptions): SVGSVGElement; now.drawChart satisfies typeof Old22; // using drawChart
declare function Old23(text: string): string; now.escapeMarkup satisfies typeof Old23; // using escapeMarkup
declare function Old24(value: number | undefined): string; now.formatNumber satisfies typeof Old24; // using formatNumber
declare function Old25(name: string): string; now.inWords satisfies typeof Old25; // using inWords
declare function Old26({ start, summary: { years } }: RunResults): Figure[]; now.keyFigures satisfies typeof Old26; // using keyFigures
declare function Old27({ recent: { edges } }: RunResults): number; now.lastWholeYear satisfies typeof Old27; // using lastWholeYear
declare function Old28({ title, subtitle, lines, x, y, describeX }: LineChart): Chart; now.lineChart satisfies typeof Old28; // using lineChart
declare function Old29(runs: Runs, period: "daily" | "yearly", column: string, year?: number): Chart[]; now.outputChart satisfies typeof Old29; // using outputChart
declare function Old30({ years }: Summary): string | undefined; now.partYearsNote satisfies typeof Old30; // using partYearsNote
declare function Old31(run: RunResults, scenarioText: string, draw: Draw): string; now.reportHtml satisfies typeof Old31; // using reportHtml
declare function Old32(runs: Runs, year?: number): Chart[]; now.seasonCharts satisfies typeof Old32; // using seasonCharts
declare function Old33(svg: SVGSVGElement): string; now.svgText satisfies typeof Old33; // using svgText
declare function Old34(runs: Runs): Chart[]; now.yearlyCharts satisfies typeof Old34; // using yearlyCharts
declare function Old35({ years }: Summary): string; now.yearlyCsv satisfies typeof Old35; // using yearlyCsv
declare function Old36(run: RunResults): Table; now.yearlyTable satisfies typeof Old36; // using yearlyTable
type RampLegend<A = any, B = any, C = any, D = any> = any;
type PlotOptions<A = any, B = any, C = any, D = any> = any;
type Markish<A = any, B = any, C = any, D = any> = any;
type OfLibrary<A = any, B = any, C = any, D = any> = any;
type Series<A = any, B = any, C = any, D = any> = any;
type DrawOptions<A = any, B = any, C = any, D = any> = any;
type Draw<A = any, B = any, C = any, D = any> = any;
