import * as now from "@parkland/radiation";
import { GroundLight } from "@parkland/radiation";
declare interface Old0 { readonly width: number; readonly length: number; readonly crownRadius: number; readonly direction: number; readonly columns: number; readonly rows: number; readonly light: Float64Array; } (value: now.GroundLight): Old0 => value; // reading GroundLight
(value: Old0): now.GroundLight => value; // making GroundLight
declare function Old3(stand: LitStand, season: { readonly latitude: number; readonly start: number; readonly end: number; readonly diffuseShare?: number; }): GroundLight; now.lightOnGround satisfies typeof Old3; // using lightOnGround
type LitStand<A = any, B = any, C = any, D = any> = any;
