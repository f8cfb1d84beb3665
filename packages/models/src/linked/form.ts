// The form of a scenario with several fields.
import {
  InputError,
  type Message,
  messageOf,
  parameter,
  parseSetting,
  prefaced,
  SettingError,
  SimulationError,
  withRemedyPaths,
} from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import { isMapping } from "../mapping.ts";
import { say } from "../words/en.ts";

type Settings = Readonly<Record<string, unknown>>;

const MOST_FIELDS = 1000;

export const areaParameter = parameter.number({
  value: 1,
  unit: "ha",
  range: [1e-4, 1e7],
  from: "setting",
  description: "Area of the field",
});

/** The fields lie side by side, so these are set once for all. */
export const SHARED = ["formatVersion", "from", "to", "years", "seed", "weather"];
export const SHARED_SITE = ["place", "latitude", "altitude", "yearStart"];
const FIELD_SLOTS = SLOTS.filter((slot) => slot !== "weather");

export const isShared = ([key, property]: readonly (string | number)[]) =>
  SHARED.includes(String(key)) || (key === "site" && SHARED_SITE.includes(String(property)));

/** Whether a setting, such as `weather.rainFactor`, holds for all fields at once. */
export const isSharedByFields = (path: string): boolean => isShared(path.split("."));

/** The same message with the remedies of one field, as they apply to a scenario with several. */
export const forField = <M extends Message>(name: string, said: M): M =>
  withRemedyPaths(said, (path) => (isSharedByFields(path) ? path : `fields.${name}.${path}`));

/** What is wrong with the weather is no fault of one field. */
const isOfWeather = (error: InputError) =>
  error instanceof InputError && (error.entry?.startsWith("weather/") || error.code === "records-end-early");

/** The same error, told of one field. */
export function ofField(name: string, error: unknown): unknown {
  if (error instanceof SettingError)
    return isShared(error.path)
      ? error
      : new SettingError(["fields", name, ...error.path], forField(name, error.problem));
  if (!(error instanceof InputError || error instanceof SimulationError) || isOfWeather(error)) return error;
  return Object.assign(error, prefaced(say("in-field", { name }), forField(name, messageOf(error))));
}

export function inField<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw ofField(name, error);
  }
}

function checkField(name: string, settings: unknown): Settings {
  const path = ["fields", name];
  if (!/^\p{L}[\p{L}\d-]*$/u.test(name)) throw new SettingError(path, say("field-name"));
  if (!isMapping(settings)) throw new SettingError(path, say("must-be-field"));
  const paths = [
    ...Object.keys(settings).map((key) => [key]),
    ...Object.keys(isMapping(settings.site) ? settings.site : {}).map((key) => ["site", key]),
  ];
  const shared = paths.find((one) => isShared(one) || one[0] === "fields" || one[0] === "links");
  if (shared) throw new SettingError([...path, ...shared], say("shared-by-fields"));
  if (settings.area === undefined) throw new SettingError([...path, "area"], say("area-missing"));
  parseSetting(areaParameter.schema(), settings.area, [...path, "area"]);
  return settings;
}

/** Checks the fields, and returns the model whose weather they share: the scenario's, or else the first in the alphabet. */
export function checkFields(scenario: Settings, parseField: (settings: Settings) => { model: string }): unknown {
  const { fields, model } = scenario;
  if (!isMapping(fields) || Object.keys(fields).length === 0) throw new SettingError(["fields"], say("must-be-fields"));
  if (Object.keys(fields).length > MOST_FIELDS)
    throw new SettingError(
      ["fields"],
      say("too-many-entries", { count: Object.keys(fields).length, most: MOST_FIELDS }),
    );
  const stray = FIELD_SLOTS.find((slot) => slot in scenario);
  if (stray) throw new SettingError([stray], say("belongs-to-field"));
  const models = Object.entries(fields).map(([name, settings]) => {
    const { area: _area, ...own } = checkField(name, settings);
    return inField(name, () => parseField({ ...own, model: own.model ?? model })).model;
  });
  return model ?? models.sort()[0];
}
