// What an answer must say of its scenario, to be safe to repeat.
import { components, type Entry, entriesOf, fieldsOf, type Scenario, valuesOf } from "@parkland/models";
import type { Slot } from "@parkland/quantities";

export interface Premises {
  /** The species whose harvest is the yield. */
  readonly crops: readonly string[];
  /** In m, under the trees that have a tap root. */
  readonly waterTables: readonly number[];
}

function settingsIn(scenario: Scenario, slot: Slot): ((key: string) => unknown)[] {
  const readerOf = (entry: Entry) => (key: string) =>
    valuesOf(entry)[key] ?? components.find((one) => one.slot === slot && one.id === entry.use)?.parameters[key]?.value;
  return fieldsOf(scenario).flatMap(([, own]) => entriesOf(own, slot).map(readerOf));
}

/** Of all these scenarios and their fields, each once. */
export function premisesOf(scenarios: readonly Scenario[]): Premises {
  const inSlot = (slot: Slot) => scenarios.flatMap((scenario) => settingsIn(scenario, slot));
  const crops = inSlot("crop").flatMap((setting) => {
    const rotation = setting("rotation");
    return Array.isArray(rotation) && rotation.length > 0 ? rotation : (setting("species") ?? []);
  });
  const depths = inSlot("tree").flatMap((setting) =>
    Number(setting("tapRootDepth")) > 0 ? Number(setting("waterTableDepth")) : [],
  );
  return { crops: [...new Set(crops.map(String))], waterTables: [...new Set(depths)].sort((a, b) => a - b) };
}
