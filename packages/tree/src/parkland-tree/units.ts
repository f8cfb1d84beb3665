import { parameter } from "@parkland/coupler";
import { ORGANS } from "./shared.ts";

export const perTree = { unit: "kg/tree", range: [0, 1e5] } as const;
export const share = { unit: "-", range: [0, 1] } as const;
export const dayOfYear = { unit: "day of year", range: [1, 365] } as const;
export const concentration = { unit: "kg/kg", range: [0, 0.1] } as const;
export const off = { value: 0, from: "setting" } as const;

export const field = { shape: "field" } as const;
export const byOrgan = { shape: "field", count: ORGANS, unit: "kg/ha" } as const;

type Measure = { readonly unit: string; readonly range: readonly [number, number] };

/** A number of the report on one line, as in its list of inputs. */
const ofReport =
  (from: "printed" | "derived") => (measure: Measure, value: number, symbol: string, description: string) =>
    parameter.number({ ...measure, value, symbol, from, description });
export const printed = ofReport("printed");
export const derived = ofReport("derived");
