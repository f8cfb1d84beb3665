// The short path sets a species up as farmers keep it.
import { components, entriesOf, type Scenario, valuesOf, withComponent, withValue } from "@parkland/models";

const KEEPING = new Map(components.flatMap(({ advice }) => Object.entries(advice?.keeping ?? {})));

const withTreeValues = (scenario: Scenario, values: readonly (readonly [string, unknown])[]) =>
  values.reduce((changed, [name, value]) => withValue(changed, `tree.${name}`, value), scenario);

function eventsOf(scenario: Scenario): readonly { readonly kind?: unknown }[] {
  const events = entriesOf(scenario, "management").flatMap((entry) => valuesOf(entry).events ?? []);
  return events.map(Object);
}

/** Takes back what `withSpecies` added. The user's own events stay. */
function withoutKeeping(scenario: Scenario): Scenario {
  const events = eventsOf(scenario);
  for (const keeping of KEEPING.values()) {
    const kept = events.filter((event) => keeping.events.every((its) => JSON.stringify(its) !== JSON.stringify(event)));
    if (kept.length === events.length) continue;
    const usual = withTreeValues(
      scenario,
      Object.keys(keeping.values).map((name) => [name, undefined]),
    );
    return kept.length > 0 ? withValue(usual, "management.events", kept) : { ...usual, management: undefined };
  }
  return scenario;
}

/** @param species Undefined for the model's own. */
export function withSpecies(scenario: Scenario, species: unknown): Scenario {
  const changed = withValue(withoutKeeping(scenario), "tree.species", species);
  const [keeping, events] = [KEEPING.get(String(species)), eventsOf(changed)];
  const isKeptByUser = keeping?.events.some((its) => events.some(({ kind }) => kind === its.kind));
  if (!keeping || isKeptByUser || entriesOf(changed, "crop").length === 0) return changed;
  const managed = withComponent(withTreeValues(changed, Object.entries(keeping.values)), "management", "events");
  return withValue(managed, "management.events", [...events, ...keeping.events]);
}

export const withoutTrees = (scenario: Scenario): Scenario => ({ ...withoutKeeping(scenario), tree: "none" });
