import { type Parameter, parameter, parseSetting, SettingError } from "@parkland/coupler";
import {
  components,
  entriesOf,
  findModel,
  parametersOf,
  type Scenario,
  siteDefaults,
  siteParameters,
  spinUpParameters,
  unmetConditions,
} from "@parkland/models";
import { SLOTS } from "@parkland/quantities";
import { type Problem, problemOf } from "../engine/messages.ts";
import { pathInScenario } from "../state/scenario.ts";
import { nameOf, t } from "../words/index.ts";

/** One thing that can be set in a scenario. */
export interface Setting {
  /** Such as "tree.density". */
  readonly path: string;
  readonly label: string;
  /** With the default that holds in this model. */
  readonly declared: Parameter;
  /** What the scenario says, if anything. */
  readonly given: unknown;
  /** Whether the chosen options leave it without effect. */
  readonly isIdle?: boolean;
}

export interface Group {
  /** The start of its settings' paths. */
  readonly path: string;
  readonly title: string;
  /** The component's id. */
  readonly use?: string;
  readonly settings: readonly Setting[];
}

function settingsOf(
  path: string,
  declared: Readonly<Record<string, Parameter>>,
  given: Readonly<Record<string, unknown>>,
  site: Readonly<Record<string, unknown>>,
) {
  return Object.entries(declared).map(
    ([key, one]): Setting => ({
      path: `${path}.${key}`,
      label: nameOf(key),
      declared: one,
      given: given[key],
      isIdle: unmetConditions(key, declared, given, site).length > 0,
    }),
  );
}

type Station = { latitude?: number; altitude?: number };

/** While its place is faulty, a scenario shows the defaults of its model. */
function defaultsOf(scenario: Scenario, station?: Station): Readonly<Record<string, unknown>> {
  try {
    return siteDefaults(scenario, station);
  } catch (error) {
    if (error instanceof SettingError) return siteDefaults({ model: scenario.model }, station);
    throw error;
  }
}

/** @param station Where the weather files place the site. Without their latitude or a place, it is for the user to give. */
export function siteGroup(scenario: Scenario, station?: Station): Group {
  const defaults = defaultsOf(scenario, station);
  const values: Readonly<Record<string, unknown>> = {
    ...defaults,
    place: defaultsOf({ ...scenario, site: {} }).place ?? siteParameters.place.value,
    latitude: station && !defaults.place ? station.latitude : defaults.latitude,
  };
  const declared = Object.fromEntries(
    Object.entries(siteParameters).map(([key, one]) => [key, key in values ? { ...one, value: values[key] } : one]),
  );
  return { path: "site", title: t("settings.site"), settings: settingsOf("site", declared, scenario.site ?? {}, {}) };
}

export function spinUpGroup({ model, spinUp }: Scenario): Group {
  const usual: Readonly<Record<string, unknown>> = findModel(model).spinUp ?? {};
  const declared = Object.entries(spinUpParameters).map(([key, one]) => [
    key,
    { ...one, value: usual[key] ?? one.value },
  ]);
  const given = typeof spinUp === "number" ? { years: spinUp } : (spinUp ?? {});
  return {
    path: "spinUp",
    title: nameOf("spinUp"),
    settings: settingsOf("spinUp", Object.fromEntries(declared), given, {}),
  };
}

/** A group for each component of the scenario. */
export function componentGroups(scenario: Scenario): Group[] {
  return SLOTS.flatMap((slot) => {
    const entries = entriesOf(scenario, slot);
    return entries.map(({ use, name, settings, preset }) => {
      const component = components.find((known) => known.slot === slot && known.id === use);
      const path = name === undefined ? slot : `${slot}.${name}`;
      const declared = component ? parametersOf(component, preset, settings) : {};
      const title = name === undefined ? nameOf(slot) : `${nameOf(slot)}: ${name}`;
      return {
        path,
        title,
        use,
        settings: settingsOf(path, declared, settings, { ...defaultsOf(scenario), ...scenario.site }),
      };
    });
  });
}

/** Declares a setting whose limits the engine checks. */
export const plainSetting = (
  value: unknown,
  description: string,
  kind: Parameter["kind"],
  unit?: string,
): Parameter => ({
  ...parameter.custom({ value, description, unit, from: "setting", schema: siteParameters.soil.schema }),
  kind,
});

export const isAt = (problem: Problem | undefined, path: string): boolean =>
  `${problem?.path?.join(".")}.`.startsWith(`${pathInScenario(path)}.`);

/** What is wrong with a setting by its own declaration. A run stops at the first fault, but a form shows them all. */
export function ownProblem({ path, declared, given }: Setting): Problem | undefined {
  if (given === undefined) return undefined;
  try {
    parseSetting(declared.schema(), given, path.split("."));
    return undefined;
  } catch (error) {
    if (error instanceof SettingError) return problemOf(error);
    throw error;
  }
}
