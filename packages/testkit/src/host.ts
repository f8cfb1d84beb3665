import { InputError, Simulation } from "@parkland/coupler";
import {
  models,
  type Resources,
  resolveScenario,
  type Scenario,
  type Setup,
  withComponent,
  withValue,
} from "@parkland/models";
import type { Component } from "@parkland/quantities";

/** A New Year and a leap day fall within these. */
const USUAL_DATES = { from: "2003-01-01", years: 2 };

export interface HostOptions extends Resources {
  /** The run in which the component is tried. By default, two years of the first model that it fits. */
  readonly scenario?: Scenario;
  /** For the component, in place of its defaults. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}

function setUp(component: Component, host: Scenario, options: HostOptions): Setup {
  const { id, slot } = component;
  const hasDates = host.from ?? host.to ?? host.years ?? options.weather;
  let scenario = withComponent(hasDates ? host : { ...host, ...USUAL_DATES }, slot, id);
  for (const [name, value] of Object.entries(options.parameters ?? {}))
    scenario = withValue(scenario, `${slot}.${name}`, value);
  const components = { ...options.components, [id]: component };
  const setup = resolveScenario(scenario, { weather: options.weather, components });
  new Simulation(setup.plan, setup.period, setup.environment);
  return setup;
}

/** A run with the component in its slot, among real neighbours. */
export function findHost(component: Component, options: HostOptions): Setup {
  const home = models.filter((model) =>
    model.components.some(({ slot, use }) => slot === component.slot && use === component.id),
  );
  const hosts = options.scenario ? [options.scenario] : [...home, ...models].map(({ id }) => ({ model: id }));
  const refusals: InputError[] = [];
  for (const host of hosts) {
    try {
      return setUp(component, host, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }
  throw refusals[0];
}
