import * as now from "@parkland/numerics";
import { Equation } from "@parkland/numerics";
import { QuadraturePoint } from "@parkland/numerics";
import { Spread } from "@parkland/numerics";
import { Table } from "@parkland/numerics";
declare interface Old0 { value: number; slope: number; evaluate(x: number): void; } (value: now.Equation): Old0 => value; // reading Equation
(value: Old0): now.Equation => value; // making Equation
declare interface Old1 { readonly at: number; readonly weight: number; } (value: now.QuadraturePoint): Old1 => value; // reading QuadraturePoint
(value: Old1): now.QuadraturePoint => value; // making QuadraturePoint
declare interface Old2 { readonly median: number; readonly low: number; readonly high: number; } (value: now.Spread): Old2 => value; // reading Spread
(value: Old2): now.Spread => value; // making Spread
declare class Old3 { constructor(points: readonly (readonly [x: number, y: number])[]); at(value: number): number; } (value: now.Table): Old3 => value; // reading Table
declare function Old4(value: number, min?: number, max?: number): number; now.clamp satisfies typeof Old4; // using clamp
declare function Old5(equation: Equation, negativeAt: number, positiveAt: number, guess: number, tolerance: number): number; now.findRoot satisfies typeof Old5; // using findRoot
declare function Old6(count: number): QuadraturePoint[]; now.gaussPoints satisfies typeof Old6; // using gaussPoints
declare const Old7: (values: ArrayLike<number>) => number; now.meanOf satisfies typeof Old7; // using meanOf
declare function Old8(value: number, from: number, to: number): number; now.ramp satisfies typeof Old8; // using ramp
declare function Old9(...keys: readonly (number | string)[]): () => number; now.randomStream satisfies typeof Old9; // using randomStream
declare function Old10(values: readonly number[]): Spread; now.spreadOfYears satisfies typeof Old10; // using spreadOfYears
declare function Old11(values: ArrayLike<number>): number; now.sumOf satisfies typeof Old11; // using sumOf
declare function Old12(values: ArrayLike<number>, row: number, length: number): number; now.sumOfRow satisfies typeof Old12; // using sumOfRow
