import * as now from "@parkland/numerics";
import { Equation } from "@parkland/numerics";
import { QuadraturePoint } from "@parkland/numerics";
import { Table } from "@parkland/numerics";
declare interface Old0 { value: number; slope: number; evaluate(x: number): void; } (value: now.Equation): Old0 => value; // reading Equation
(value: Old0): now.Equation => value; // making Equation
declare interface Old1 { readonly at: number; readonly weight: number; } (value: now.QuadraturePoint): Old1 => value; // reading QuadraturePoint
(value: Old1): now.QuadraturePoint => value; // making QuadraturePoint
declare class Old2 { constructor(points: readonly (readonly [x: number, y: number])[]); at(value: number): number; } (value: now.Table): Old2 => value; // reading Table
declare function Old3(value: number, min?: number, max?: number): number; now.clamp satisfies typeof Old3; // using clamp
declare function Old4(equation: Equation, negativeAt: number, positiveAt: number, guess: number, tolerance: number): number; now.findRoot satisfies typeof Old4; // using findRoot
declare function Old5(count: number): QuadraturePoint[]; now.gaussPoints satisfies typeof Old5; // using gaussPoints
declare function Old6(value: number, from: number, to: number): number; now.ramp satisfies typeof Old6; // using ramp
declare function Old7(...keys: readonly (number | string)[]): () => number; now.randomStream satisfies typeof Old7; // using randomStream
