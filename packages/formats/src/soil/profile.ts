import type { Message, Text } from "@parkland/coupler";
import type { Horizon } from "@parkland/quantities";

export type Property = Exclude<keyof Horizon, "vanGenuchten">;

/** A horizon in the units of a scenario, with only what the file gives. */
export type GivenHorizon = Partial<Record<Property, number>>;

/** What a reader finds, before it is checked. */
export interface FoundProfile {
  readonly rows: readonly { readonly horizon: GivenHorizon; readonly place: Text }[];
  readonly depthToRock?: number;
  readonly notes?: readonly Message[];
  /** Follows the refusal of a value, by property. */
  readonly hints?: Partial<Record<Property, Message>>;
}

/** Leaves out what is missing, and the noise that a change of unit leaves in the last digits. */
export function horizonOf(values: GivenHorizon): GivenHorizon {
  const known = Object.entries(values).filter(([, value]) => Number.isFinite(value));
  return Object.fromEntries(known.map(([key, value]) => [key, Number(value.toPrecision(10))]));
}

/** Any two of sand, silt and clay give the third. What is not known is NaN, or left out. */
export function withTexture({ sand = Number.NaN, silt = Number.NaN, clay = Number.NaN }) {
  return { sand: Number.isNaN(sand) ? 100 - silt - clay : sand, clay: Number.isNaN(clay) ? 100 - silt - sand : clay };
}
