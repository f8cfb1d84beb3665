import { InputError, type Message, parseSetting } from "@parkland/coupler";
import { siteParameters } from "@parkland/models";
import { MEASUREMENTS, WEATHER_VARIABLES, type WeatherSeries } from "@parkland/quantities";
import { findLocation } from "@parkland/weather";
import { type InputFile, printable } from "../input-file.ts";
import { checkSize, LIMITS } from "../limits.ts";
import { OtherKindError } from "../table/sheet.ts";
import { firstFew, noted, quote } from "../wording.ts";
import { say } from "../words/en.ts";
import { withStepAmounts } from "./amounts.ts";
import { checkMapping, chooseColumns } from "./columns.ts";
import { deriveRadiation, deriveVapourPressure, estimateAbsent, skyOver, stillEstimable } from "./derive.ts";
import { fillGaps } from "./gaps.ts";
import { type Days, mergeReadings } from "./merge.ts";
import { type Options, resolveOptions } from "./options.ts";
import { readTables } from "./readers/recognise.ts";
import { longitudeColumn, type Readings, toReadings } from "./readings.ts";
import { selectStation } from "./stations.ts";
import { stepsOf } from "./steps.ts";
import { toDaily } from "./sub-daily.ts";
import { Inspection, type Suspects } from "./suspects.ts";
import type { Table } from "./table.ts";

/** Degrees. Files that differ by more are from different places. */
const SAME_LATITUDE = 0.2;
const MOST_FILES_NAMED = 3;

type Settings = Readonly<Record<string, unknown>>;

/** The records, with what a user may want to know about how they were read. */
export interface WeatherReading {
  readonly series: WeatherSeries;
  readonly formats: readonly string[];
  readonly station?: string;
  /** The heading of the column that each measurement came from. */
  readonly headings: Readings["headings"];
  readonly unusedHeadings: readonly string[];
  readonly suspects: readonly Suspects[];
}

function nameSource(files: readonly string[]): string {
  const names = [...new Set(files)];
  return names.length > MOST_FILES_NAMED ? `${names[0]} and ${names.length - 1} more files` : names.join(", ");
}

/** Refuses too many files or bytes. A caller that knows the sizes can ask before it reads them. */
export function checkWeatherSize(files: readonly { readonly name: string; readonly size: number }[]): void {
  if (files.length > LIMITS.weatherFiles)
    throw new InputError(say("too-many-files", { count: files.length, limit: LIMITS.weatherFiles }));
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  checkSize(nameSource(files.map(({ name }) => name)), bytes, LIMITS.weatherBytes, say("less-weather"));
}

async function tablesOf(files: readonly InputFile[], options: Options, notes: Message[]): Promise<Table[]> {
  checkWeatherSize(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  const tables: Table[] = [];
  const passedOver: { name: string; error: InputError }[] = [];
  for (const file of files) {
    const name = printable(file.name);
    try {
      tables.push(...(await readTables({ name, bytes: file.bytes }, options)));
    } catch (error) {
      if (!(file.optional && error instanceof OtherKindError)) throw error;
      passedOver.push({ name, error });
    }
  }
  if (tables.length === 0) throw passedOver[0]?.error ?? new InputError(say("no-weather-files"));
  if (passedOver.length > 0)
    notes.push(say("not-daily-weather", { files: firstFew(passedOver.map(({ name }) => name)) }));
  return tables;
}

/** Where the files put the station. Codes such as -99 count as unknown. */
function locate(all: readonly Readings[]): Pick<WeatherSeries, "latitude" | "longitude" | "altitude"> {
  const known = (property: "latitude" | "altitude") => {
    const [min, max] = siteParameters[property].range ?? [0, 0];
    return all.flatMap(({ file, station: { [property]: value } }) =>
      value !== undefined && value !== -99 && value >= min && value <= max ? [{ file, value }] : [],
    );
  };
  const [first, ...others] = known("latitude");
  const elsewhere = others.find(({ value }) => Math.abs(value - first.value) > SAME_LATITUDE);
  if (elsewhere)
    throw new InputError(
      say("several-latitudes", {
        file: first.file,
        latitude: first.value,
        otherFile: elsewhere.file,
        otherLatitude: elsewhere.value,
      }),
    );
  const longitude = all
    .map(({ station }) => station.longitude)
    .find((value) => value !== -99 && Math.abs(value ?? Number.NaN) <= 180);
  return { latitude: first?.value, longitude, altitude: known("altitude")[0]?.value };
}

function blankSlips({ values, notedDays }: Days, { slips }: Inspection, notes: Message[]): void {
  for (const [measurement, indices] of slips) {
    const column = values[measurement];
    if (!column || indices.length === 0) continue;
    for (const index of indices) column[index] = Number.NaN;
    const note = say("impossible-as-gap", { variable: measurement, days: indices.length });
    notes.push(note);
    notedDays[note.message] = [new Uint8Array(column.length)];
    for (const index of indices) notedDays[note.message][0][index] = 1;
  }
}

/** How to get each variable that has no column. */
function findRemedies(
  { values }: Days,
  { doubts }: Inspection,
  hasLatitude: boolean,
  unused: readonly string[],
): Pick<WeatherSeries, "remedies" | "codedRemedies"> {
  const absent = WEATHER_VARIABLES.filter((variable) => !values[variable]);
  const found = absent.flatMap((variable): [string, Message][] => {
    const doubt = doubts.find((found) => found.variable === variable);
    if (doubt) return [[variable, say("lacking-for-doubt", { doubt })]];
    if (variable === "radiation" && !hasLatitude && (values.sunshine || (values.tmin && values.tmax)))
      return [
        [variable, say("needs-latitude", { hasSunshine: values.sunshine !== undefined }, { "site.latitude": null })],
      ];
    return unused.length > 0 ? [[variable, say("unused-columns", { headings: firstFew(unused.map(quote), 12) })]] : [];
  });
  return {
    remedies: Object.fromEntries(found.map(([variable, { message }]) => [variable, message])),
    codedRemedies: Object.fromEntries(found),
  };
}

/**
 * Reads weather files of any known kind into one series, and tells how.
 * @param settings The parameters of the `records` component.
 * @param site The scenario's site. Its latitude and altitude go before those in the files, and those of its place after them.
 */
export async function inspectWeather(
  files: readonly InputFile[],
  settings: Settings = {},
  site: Settings = {},
): Promise<WeatherReading> {
  const options = resolveOptions(settings);
  const [ownLatitude, ownAltitude] = (["latitude", "altitude"] as const).map((key) =>
    site[key] === undefined ? undefined : parseSetting(siteParameters[key].schema(), site[key], ["site", key]),
  );
  const builtIn = findLocation(site.place);
  const notes: Message[] = [];
  const found = await tablesOf(files, options, notes);
  const everyFile = nameSource(found.map(({ file }) => file));
  checkMapping(everyFile, found, options);
  const { tables, station } = selectStation(everyFile, found, options);
  const source = nameSource(tables.map(({ file }) => file));
  notes.push(...tables.flatMap((table) => table.notes ?? []));
  const all = tables.map((table) => {
    const readings = toReadings(table, options, notes);
    const steps = stepsOf(readings);
    return toDaily(withStepAmounts(readings, steps, options, notes), steps, notes);
  });
  const place = locate(all);
  const days = mergeReadings(source, all, notes);
  for (const measurement of MEASUREMENTS)
    if (days.values[measurement]?.every(Number.isNaN)) delete days.values[measurement];
  if (Object.keys(days.values).length === 0) throw new InputError(say("no-whole-day", { file: source }));

  const latitude = ownLatitude ?? place.latitude ?? builtIn?.latitude;
  const sky = latitude === undefined ? undefined : skyOver(days, latitude);
  const inspection = new Inspection(all, days, sky, options);
  if (options.fillGaps) blankSlips(days, inspection, notes);
  const sunny = all.find(({ values }) => values.sunshine);
  const angstrom = options.angstrom === "auto" ? sunny?.station.angstrom : options.angstrom;
  if (sky) deriveRadiation(days, sky, angstrom, sunny?.units.sunshine?.isRelative ?? false, notes);
  deriveVapourPressure(days, notes);
  for (const variable of WEATHER_VARIABLES)
    if (days.values[variable]?.every(Number.isNaN)) delete days.values[variable];
  const filled = options.fillGaps ? fillGaps(days, notes) : undefined;
  estimateAbsent(days, options.estimate, sky, ownAltitude ?? place.altitude ?? builtIn?.place.altitude ?? 0, notes);

  const unusedHeadings = [
    ...new Set(
      tables.flatMap(({ headings }) => {
        const used = new Set([...Object.values(chooseColumns(headings, options)).flat(), longitudeColumn(headings)]);
        return headings.filter(({ text }, i) => text !== "" && !used.has(i)).map(({ text }) => printable(text));
      }),
    ),
  ];
  const columns = WEATHER_VARIABLES.flatMap((variable) =>
    days.values[variable] ? [[variable, days.values[variable]]] : [],
  );
  const series: WeatherSeries = {
    source,
    first: days.first,
    last: days.last,
    columns: Object.fromEntries(columns),
    ...place,
    ...noted([...new Map(notes.map((note) => [note.message, note])).values()]),
    notedDays: days.notedDays,
    origin: days.origin,
    filled,
    doubts: [
      ...inspection.doubts,
      ...new Map(
        all.flatMap(({ doubts }) => doubts).map((doubt) => [`${doubt.code} ${doubt.variable}`, doubt]),
      ).values(),
    ],
    written: inspection.written,
    ...findRemedies(days, inspection, sky !== undefined, unusedHeadings),
    estimable: stillEstimable(days, options.estimate),
  };
  const formats = [...new Set(tables.map(({ format }) => format))];
  const headings = Object.assign({}, ...all.map((readings) => readings.headings).reverse());
  return { series, formats, station, headings, unusedHeadings, suspects: inspection.suspects };
}

/** The records in weather files of any known kind. The arguments are those of `inspectWeather`. */
export async function readWeather(
  files: readonly InputFile[],
  settings: Settings = {},
  site: Settings = {},
): Promise<WeatherSeries> {
  return (await inspectWeather(files, settings, site)).series;
}
