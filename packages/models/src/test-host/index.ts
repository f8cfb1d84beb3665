// Lets the testkit try a component among real neighbours.
import { InputError, Simulation } from "@parkland/coupler";
import { type Component, type HostOptions, type Trial, testHost } from "@parkland/quantities";
import { models } from "../catalogue.ts";
import { withComponent, withValue } from "../edit.ts";
import { resolveScenario } from "../resolve.ts";
import type { Scenario } from "../scenario.ts";
import { siteParameters } from "../site/parameters.ts";

/** A New Year and a leap day fall within these. */
const USUAL_DATES = { from: "2003-01-01", years: 2 };

const EVENTS = [
  { kind: "fertiliser", date: "07-10", nitrogen: 60, phosphorus: 10, potassium: 20 },
  { kind: "grazing", date: "08-01", days: 20, share: 0.02 },
  { kind: "burning", date: "11-20" },
  { kind: "pruning", date: "03-03", share: 0.3 },
  { kind: "clear-cutting", date: "12-06" },
];

function setUp(component: Component, host: Scenario, options: HostOptions): Trial {
  const { id, slot } = component;
  const hasDates = host.from ?? host.to ?? host.years ?? options.weather;
  let scenario = withComponent(hasDates ? host : { ...host, ...USUAL_DATES }, slot, id);
  for (const [name, value] of Object.entries(options.parameters ?? {}))
    scenario = withValue(scenario, `${slot}.${name}`, value);
  const components = { ...options.components, [id]: component };
  const setup = resolveScenario(scenario, { weather: options.weather, components });
  new Simulation(setup.plan, setup.period, setup.environment);
  const { from, to, years, ...undated } = host;
  const changes = [
    { management: { events: EVENTS } },
    ...(slot === "soil-nutrients" ? [] : [{ "soil-nutrients": "unlimited" }]),
  ];
  const variants = changes.map(
    (change) => () => findHost(component, { ...options, scenario: { ...undated, ...change } }),
  );
  return { ...setup, variants };
}

/** A run with the component in its slot, among real neighbours. */
function findHost(component: Component, options: HostOptions): Trial {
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

testHost.find = findHost;
testHost.siteParameters = siteParameters;
