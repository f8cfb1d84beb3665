import * as now from "@parkland/coupler";
import { Balance } from "@parkland/coupler";
import { CalendarDate } from "@parkland/coupler";
import { Column } from "@parkland/coupler";
import { Environment } from "@parkland/quantities";
import { ComponentDefinition } from "@parkland/coupler";
import { Parameters } from "@parkland/coupler";
import { StateVariables } from "@parkland/coupler";
import { Steps } from "@parkland/coupler";
import { StepFunction } from "@parkland/coupler";
import { Component } from "@parkland/coupler";
import { ValuesOf } from "@parkland/coupler";
import { Space } from "@parkland/coupler";
import { Period } from "@parkland/coupler";
import { Quantity } from "@parkland/coupler";
import { Selection } from "@parkland/coupler";
import { Gauge } from "@parkland/coupler";
import { NoticeLevel } from "@parkland/coupler";
import { ComponentContext } from "@parkland/coupler";
import { Element } from "@parkland/coupler";
import { Simulation } from "@parkland/coupler";
import { DailyRecorder } from "@parkland/coupler";
import { Day } from "@parkland/coupler";
import { Dated } from "@parkland/coupler";
import { Instance } from "@parkland/coupler";
import { Observable } from "rxjs";
import { Supplied } from "@parkland/coupler";
import { InletOptions } from "@parkland/coupler";
import { Inlet } from "@parkland/coupler";
import { Values } from "@parkland/coupler";
import { Input } from "@parkland/coupler";
import { InputError } from "@parkland/coupler";
import { Link } from "@parkland/coupler";
import { Notice } from "@parkland/coupler";
import { Output } from "@parkland/coupler";
import { ParameterSet } from "@parkland/coupler";
import { Parameter } from "@parkland/coupler";
import { Provenance } from "@parkland/coupler";
import { YearStart } from "@parkland/coupler";
import { Periods } from "@parkland/coupler";
import { Plan } from "@parkland/coupler";
import { Report } from "@parkland/coupler";
import { Range } from "@parkland/coupler";
import { Recent } from "@parkland/coupler";
import { SavedState } from "@parkland/coupler";
import { SettingError } from "@parkland/coupler";
import { SimulationError } from "@parkland/coupler";
import { StateVariable } from "@parkland/coupler";
import { Step } from "@parkland/coupler";
import { StepPorts } from "@parkland/coupler";
import { TablePoints } from "@parkland/coupler";
import { Total } from "@parkland/coupler";
import { WiringError } from "@parkland/coupler";
import { YearRow } from "@parkland/coupler";
import { YearlyRecorder } from "@parkland/coupler";
import { OperatorFunction } from "rxjs";
declare interface Old0 { readonly in: number; readonly out: number; readonly change: number; readonly residual: number; readonly flows: Readonly<Record<string, number>>; } (value: now.Balance): Old0 => value; // reading Balance
(value: Old0): now.Balance => value; // making Balance
declare interface Old1 { readonly day: number; readonly year: number; readonly month: number; readonly dayOfMonth: number; readonly dayOfYear: number; readonly daysInMonth: number; readonly daysInYear: number; } (value: now.CalendarDate): Old1 => value; // reading CalendarDate
(value: Old1): now.CalendarDate => value; // making CalendarDate
declare interface Old2 { readonly name: string; readonly label: string; readonly part?: string; readonly field?: string; readonly unit: string; readonly description: string; readonly basis?: "sum" | "mean" | "max" | "end"; readonly failsBelow?: number; readonly range?: readonly [min: number, max?: number]; readonly chart?: string; } (value: now.Column): Old2 => value; // reading Column
(value: Old2): now.Column => value; // making Column
declare interface Old3<Environment = never> extends Omit<ComponentDefinition<Environment, Parameters, StateVariables, Steps>, "layers" | "create"> { readonly layers?: (parameters: never, environment: Environment) => readonly number[]; readonly create: (context: never) => Readonly<Record<string, StepFunction>>; } (value: now.Component<any>): Old3<any> => value; // reading Component
(value: Old3<any>): now.Component<any> => value; // making Component
declare interface Old4<Environment, P extends Parameters, S extends StateVariables, T> { readonly name: string; readonly parameters: ValuesOf<P>; readonly state: { readonly [K in keyof S]: Float64Array; }; readonly ports: PortsOf<T>; readonly linked: { readonly [K in keyof PortsOf<T>]: boolean; }; readonly space: Space; readonly clock: CalendarDate; readonly period: Period; readonly environment: Environment; membersOf(quantity: Quantity): readonly string[]; gauge(quantity: Quantity, selection?: Selection): Gauge | undefined; notify(level: NoticeLevel, code: string, message: string): void; warn(message: string): void; refuse(parameter: keyof P & string, problem: string): never; fail(problem: string): never; } (value: now.ComponentContext<any, any, any, any>): Old4<any, any, any, any> => value; // reading ComponentContext
(value: Old4<any, any, any, any>): now.ComponentContext<any, any, any, any> => value; // making ComponentContext
declare interface Old5<Environment, P extends Parameters, S extends StateVariables, T> { readonly id: string; readonly slot: string; readonly description: string; readonly source?: string; readonly limits?: readonly string[]; readonly parameters: P; readonly state: S; readonly steps: T; readonly outputsStartAtZero?: boolean; readonly conserves?: readonly Element[]; readonly patches?: readonly string[]; readonly sharesPatches?: boolean; readonly patchLabels?: Readonly<Record<string, string>>; layers?(parameters: ValuesOf<P>, environment: Environment): readonly number[]; create(context: ComponentContext<Environment, P, S, T>): { readonly [K in keyof T]: StepFunction; }; } (value: now.ComponentDefinition<any, any, any, any>): Old5<any, any, any, any> => value; // reading ComponentDefinition
(value: Old5<any, any, any, any>): now.ComponentDefinition<any, any, any, any> => value; // making ComponentDefinition
declare class Old6 { readonly columns: readonly Column[]; constructor(simulation: Simulation); read(): number[]; } (value: now.DailyRecorder): Old6 => value; // reading DailyRecorder
declare interface Old7<Unit extends string = string> extends Day { readonly value: number; readonly unit: Unit; } (value: now.Dated<any>): Old7<any> => value; // reading Dated
(value: Old7<any>): now.Dated<any> => value; // making Dated
declare interface Old8 { readonly date: string; readonly year: number; readonly season: string | undefined; } (value: now.Day): Old8 => value; // reading Day
(value: Old8): now.Day => value; // making Day
declare interface Old9 { readonly name: string; readonly unit: string; } (value: now.Element): Old9 => value; // reading Element
(value: Old9): now.Element => value; // making Element
declare type Old10 = () => number; (value: now.Gauge): Old10 => value; // reading Gauge
(value: Old10): now.Gauge => value; // making Gauge
declare class Old11 { readonly name: string; readonly quantity: Quantity; readonly instance: Instance<unknown>; constructor(quantity: Quantity, source: Observable<Supplied>, options?: InletOptions); wire({ plan, layout }: Simulation, days: Period): void; open(onChange: () => void, until: Observable<unknown>): void; get isFull(): boolean; isReady(): boolean; } (value: now.Inlet): Old11 => value; // reading Inlet
declare interface Old12 { readonly name?: string; readonly ahead?: number; readonly check?: (value: number) => string | undefined; } (value: now.InletOptions): Old12 => value; // reading InletOptions
(value: Old12): now.InletOptions => value; // making InletOptions
declare type Old13<Q extends Quantity> = Values & Measure<Q>; (value: now.Input<any>): Old13<any> => value; // reading Input
(value: Old13<any>): now.Input<any> => value; // making Input
declare class Old14 extends Error { name: string; } (value: now.InputError): Old14 => value; // reading InputError
declare interface Old15<Environment = never> { readonly component: Component<Environment>; readonly name?: string; readonly parameters?: Readonly<Record<string, unknown>>; } (value: now.Instance<any>): Old15<any> => value; // reading Instance
(value: Old15<any>): now.Instance<any> => value; // making Instance
declare interface Old16<Q extends Quantity = Quantity, Each extends boolean = boolean> { readonly quantity: Q; readonly each: Each; readonly optional: boolean; readonly today: boolean; } (value: now.Link<any, any>): Old16<any, any> => value; // reading Link
(value: Old16<any, any>): now.Link<any, any> => value; // making Link
declare interface Old17 { readonly level: NoticeLevel; readonly code: string; readonly message: string; } (value: now.Notice): Old17 => value; // reading Notice
(value: Old17): now.Notice => value; // making Notice
declare type Old18 = "note" | "caution" | "serious"; (value: now.NoticeLevel): Old18 => value; // reading NoticeLevel
(value: Old18): now.NoticeLevel => value; // making NoticeLevel
declare type Old19<Q extends Quantity> = Float64Array & Measure<Q>; (value: now.Output<any>): Old19<any> => value; // reading Output
(value: Old19<any>): now.Output<any> => value; // making Output
declare interface Old20<T = unknown> extends Facts<T>, Partial<Measured> { readonly kind: "number" | "integer" | "choice" | "switch" | "list" | "table" | "custom"; readonly against?: string; readonly options?: readonly (string | number)[]; readonly sets?: Readonly<Record<string, ParameterSet | undefined>>; readonly schema: () => OfLibrary<T>; } (value: now.Parameter<any>): Old20<any> => value; // reading Parameter
declare type Old21 = Readonly<Record<string, { readonly value: unknown; readonly from: Provenance; readonly note?: string; }>>; (value: now.ParameterSet): Old21 => value; // reading ParameterSet
(value: Old21): now.ParameterSet => value; // making ParameterSet
declare type Old22 = Readonly<Record<string, Parameter>>; (value: now.Parameters): Old22 => value; // reading Parameters
(value: Old22): now.Parameters => value; // making Parameters
declare interface Old23 { readonly first: number; readonly last: number; readonly yearStart?: YearStart; } (value: now.Period): Old23 => value; // reading Period
(value: Old23): now.Period => value; // making Period
declare type Old24 = "month" | "season" | "year" | ((day: Day) => string); (value: now.Periods): Old24 => value; // reading Periods
(value: Old24): now.Periods => value; // making Periods
declare interface Old25<Environment = never> { readonly parts: readonly Part<Environment>[]; readonly tasks: readonly Task[]; readonly channels: readonly Channel[]; } (value: now.Plan<any>): Old25<any> => value; // reading Plan
(value: Old25<any>): now.Plan<any> => value; // making Plan
declare type Old26 = "printed" | "derived" | "elsewhere" | "estimated" | "calibrated" | "setting"; (value: now.Provenance): Old26 => value; // reading Provenance
(value: Old26): now.Provenance => value; // making Provenance
declare interface Old27 { readonly name: string; readonly description: string; readonly unit: string; readonly shape: Shape; readonly kind: "flux" | "state"; readonly classes?: readonly string[]; readonly perMemberOf?: readonly string[]; readonly otherwise?: number; readonly flow?: Flow; readonly report?: Report; } (value: now.Quantity): Old27 => value; // reading Quantity
(value: Old27): now.Quantity => value; // making Quantity
declare type Old28 = readonly [min: number, max: number]; (value: now.Range): Old28 => value; // reading Range
(value: Old28): now.Range => value; // making Range
declare class Old29<Value> { constructor(most: number); get(key: string, make: () => Value): Value; } (value: now.Recent<any>): Old29<any> => value; // reading Recent
declare interface Old30 { readonly daily?: string; readonly yearly?: Readonly<Record<string, YearlyRule>>; readonly labels?: Readonly<Record<string, string>>; readonly range?: readonly [min: number, max?: number]; readonly partOf?: { readonly name: string; readonly description: string; }; readonly chart?: string; readonly zeroIsNone?: boolean; readonly failsBelow?: number; readonly byPatch?: boolean; readonly byMember?: boolean | "only"; readonly byLayer?: boolean; } (value: now.Report): Old30 => value; // reading Report
(value: Old30): now.Report => value; // making Report
declare interface Old32 { readonly day: number; readonly buffers: Readonly<Record<string, Float64Array>>; readonly warnings: readonly Warning[]; } (value: now.SavedState): Old32 => value; // reading SavedState
(value: Old32): now.SavedState => value; // making SavedState
declare interface Old33 { readonly patch?: string; readonly layer?: number; readonly member?: string; readonly class?: string; } (value: now.Selection): Old33 => value; // reading Selection
(value: Old33): now.Selection => value; // making Selection
declare class Old34 extends InputError { readonly path: readonly (string | number)[]; constructor(path: readonly (string | number)[], problem: string); } (value: now.SettingError): Old34 => value; // reading SettingError
declare class Old36 extends Error { name: string; } (value: now.SimulationError): Old36 => value; // reading SimulationError
declare interface Old37 { readonly patches: number; readonly patchNames: readonly string[]; readonly patchOwners?: readonly string[]; readonly areas: Values; readonly layers: number; readonly thickness: Values; readonly depth: Values; } (value: now.Space): Old37 => value; // reading Space
(value: Old37): now.Space => value; // making Space
declare interface Old38 { readonly description: string; readonly unit: string; readonly shape: Shape; readonly count?: number; readonly stock?: { readonly element: Element; readonly content?: number; }; readonly keepOnRemix?: boolean; readonly when?: (parameters: never) => boolean; } (value: now.StateVariable): Old38 => value; // reading StateVariable
(value: Old38): now.StateVariable => value; // making StateVariable
declare type Old39 = Readonly<Record<string, StateVariable>>; (value: now.StateVariables): Old39 => value; // reading StateVariables
(value: Old39): now.StateVariables => value; // making StateVariables
declare interface Old40<ParameterValues = never> { readonly reads?: Readonly<Record<string, Quantity | Link>>; readonly writes?: Readonly<Record<string, Quantity | Link>>; readonly gauges?: (parameters: ParameterValues) => readonly Quantity[]; readonly when?: (parameters: ParameterValues) => boolean; readonly onDemand?: boolean; readonly timesPerYear?: (parameters: ParameterValues) => TimesPerYear; } (value: now.Step<any>): Old40<any> => value; // reading Step
(value: Old40<any>): now.Step<any> => value; // making Step
declare type Old41 = (days: number) => void; (value: now.StepFunction): Old41 => value; // reading StepFunction
(value: Old41): now.StepFunction => value; // making StepFunction
declare type Old42<S> = (S extends { reads: infer R; } ? { readonly [K in keyof R]: ReadPort<R[K]>; } : unknown) & (S extends { writes: infer W; } ? { readonly [K in keyof W]: WritePort<W[K]>; } : unknown); (value: now.StepPorts<any>): Old42<any> => value; // reading StepPorts
(value: Old42<any>): now.StepPorts<any> => value; // making StepPorts
declare type Old43<ParameterValues = never> = Readonly<Record<string, Step<ParameterValues>>>; (value: now.Steps<any>): Old43<any> => value; // reading Steps
(value: Old43<any>): now.Steps<any> => value; // making Steps
declare type Old44<Unit extends string = string> = number | { readonly value: Amount; readonly date?: string; readonly unit?: Unit; }; (value: now.Supplied<any>): Old44<any> => value; // reading Supplied
(value: Old44<any>): now.Supplied<any> => value; // making Supplied
declare type Old45 = readonly (readonly [x: number, y: number])[]; (value: now.TablePoints): Old45 => value; // reading TablePoints
(value: Old45): now.TablePoints => value; // making TablePoints
declare interface Old46<Unit extends string = string> { readonly period: string; readonly from: string; readonly to: string; readonly days: number; readonly value: number; readonly unit: Unit; } (value: now.Total<any>): Old46<any> => value; // reading Total
(value: Old46<any>): now.Total<any> => value; // making Total
declare interface Old47 { readonly [index: number]: number; readonly length: number; } (value: now.Values): Old47 => value; // reading Values
(value: Old47): now.Values => value; // making Values
declare type Old48<P extends Parameters> = { readonly [K in keyof P]: P[K]["value"]; }; (value: now.ValuesOf<any>): Old48<any> => value; // reading ValuesOf
(value: Old48<any>): now.ValuesOf<any> => value; // making ValuesOf
declare class Old49 extends InputError { name: string; } (value: now.WiringError): Old49 => value; // reading WiringError
declare type Old50 = Readonly<Record<string, number> & { year: number; days: number; }>; (value: now.YearRow): Old50 => value; // reading YearRow
(value: Old50): now.YearRow => value; // making YearRow
declare interface Old51 { readonly month: number; readonly dayOfMonth: number; } (value: now.YearStart): Old51 => value; // reading YearStart
(value: Old51): now.YearStart => value; // making YearStart
declare class Old52 { readonly columns: readonly Column[]; constructor(simulation: Simulation, standard?: readonly string[]); add(): void; read(): YearRow; } (value: now.YearlyRecorder): Old52 => value; // reading YearlyRecorder
declare function Old53(use: Quantity | Link): Link; now.asLink satisfies typeof Old53; // using asLink
declare function Old54<Environment>(instances: readonly Instance<Environment>[], catalogue?: readonly Component[]): Plan<Environment>; now.assemble satisfies typeof Old54; // using assemble
declare const Old55: (code: string, message: string) => Notice; now.caution satisfies typeof Old55; // using caution
declare function Old56(declared: Parameters, given: Readonly<Record<string, unknown>>): ParameterSet; now.chosenSet satisfies typeof Old56; // using chosenSet
declare function Old57<Environment>(): <P extends Parameters, S extends StateVariables, T extends Steps<ValuesOf<P>>>(definition: ComponentDefinition<Environment, P, S, T>) => ComponentDefinition<Environment, P, S, T>; now.componentsFor satisfies typeof Old57; // using componentsFor
declare function Old58(day: number): CalendarDate; now.dateOf satisfies typeof Old58; // using dateOf
declare function Old59(year: number, month: number, dayOfMonth: number): number; now.dayNumber satisfies typeof Old59; // using dayNumber
declare function Old60(simulation: Simulation): Observable<number>; now.days satisfies typeof Old60; // using days
declare function Old61(year: number, month: number): number; now.daysInMonth satisfies typeof Old61; // using daysInMonth
declare function Old62(year: number): number; now.daysInYear satisfies typeof Old62; // using daysInYear
declare function Old63<const Q extends Quantity>(quantity: Q): Q; now.defineQuantity satisfies typeof Old63; // using defineQuantity
declare function Old64<Q extends Quantity & { perMemberOf: readonly string[]; }>(quantity: Q): Link<Q, true>; now.each satisfies typeof Old64; // using each
declare function Old65({ year, month, dayOfMonth }: CalendarDate): string; now.formatDate satisfies typeof Old65; // using formatDate
declare function Old66(day: number): string; now.formatDay satisfies typeof Old66; // using formatDay
declare function Old67(name: string): string; now.inWords satisfies typeof Old67; // using inWords
declare function Old68<Unit extends string>(periods: Periods): OperatorFunction<Dated<Unit>, Total<Unit>>; now.meanBy satisfies typeof Old68; // using meanBy
declare function Old69(component: Component<never>): string | undefined; now.missingPart satisfies typeof Old69; // using missingPart
declare function Old71<Of extends object, Value>(make: (of: Of) => Value): (of: Of) => Value; now.oncePer satisfies typeof Old71; // using oncePer
declare function Old72({ plan, layout, space }: { readonly plan: Plan; readonly layout: Layout; readonly space: Space; }, quantity: Quantity, selection?: Selection): Gauge | undefined; now.openGauge satisfies typeof Old72; // using openGauge
declare function Old73<U extends Quantity | Link>(use: U): Linked<U>; now.optional satisfies typeof Old73; // using optional
declare const Old74: { number: (facts: Facts<number> & Measured) => Parameter<number>; integer: (facts: Facts<number> & Measured) => Parameter<number>; choice: <const Option extends string | number>(facts: Facts<NoInfer<Option>> & { readonly options: readonly Option[]; readonly sets?: { readonly [O in NoInfer<Option>]?: ParameterSet; }; }) => Parameter<Option>; switch: (facts: Facts<boolean>) => Parameter<boolean>; list: (facts: Facts<readonly number[]> & Measured) => Parameter<readonly number[]>; table: (facts: Facts<TablePoints> & Measured & { readonly against: string; }) => Parameter<TablePoints>; custom: <T>(facts: Facts<NoInfer<T>> & Partial<Measured> & { readonly schema: () => OfLibrary<T>; }) => Parameter<T>; }; now.parameter satisfies typeof Old74; // using parameter
declare function Old75(text: string): number | undefined; now.parseDay satisfies typeof Old75; // using parseDay
declare function Old76<T>(schema: OfLibrary<T>, value: unknown, path: readonly (string | number)[], hint?: string): T; now.parseSetting satisfies typeof Old76; // using parseSetting
declare function Old77(name: string, quantities: readonly Quantity[]): Instance<unknown>; now.readerOf satisfies typeof Old77; // using readerOf
declare function Old78(simulation: Simulation, recorder: YearlyRecorder, pass: "every day" | "year ends"): MonoTypeOperatorFunction<number>; now.recordYears satisfies typeof Old78; // using recordYears
declare function Old79(simulation: Simulation, recorder: YearlyRecorder, pass: "every day" | "year ends"): Observable<number>; now.recordedDays satisfies typeof Old79; // using recordedDays
declare function Old80(given: object, known: readonly string[], path: readonly (string | number)[]): void; now.refuseUnknownKeys satisfies typeof Old80; // using refuseUnknownKeys
declare function Old81<P extends Parameters>(declared: P, given: Readonly<Record<string, unknown>>, path: readonly (string | number)[]): ValuesOf<P>; now.resolveParameters satisfies typeof Old81; // using resolveParameters
declare function Old82(unknown: string, known: readonly string[]): string; now.suggest satisfies typeof Old82; // using suggest
declare function Old83<Unit extends string>(periods: Periods): OperatorFunction<Dated<Unit>, Total<Summed<Unit>>>; now.sumBy satisfies typeof Old83; // using sumBy
declare function Old84<U extends Quantity | Link>(use: U): Linked<U>; now.today satisfies typeof Old84; // using today
declare const Old85: (notices: readonly Notice[]) => string[]; now.warningsOf satisfies typeof Old85; // using warningsOf
declare function Old86(name: string, values: ReadonlyMap<Quantity, () => Amount>): Instance<unknown>; now.writerOf satisfies typeof Old86; // using writerOf
declare function Old87(day: number, { month, dayOfMonth }?: YearStart): { year: number; first: number; last: number; }; now.yearAround satisfies typeof Old87; // using yearAround
type PortsOf<A = any, B = any, C = any, D = any> = any;
type Measure<A = any, B = any, C = any, D = any> = any;
type Facts<A = any, B = any, C = any, D = any> = any;
type Measured<A = any, B = any, C = any, D = any> = any;
type OfLibrary<A = any, B = any, C = any, D = any> = any;
type Part<A = any, B = any, C = any, D = any> = any;
type Task<A = any, B = any, C = any, D = any> = any;
type Channel<A = any, B = any, C = any, D = any> = any;
type Shape<A = any, B = any, C = any, D = any> = any;
type Flow<A = any, B = any, C = any, D = any> = any;
type YearlyRule<A = any, B = any, C = any, D = any> = any;
type Warning<A = any, B = any, C = any, D = any> = any;
type Clock<A = any, B = any, C = any, D = any> = any;
type Layout<A = any, B = any, C = any, D = any> = any;
type Tally<A = any, B = any, C = any, D = any> = any;
type Warnings<A = any, B = any, C = any, D = any> = any;
type Named<A = any, B = any, C = any, D = any> = any;
type TimesPerYear<A = any, B = any, C = any, D = any> = any;
type ReadPort<A = any, B = any, C = any, D = any> = any;
type WritePort<A = any, B = any, C = any, D = any> = any;
type Amount<A = any, B = any, C = any, D = any> = any;
type Linked<A = any, B = any, C = any, D = any> = any;
type MonoTypeOperatorFunction<A = any, B = any, C = any, D = any> = any;
type Summed<A = any, B = any, C = any, D = any> = any;
