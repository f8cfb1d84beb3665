import * as now from "@parkland/management";
import { EventField } from "@parkland/management";
import { EventKind } from "@parkland/management";
import { EventKindName } from "@parkland/management";
import { ManagementEvent } from "@parkland/management";
declare type Old0 = { readonly description: string; readonly required?: boolean; } & ({ readonly type: "date"; } | { readonly type: "name"; } | { readonly type: "number" | "integer"; readonly unit: string; readonly range: readonly [min: number, max: number]; readonly value?: number; }); (value: now.EventField): Old0 => value; // reading EventField
(value: Old0): now.EventField => value; // making EventField
declare interface Old1 { readonly description: string; readonly fields: Readonly<Record<string, EventField>>; readonly needsOneOf?: readonly string[]; } (value: now.EventKind): Old1 => value; // reading EventKind
(value: Old1): now.EventKind => value; // making EventKind
declare interface Old3 extends Timing { readonly kind: EventKindName; readonly share?: number; readonly ripeShare?: number; readonly amount?: number; readonly stubble?: number; readonly nitrogen?: number; readonly phosphorus?: number; readonly potassium?: number; readonly woodRemoved?: number; readonly stand?: string; } (value: now.ManagementEvent): Old3 => value; // reading ManagementEvent
declare const Old4: Readonly<Record<EventKindName, EventKind>>; now.eventKinds satisfies typeof Old4; // using eventKinds
type Timing<A = any, B = any, C = any, D = any> = any;
