// Where `models` offers its real models to `testkit`. Neither imports the other.
import type { Instance, Parameters, Period, Plan } from "@parkland/coupler";
import type { Component, Environment, Slot } from "./component.ts";
import type { WeatherSeries } from "./weather-series.ts";

type Settings = Readonly<Record<string, unknown>>;
type Chosen = Settings & { readonly use?: string; readonly name?: string };
type Instances = readonly Instance<Environment>[];

/** The `Scenario` of `models`, where the compiler holds each to the other. */
type Scenario = Readonly<
  { model: string } & Partial<
    Record<"name" | "description" | "from" | "to", string> &
      Record<"formatVersion" | "years" | "seed", number> &
      Record<Slot, string | Chosen | readonly Chosen[]> & {
        site: Settings;
        spinUp: number | Settings;
        links: readonly (Settings & Readonly<Record<"carries" | "from" | "to", string>>)[];
      }
  >
> & {
  readonly fields?: {
    readonly [name: string]: { readonly area: number } & Partial<Omit<Scenario, "fields" | "links">>;
  };
};

export interface HostOptions {
  /** The run in which the component is tried. By default, two years of the first model that it fits. */
  readonly scenario?: Scenario;
  /** For the component, in place of its defaults. */
  readonly parameters?: Settings;
  /** The records in the scenario's weather files. */
  readonly weather?: WeatherSeries;
  /** The user's own components, by the text with which the scenario names them. */
  readonly components?: Readonly<Record<string, Component>>;
  /** Not used. */
  readonly attach?: (instances: Instances) => Instances;
}

/** A run in which a component is tried. */
export interface Trial {
  readonly plan: Plan<Environment>;
  readonly period: Period;
  readonly environment: Environment;
  /** Other runs that may call for outputs which this one does not: under management, and with ample nutrients. */
  readonly variants: readonly (() => Trial)[];
}

/** Empty until `models` is loaded. */
export const testHost: {
  find?: (component: Component, options: HostOptions) => Trial;
  siteParameters?: Parameters;
} = {};
