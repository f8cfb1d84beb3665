import { parseSetting, Recent, refuseUnknownKeys, SettingError, schemaError, suggestion } from "@parkland/coupler";
import type { Site } from "@parkland/quantities";
import * as z from "zod";
import { climateOf, placeNamed } from "../places/index.ts";
import { say } from "../words/en.ts";
import { type Climate, SCATTERED } from "./climate.ts";
import { MOST_YEARLY_VARIATION, ODDS_RANGE } from "./fit.ts";
import { meanClearness, meanHumidity, meanTemperature } from "./means.ts";
import { namedClimates } from "./named.ts";
import { byMonth, MEAN_LENGTHS, MONTHS } from "./seasons.ts";
import { SHAPE_RANGE } from "./weibull.ts";
import { BOUNDS } from "./year.ts";

const PATH = ["weather", "climate"];
/** Measured means can pass saturation at the mean temperature a little. Beyond this the unit is wrong. */
const HIGHEST_CREDIBLE_HUMIDITY = 1.1;

const rule = (isMonthly: boolean, min: number, max: number, unit = "none") =>
  schemaError(say("must-be-normals", { isMonthly, min, max, unit }));

function number(min: number, max: number, unit?: string, error = rule(false, min, max, unit)) {
  return z.number({ error }).min(min, error).max(max, error);
}

function monthly(min: number, max: number, unit?: string) {
  const error = rule(true, min, max, unit);
  const value = number(min, max, unit, error);
  return z.union([value, z.array(value).length(MONTHS.length, error)], { error });
}

function climateSchema() {
  const settings = <Shape extends z.ZodRawShape>(shape: Shape) =>
    z.object(shape, { error: schemaError(say("must-be-mapping")) }).partial();
  const scatter = settings({
    wetDayShift: monthly(-20, 20),
    deviation: monthly(0, 20),
    withClearness: monthly(-1, 1),
    persistence: number(-0.95, 0.95),
  });
  const error = schemaError(say("must-be-odds"));
  return settings({
    latitude: number(-90, 90, "°N"),
    rain: monthly(0, 5000, "mm"),
    rainDays: monthly(0, 31, "days"),
    tmin: monthly(-70, 50, "°C"),
    tmax: monthly(-70, 60, "°C"),
    radiation: monthly(0, 45, "MJ/m²/d"),
    vapourPressure: monthly(0, 6, "kPa"),
    wind: monthly(0, 25, "m/s"),
    spread: settings({
      rainOdds: z.array(number(...ODDS_RANGE), { error }).length(5, error),
      rainShape: monthly(...SHAPE_RANGE),
      yearlyVariation: number(0, MOST_YEARLY_VARIATION),
      ...Object.fromEntries(SCATTERED.map((name) => [name, scatter])),
    }),
  }).required({ rain: true, rainDays: true });
}

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function refuseMisspelt(schema: unknown, value: unknown, path: readonly string[], also: readonly string[] = []): void {
  const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
  if (!(inner instanceof z.ZodObject) || !isMapping(value)) return;
  refuseUnknownKeys(value, [...Object.keys(inner.shape), ...also], path);
  for (const [key, part] of Object.entries(value)) refuseMisspelt(inner.shape[key], part, [...path, key]);
}

/** The name of the climate that `site.place` brings. */
export const SITE_CLIMATE = "site";

function findNamed(name: unknown, path: readonly string[], siteName: Site["place"]): Climate {
  const place = name === SITE_CLIMATE ? placeNamed(siteName) : undefined;
  if (place) return climateOf(place);
  if (name === SITE_CLIMATE) throw new SettingError(path, say("no-site-chosen", {}, { "site.place": null }));
  if (typeof name === "string" && Object.hasOwn(namedClimates, name)) return namedClimates[name].climate;
  const text = String(name);
  const problem = placeNamed(name)
    ? say("climate-is-site", { name: text }, { "site.place": name, [path.join(".")]: SITE_CLIMATE })
    : say("unknown-climate", {
        given: String(JSON.stringify(name)),
        suggestion: suggestion(text, Object.keys(namedClimates)),
      });
  throw new SettingError(path, problem);
}

function refuseImpossible(climate: Climate, latitude: number): void {
  const { tmin, tmax, radiation, vapourPressure } = climate;
  const check = (name: keyof Climate, isWrong: (month: number) => boolean, problem: Parameters<typeof say>[0]) => {
    const month = MONTHS.find(isWrong);
    if (month !== undefined) throw new SettingError([...PATH, name], say(problem, { month: month + 1, latitude }));
  };
  const [rain, rainDays] = [byMonth(climate.rain), byMonth(climate.rainDays)];
  check("rainDays", (month) => rain[month] > 0 && rainDays[month] === 0, "rain-without-days");
  check("rainDays", (month) => rainDays[month] > Math.ceil(MEAN_LENGTHS[month]), "too-many-rain-days");
  if (radiation !== undefined) {
    const clearness = meanClearness(radiation, latitude);
    check("radiation", (month) => clearness[month] > BOUNDS.clearness[1], "above-clear-sky");
  }
  if (tmin === undefined || tmax === undefined) return;
  check("tmin", (month) => byMonth(tmin)[month] > byMonth(tmax)[month], "above-tmax");
  const humidity = meanHumidity(vapourPressure ?? 0, meanTemperature(tmin, tmax), 0);
  check("vapourPressure", (month) => humidity[month] > HIGHEST_CREDIBLE_HUMIDITY, "above-saturation");
}

const CLIMATES_KEPT = 16;
/** The cases of an experiment get the same object, and with it all that has been worked out for that climate. */
const written = new Recent<Climate>(CLIMATES_KEPT);

/** A climate's name, or a climate written out. With `like`, what is left out comes from a named one. */
export function parseClimate(given: unknown, siteLatitude: number, place?: string): Climate {
  if (!isMapping(given)) return findNamed(given, PATH, place);
  // Plain JSON would drop an undefined value, which undoes that of `like`.
  const key = JSON.stringify([given, siteLatitude, place], (_, value) => (value === undefined ? [[]] : value));
  return written.get(key, () => parseWritten(given, siteLatitude, place));
}

function parseWritten(given: Record<string, unknown>, siteLatitude: number, place?: string): Climate {
  const schema = climateSchema();
  refuseMisspelt(schema, given, PATH, ["like"]);
  const { like, ...own } = given;
  const base = like === undefined ? undefined : findNamed(like, [...PATH, "like"], place);
  const missing = ["rain", "rainDays"].find((name) => !base && own[name] === undefined);
  if (missing)
    throw new SettingError([...PATH, missing], say("climate-incomplete", {}, { "weather.climate.like": "segou" }));
  const climate = parseSetting(schema, overlay(base, own), PATH) as Climate;
  refuseImpossible(climate, climate.latitude ?? siteLatitude);
  return climate;
}

function overlay(base: unknown, own: unknown): unknown {
  if (!isMapping(base) || !isMapping(own)) return own;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(own).map(([key, value]) => [key, overlay(base[key], value)])),
  };
}
