import { components, entriesOf, findModel, parametersOf, type Scenario } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";

const LONGEST_VALUE_SHOWN = 200;

/** A value as it would stand on one line of a scenario file. */
function settingText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(settingText).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  return `{${Object.entries(value)
    .map(([key, entry]) => `${key}: ${settingText(entry)}`)
    .join(", ")}}`;
}

/** How a scenario departs from its published model: values as text, by their path. The period and seed are left out. */
export function changesOf(scenario: Scenario): Map<string, string> {
  const model = findModel(scenario.model);
  const changes = new Map<string, string>();
  const compare = (path: string, value: unknown, usual: unknown) => {
    const text = settingText(value);
    if (text === settingText(usual)) return;
    changes.set(path, text.length > LONGEST_VALUE_SHOWN ? `${text.slice(0, LONGEST_VALUE_SHOWN)}…` : text);
  };
  const home: Readonly<Record<string, unknown>> = model.site;
  for (const [key, value] of Object.entries(scenario.site ?? {})) compare(`site.${key}`, value, home[key]);
  for (const slot of SLOTS) {
    const entries = entriesOf(scenario, slot);
    const [used, usual] = [entries, entriesOf({ model: model.id }, slot)].map(
      (list) => list.map(({ use }) => use).join(", ") || "none",
    );
    compare(slot, used, usual);
    for (const { use, name, settings, preset } of entries) {
      const component = components.find((known) => known.slot === slot && known.id === use);
      const defaults = component ? parametersOf(component, preset) : {};
      const path = name === undefined ? slot : `${slot}.${name}`;
      for (const [key, value] of Object.entries(settings)) compare(`${path}.${key}`, value, defaults[key]?.value);
    }
  }
  return changes;
}
