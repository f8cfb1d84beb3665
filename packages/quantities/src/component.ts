import type {
  Component as AnyComponent,
  ComponentContext,
  ComponentDefinition,
  Parameters,
  StateVariables,
  Steps,
  ValuesOf,
} from "@parkland/coupler";
import type { Advice } from "./advice.ts";
import type { Pictured } from "./picture.ts";
import type { Site } from "./site.ts";
import type { WeatherSeries } from "./weather-series.ts";

export const SLOTS = [
  "weather",
  "evaporation",
  "radiation",
  "soil-water",
  "soil-nutrients",
  "tree",
  "grass",
  "crop",
  "herd",
  "management",
] as const;
export type Slot = (typeof SLOTS)[number];

/** How a soil's slow organic pools take part in a spin-up. Both are called between two years, outside the ledger. */
export interface SlowPools {
  /**
   * Moves them to where the years so far would lead. Each earlier year weighs `memory` times the one after it.
   * The patches have differed for `patchAge` years, and before that all had the field's mean.
   */
  jumpToBalance(memory: number, patchAge: number): void;
  /** Gives the field the carbon that it had at the start. Richer patches stay richer. */
  restoreCarbon(): void;
}

/** What every component is told about a run. */
export interface Environment {
  readonly site: Site;
  /** The root of every random stream. */
  readonly seed: number;
  readonly records?: WeatherSeries;
  /** Present only in the years of a spin-up. A soil may hand it its slow pools, in `create`. */
  readonly spinUp?: (pools: SlowPools) => void;
}

/** What a component may tell those who set it up, or report on it. */
export interface Knowledge extends Pictured {
  readonly advice?: Advice;
}

/** Declares a component: its slot, parameters, state, and the steps with what they read and write. */
export const defineComponent = <P extends Parameters, S extends StateVariables, T extends Steps<ValuesOf<P>>>(
  definition: ComponentDefinition<Environment, P, S, T> & Knowledge,
): ComponentDefinition<Environment, P, S, T> & Knowledge => definition;

export type Component = AnyComponent<Environment> & Knowledge;

/** The argument of `create`, for a component that is spread over several files. */
export type Context<P extends Parameters, S extends StateVariables, T> = ComponentContext<Environment, P, S, T>;

export function isComponent(value: unknown): value is Component {
  return typeof value === "object" && value !== null && "slot" in value && "steps" in value && "create" in value;
}
