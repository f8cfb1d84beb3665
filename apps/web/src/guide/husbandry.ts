// The short path sets a species up as farmers keep it.
import { entriesOf, type Scenario, valuesOf, withComponent, withValue } from "@parkland/models";

/** Species that are cut to the ground in a field, with the cuttings left as mulch, and their plants per ha. */
const COPPICED: Readonly<Record<string, number>> = { guiera: 600 };
/** Tied to the sowing, so that it comes at the start of the season at any site. */
const COPPICING = { kind: "pruning", daysAfterSowing: 1, share: 1, woodRemoved: 0 };

const isCoppicing = (event: unknown) => JSON.stringify(event) === JSON.stringify(COPPICING);

function eventsOf(scenario: Scenario): readonly { readonly kind?: unknown }[] {
  const events = entriesOf(scenario, "management").flatMap((entry) => valuesOf(entry).events ?? []);
  return events.map(Object);
}

/** Takes back what `withSpecies` added. The user's own events stay. */
function withoutCoppicing(scenario: Scenario): Scenario {
  if (!eventsOf(scenario).some(isCoppicing)) return scenario;
  const kept = eventsOf(scenario).filter((event) => !isCoppicing(event));
  const thinned = withValue(scenario, "tree.density", undefined);
  return kept.length > 0 ? withValue(thinned, "management.events", kept) : { ...thinned, management: undefined };
}

/** @param species Undefined for the model's own. */
export function withSpecies(scenario: Scenario, species: unknown): Scenario {
  const changed = withValue(withoutCoppicing(scenario), "tree.species", species);
  const [density, events] = [COPPICED[String(species)], eventsOf(changed)];
  if (!density || entriesOf(changed, "crop").length === 0 || events.some(({ kind }) => kind === "pruning"))
    return changed;
  const managed = withComponent(withValue(changed, "tree.density", density), "management", "events");
  return withValue(managed, "management.events", [...events, COPPICING]);
}

export const withoutTrees = (scenario: Scenario): Scenario => ({ ...withoutCoppicing(scenario), tree: "none" });
