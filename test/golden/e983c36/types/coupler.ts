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
import { ComponentContext } from "@parkland/coupler";
import { Element } from "@parkland/coupler";
import { Simulation } from "@parkland/coupler";
import { DailyRecorder } from "@parkland/coupler";
import { Values } from "@parkland/coupler";
import { Input } from "@parkland/coupler";
import { InputError } from "@parkland/coupler";
import { Instance } from "@parkland/coupler";
import { Link } from "@parkland/coupler";
import { Output } from "@parkland/coupler";
import { Parameter } from "@parkland/coupler";
import { Plan } from "@parkland/coupler";
import { Provenance } from "@parkland/coupler";
import { SavedState } from "@parkland/coupler";
import { SettingError } from "@parkland/coupler";
import { SimulationError } from "@parkland/coupler";
import { StateVariable } from "@parkland/coupler";
import { Step } from "@parkland/coupler";
import { StepPorts } from "@parkland/coupler";
import { TablePoints } from "@parkland/coupler";
import { WiringError } from "@parkland/coupler";
import { YearRow } from "@parkland/coupler";
import { YearlyRecorder } from "@parkland/coupler";
import { Observable } from "rxjs";
declare interface Old0 { readonly in: number; readonly out: number; readonly change: number; readonly residual: number; readonly flows: Readonly<Record<string, number>>; } (value: now.Balance): Old0 => value; // reading Balance
(value: Old0): now.Balance => value; // making Balance
declare interface Old1 { readonly day: number; readonly year: number; readonly month: number; readonly dayOfMonth: number; readonly dayOfYear: number; readonly daysInMonth: number; readonly daysInYear: number; } (value: now.CalendarDate): Old1 => value; // reading CalendarDate
(value: Old1): now.CalendarDate => value; // making CalendarDate
declare interface Old2 { readonly name: string; readonly unit: string; readonly description: string; } (value: now.Column): Old2 => value; // reading Column
(value: Old2): now.Column => value; // making Column
declare interface Old3<Environment = never> extends Omit<ComponentDefinition<Environment, Parameters, StateVariables, Steps>, "layers" | "create"> { readonly layers?: (parameters: never, environment: Environment) => readonly number[]; readonly create: (context: never) => Readonly<Record<string, StepFunction>>; } (value: now.Component<any>): Old3<any> => value; // reading Component
(value: Old3<any>): now.Component<any> => value; // making Component
declare interface Old4<Environment, P extends Parameters, S extends StateVariables, T> { readonly name: string; readonly parameters: ValuesOf<P>; readonly state: { readonly [K in keyof S]: Float64Array; }; readonly ports: PortsOf<T>; readonly linked: { readonly [K in keyof PortsOf<T>]: boolean; }; readonly space: Space; readonly clock: CalendarDate; readonly period: Period; readonly environment: Environment; membersOf(quantity: Quantity): readonly string[]; warn(message: string): void; refuse(parameter: keyof P & string, problem: string): never; fail(problem: string): never; } (value: now.ComponentContext<any, any, any, any>): Old4<any, any, any, any> => value; // reading ComponentContext
(value: Old4<any, any, any, any>): now.ComponentContext<any, any, any, any> => value; // making ComponentContext
declare interface Old5<Environment, P extends Parameters, S extends StateVariables, T> { readonly id: string; readonly slot: string; readonly description: string; readonly source?: string; readonly limits?: readonly string[]; readonly parameters: P; readonly state: S; readonly steps: T; readonly conserves?: readonly Element[]; readonly patches?: readonly string[]; layers?(parameters: ValuesOf<P>, environment: Environment): readonly number[]; create(context: ComponentContext<Environment, P, S, T>): { readonly [K in keyof T]: StepFunction; }; } (value: now.ComponentDefinition<any, any, any, any>): Old5<any, any, any, any> => value; // reading ComponentDefinition
(value: Old5<any, any, any, any>): now.ComponentDefinition<any, any, any, any> => value; // making ComponentDefinition
declare class Old6 { readonly columns: readonly Column[]; constructor(simulation: Simulation); read(): number[]; } (value: now.DailyRecorder): Old6 => value; // reading DailyRecorder
declare interface Old7 { readonly name: string; readonly unit: string; } (value: now.Element): Old7 => value; // reading Element
(value: Old7): now.Element => value; // making Element
declare type Old8<Q extends Quantity> = Values & Measure<Q>; (value: now.Input<any>): Old8<any> => value; // reading Input
(value: Old8<any>): now.Input<any> => value; // making Input
declare class Old9 extends Error { name: string; } (value: now.InputError): Old9 => value; // reading InputError
declare interface Old10<Environment = never> { readonly component: Component<Environment>; readonly name?: string; readonly parameters?: Readonly<Record<string, unknown>>; } (value: now.Instance<any>): Old10<any> => value; // reading Instance
(value: Old10<any>): now.Instance<any> => value; // making Instance
declare interface Old11<Q extends Quantity = Quantity, Each extends boolean = boolean> { readonly quantity: Q; readonly each: Each; readonly optional: boolean; readonly today: boolean; } (value: now.Link<any, any>): Old11<any, any> => value; // reading Link
(value: Old11<any, any>): now.Link<any, any> => value; // making Link
declare type Old12<Q extends Quantity> = Float64Array & Measure<Q>; (value: now.Output<any>): Old12<any> => value; // reading Output
(value: Old12<any>): now.Output<any> => value; // making Output
declare interface Old13<T = unknown> extends Facts<T>, Partial<Measured> { readonly kind: "number" | "integer" | "choice" | "switch" | "list" | "table" | "custom"; readonly against?: string; readonly options?: readonly (string | number)[]; readonly schema: () => OfLibrary<T>; } (value: now.Parameter<any>): Old13<any> => value; // reading Parameter
declare type Old14 = Readonly<Record<string, Parameter>>; (value: now.Parameters): Old14 => value; // reading Parameters
(value: Old14): now.Parameters => value; // making Parameters
declare interface Old15 { readonly first: number; readonly last: number; } (value: now.Period): Old15 => value; // reading Period
(value: Old15): now.Period => value; // making Period
declare interface Old16<Environment = never> { readonly parts: readonly Part<Environment>[]; readonly tasks: readonly Task[]; readonly channels: readonly Channel[]; } (value: now.Plan<any>): Old16<any> => value; // reading Plan
(value: Old16<any>): now.Plan<any> => value; // making Plan
declare type Old17 = "printed" | "derived" | "elsewhere" | "estimated" | "calibrated" | "setting"; (value: now.Provenance): Old17 => value; // reading Provenance
(value: Old17): now.Provenance => value; // making Provenance
declare interface Old19 { readonly day: number; readonly buffers: Readonly<Record<string, Float64Array>>; readonly warnings: readonly Warning[]; } (value: now.SavedState): Old19 => value; // reading SavedState
(value: Old19): now.SavedState => value; // making SavedState
declare class Old20 extends InputError { readonly path: readonly (string | number)[]; constructor(path: readonly (string | number)[], problem: string); } (value: now.SettingError): Old20 => value; // reading SettingError
declare class Old21<Environment = never> { readonly plan: Plan; readonly period: Period; readonly space: Space; readonly clock: Clock; readonly layout: Layout; readonly tally: Tally; readonly warnings: Warnings; readonly steps: readonly StepFunction[]; constructor(plan: Plan<Environment>, period: Period, environment: Environment); advance(): void; beginDay(): void; onNewYear(task: () => void): void; audit(): void; balances(): Record<string, Balance>; remember(name: string, values: Float64Array): void; save(): SavedState; restore({ day, buffers, warnings }: SavedState): void; } (value: now.Simulation<any>): Old21<any> => value; // reading Simulation
declare class Old22 extends Error { name: string; } (value: now.SimulationError): Old22 => value; // reading SimulationError
declare interface Old23 { readonly patches: number; readonly patchNames: readonly string[]; readonly areas: Values; readonly layers: number; readonly thickness: Values; readonly depth: Values; } (value: now.Space): Old23 => value; // reading Space
(value: Old23): now.Space => value; // making Space
declare interface Old24 { readonly description: string; readonly unit: string; readonly shape: Shape; readonly count?: number; readonly stock?: { readonly element: Element; readonly content?: number; }; readonly keepOnRemix?: boolean; } (value: now.StateVariable): Old24 => value; // reading StateVariable
(value: Old24): now.StateVariable => value; // making StateVariable
declare type Old25 = Readonly<Record<string, StateVariable>>; (value: now.StateVariables): Old25 => value; // reading StateVariables
(value: Old25): now.StateVariables => value; // making StateVariables
declare interface Old26<ParameterValues = never> { readonly reads?: Readonly<Record<string, Quantity | Link>>; readonly writes?: Readonly<Record<string, Quantity | Link>>; readonly when?: (parameters: ParameterValues) => boolean; readonly onDemand?: boolean; readonly timesPerYear?: (parameters: ParameterValues) => 12 | 24; } (value: now.Step<any>): Old26<any> => value; // reading Step
(value: Old26<any>): now.Step<any> => value; // making Step
declare type Old27 = (days: number) => void; (value: now.StepFunction): Old27 => value; // reading StepFunction
(value: Old27): now.StepFunction => value; // making StepFunction
declare type Old28<S> = (S extends { reads: infer R; } ? { readonly [K in keyof R]: ReadPort<R[K]>; } : unknown) & (S extends { writes: infer W; } ? { readonly [K in keyof W]: WritePort<W[K]>; } : unknown); (value: now.StepPorts<any>): Old28<any> => value; // reading StepPorts
(value: Old28<any>): now.StepPorts<any> => value; // making StepPorts
declare type Old29<ParameterValues = never> = Readonly<Record<string, Step<ParameterValues>>>; (value: now.Steps<any>): Old29<any> => value; // reading Steps
(value: Old29<any>): now.Steps<any> => value; // making Steps
declare type Old30 = readonly (readonly [x: number, y: number])[]; (value: now.TablePoints): Old30 => value; // reading TablePoints
(value: Old30): now.TablePoints => value; // making TablePoints
declare interface Old31 { readonly [index: number]: number; readonly length: number; } (value: now.Values): Old31 => value; // reading Values
(value: Old31): now.Values => value; // making Values
declare type Old32<P extends Parameters> = { readonly [K in keyof P]: P[K]["value"]; }; (value: now.ValuesOf<any>): Old32<any> => value; // reading ValuesOf
(value: Old32<any>): now.ValuesOf<any> => value; // making ValuesOf
declare class Old33 extends InputError { name: string; } (value: now.WiringError): Old33 => value; // reading WiringError
declare type Old34 = Readonly<Record<string, number> & { year: number; days: number; }>; (value: now.YearRow): Old34 => value; // reading YearRow
(value: Old34): now.YearRow => value; // making YearRow
declare class Old35 { readonly columns: readonly Column[]; constructor(simulation: Simulation, standard?: readonly string[]); add(): void; read(): YearRow; } (value: now.YearlyRecorder): Old35 => value; // reading YearlyRecorder
declare function Old36(use: Quantity | Link): Link; now.asLink satisfies typeof Old36; // using asLink
declare function Old37<Environment>(instances: readonly Instance<Environment>[], catalogue?: readonly Component[]): Plan<Environment>; now.assemble satisfies typeof Old37; // using assemble
declare function Old38<Environment>(): <P extends Parameters, S extends StateVariables, T extends Steps<ValuesOf<P>>>(definition: ComponentDefinition<Environment, P, S, T>) => ComponentDefinition<Environment, P, S, T>; now.componentsFor satisfies typeof Old38; // using componentsFor
declare function Old39(day: number): CalendarDate; now.dateOf satisfies typeof Old39; // using dateOf
declare function Old40(year: number, month: number, dayOfMonth: number): number; now.dayNumber satisfies typeof Old40; // using dayNumber
declare function Old41(simulation: Simulation): Observable<number>; now.days satisfies typeof Old41; // using days
declare function Old42(year: number, month: number): number; now.daysInMonth satisfies typeof Old42; // using daysInMonth
declare function Old43(year: number): number; now.daysInYear satisfies typeof Old43; // using daysInYear
declare function Old44<const Q extends Quantity>(quantity: Q): Q; now.defineQuantity satisfies typeof Old44; // using defineQuantity
declare function Old45<Q extends Quantity & { perMemberOf: readonly string[]; }>(quantity: Q): Link<Q, true>; now.each satisfies typeof Old45; // using each
declare function Old46({ year, month, dayOfMonth }: CalendarDate): string; now.formatDate satisfies typeof Old46; // using formatDate
declare function Old47(day: number): string; now.formatDay satisfies typeof Old47; // using formatDay
declare function Old49<U extends Quantity | Link>(use: U): Linked<U>; now.optional satisfies typeof Old49; // using optional
declare const Old50: { number: (facts: Facts<number> & Measured) => Parameter<number>; integer: (facts: Facts<number> & Measured) => Parameter<number>; choice: <const Option extends string | number>(facts: Facts<NoInfer<Option>> & { readonly options: readonly Option[]; }) => Parameter<Option>; switch: (facts: Facts<boolean>) => Parameter<boolean>; list: (facts: Facts<readonly number[]> & Measured) => Parameter<readonly number[]>; table: (facts: Facts<TablePoints> & Measured & { readonly against: string; }) => Parameter<TablePoints>; custom: <T>(facts: Facts<NoInfer<T>> & Partial<Measured> & { readonly schema: () => OfLibrary<T>; }) => Parameter<T>; }; now.parameter satisfies typeof Old50; // using parameter
declare function Old51(text: string): number | undefined; now.parseDay satisfies typeof Old51; // using parseDay
declare function Old52<T>(schema: OfLibrary<T>, value: unknown, path: readonly (string | number)[], hint?: string): T; now.parseSetting satisfies typeof Old52; // using parseSetting
declare function Old53({ clock, period }: Simulation, recorder: YearlyRecorder, pass: "every day" | "year ends"): MonoTypeOperatorFunction<number>; now.recordYears satisfies typeof Old53; // using recordYears
declare function Old54(given: object, known: readonly string[], path: readonly (string | number)[]): void; now.refuseUnknownKeys satisfies typeof Old54; // using refuseUnknownKeys
declare function Old55<P extends Parameters>(declared: P, given: Readonly<Record<string, unknown>>, path: readonly string[]): ValuesOf<P>; now.resolveParameters satisfies typeof Old55; // using resolveParameters
declare function Old56(unknown: string, known: readonly string[]): string; now.suggest satisfies typeof Old56; // using suggest
declare function Old57<U extends Quantity | Link>(use: U): Linked<U>; now.today satisfies typeof Old57; // using today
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
type Warning<A = any, B = any, C = any, D = any> = any;
type Clock<A = any, B = any, C = any, D = any> = any;
type Layout<A = any, B = any, C = any, D = any> = any;
type Tally<A = any, B = any, C = any, D = any> = any;
type Warnings<A = any, B = any, C = any, D = any> = any;
type ReadPort<A = any, B = any, C = any, D = any> = any;
type WritePort<A = any, B = any, C = any, D = any> = any;
type Linked<A = any, B = any, C = any, D = any> = any;
type MonoTypeOperatorFunction<A = any, B = any, C = any, D = any> = any;
