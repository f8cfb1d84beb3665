import { InputError, type Notice, Simulation } from "@parkland/coupler";
import { SLOTS, type Slot } from "@parkland/quantities";
import { withValue } from "../edit.ts";
import { DRIVERS } from "../model.ts";
import { parametersOf } from "../reference.ts";
import { type Resources, resolveScenario, type Setup } from "../resolve.ts";
import { migrate } from "../saved/migrate.ts";
import { isMapping, type Scenario } from "../scenario.ts";
import { entriesOf } from "../slots.ts";
import { notice, say } from "../words/en.ts";
import type { Snapshot } from "./snapshot.ts";

const LONGEST_VALUE_SHOWN = 40;

/** Every setting of a resolved scenario as JSON, by its path. */
function settingsOf(scenario: Scenario): Map<string, string> {
  const settings = new Map([["seed", String(scenario.seed)]]);
  for (const section of ["site", ...SLOTS] as const) {
    for (const entry of [scenario[section]].flat()) {
      const { name, use = entry, ...values } = isMapping(entry) ? entry : {};
      if (DRIVERS.includes(section)) settings.set(section, JSON.stringify(use));
      for (const [key, value] of Object.entries(values))
        settings.set([section, name, key].filter(Boolean).join("."), JSON.stringify(value));
    }
  }
  // Files may move with the snapshot.
  const files = settings.get("weather.files");
  return files ? settings.set("weather.files", files.replace(/"[^"]*[/\\](?=[^"/\\]+")/g, '"')) : settings;
}

/** Whether a resumed run takes its weather from another component or other files. */
export function changesWeather(snapshot: Snapshot, setup: Setup): boolean {
  const [before, now] = [snapshot.scenario, setup.scenario].map(settingsOf);
  return ["weather", "weather.files", "weather.station"].some((path) => before.get(path) !== now.get(path));
}

function startingState({ plan, period, environment }: Setup): string {
  const buffers = Object.entries(new Simulation(plan, period, environment).save().buffers);
  return String(buffers.filter(([name]) => name.startsWith("state/")));
}

/** Whether a run would start from another state with this one parameter back at its earlier value. */
function shapesStart(setup: Setup, path: string, earlier: unknown, resources: Resources): boolean {
  const [section] = path.split(".");
  if (section === path || DRIVERS.includes(section)) return false;
  try {
    return startingState(setup) !== startingState(resolveScenario(withValue(setup.scenario, path, earlier), resources));
  } catch (error) {
    // The earlier value may not go with the other changes.
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Cautions that name every setting in which a resumed run differs from its snapshot. */
export function describeChanges(
  { scenario: saved, date, components }: Snapshot,
  setup: Setup,
  resources: Resources,
): Notice[] {
  const scenario = migrate(saved);
  const earlier = settingsOf(scenario);
  // A parameter that is newer than the snapshot stood at its default, or at what the saved values imply.
  for (const { path, component } of setup.plan.parts) {
    if (components[path.join(".")] !== component.id) continue;
    const entry = entriesOf(scenario, path[0] as Slot).find(({ name }) => name === path[1]);
    for (const [name, { value }] of Object.entries(parametersOf(component, entry?.preset, entry?.settings))) {
      const setting = [...path, name].join(".");
      if (!earlier.has(setting)) earlier.set(setting, JSON.stringify(value));
    }
  }
  const changes = [...settingsOf(setup.scenario)].flatMap(([path, now]) => {
    const before = earlier.get(path);
    return before === undefined || before === now ? [] : [{ path, before, now }];
  });
  const listed = changes.map(({ path, before, now }) =>
    Math.max(before.length, now.length) > LONGEST_VALUE_SHOWN
      ? say("path", { path })
      : say("changed", { path, before, now }),
  );
  const overridden = changes
    .filter(({ path, before }) => shapesStart(setup, path, JSON.parse(before), resources))
    .map(({ path }) => notice("starting-state-replaced", { path }));
  return changes.length > 0 ? [notice("resumed-with-changes", { date, changes: listed }), ...overridden] : [];
}
