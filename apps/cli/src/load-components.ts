import { components, entriesOf, type Scenario } from "@parkland/models";
import { type Component, SLOTS, type Slot } from "@parkland/quantities";
import type { LoadedScenario } from "./load-scenario.ts";

/** Each `use` in a scenario that is not one of Parkland's components. */
export function foreignUses(scenario: Scenario): { slot: Slot; use: string }[] {
  return SLOTS.flatMap((slot) =>
    entriesOf(scenario, slot)
      .filter(({ use }) => !components.some(({ id }) => id === use))
      .map(({ use }) => ({ slot, use })),
  );
}

/**
 * The user's own components that a scenario names, for `Resources.components`. Components cannot be sent to
 * another thread, so each worker calls this for itself. It costs nothing if the scenario names none.
 * @param folder Where relative paths start and packages are looked for.
 */
export async function loadComponents(scenario: Scenario, folder = "."): Promise<Record<string, Component>> {
  const loaded: Record<string, Component> = {};
  for (const { slot, use } of foreignUses(scenario)) {
    const { importComponent, locateComponent } = await import("./import-component.ts");
    const located = locateComponent(slot, use, folder);
    if (located) loaded[use] = await importComponent(slot, located);
  }
  return loaded;
}

function withUseReplaced(settings: unknown, use: string, located: string): unknown {
  if (Array.isArray(settings)) return settings.map((entry) => withUseReplaced(entry, use, located));
  if (settings === use) return located;
  return (settings as { use?: string }).use === use ? { ...(settings as object), use: located } : settings;
}

/**
 * Loads a scenario's own components, and names them by absolute paths so that it runs wherever it goes.
 * @param folder That of the scenario file.
 * @param flags The `--use` and `--set` flags, whose paths start from the working folder.
 */
export async function withOwnComponents(
  loaded: LoadedScenario,
  folder: string,
  flags: { readonly use?: readonly string[]; readonly set?: readonly string[] },
): Promise<LoadedScenario> {
  const typed = [...(flags.use ?? []), ...(flags.set ?? [])].map((flag) => flag.slice(flag.indexOf("=") + 1).trim());
  let { scenario } = loaded;
  for (const { slot, use } of foreignUses(scenario)) {
    const { locateComponent } = await import("./import-component.ts");
    const located = locateComponent(slot, use, typed.includes(use) ? "." : folder);
    if (located) scenario = { ...scenario, [slot]: withUseReplaced(scenario[slot], use, located) };
  }
  return {
    ...loaded,
    scenario,
    resources: { ...loaded.resources, components: await loadComponents(scenario, folder) },
  };
}
