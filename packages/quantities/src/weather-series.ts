import type { Message } from "@parkland/coupler";

/** The daily weather columns, under the names of the plain CSV format. */
export const WEATHER_VARIABLES = ["rain", "tmin", "tmax", "radiation", "vapourPressure", "wind"] as const;
export type WeatherVariable = (typeof WEATHER_VARIABLES)[number];

export const WEATHER_UNITS: Readonly<Record<WeatherVariable, string>> = {
  rain: "mm",
  tmin: "°C",
  tmax: "°C",
  radiation: "MJ/m²/d",
  vapourPressure: "kPa",
  wind: "m/s",
};

/** What a column of a weather file can hold: the six variables, and what they can be worked out from. */
export const MEASUREMENTS = [
  ...WEATHER_VARIABLES,
  "sunshine",
  "dewPoint",
  "humidityMax",
  "humidityMin",
  "humidity",
  "vapourDeficit",
  "temperature",
] as const;
export type Measurement = (typeof MEASUREMENTS)[number];

/** The columns that say when and where a row was measured. */
export const ROW_LABELS = [
  "date",
  "year",
  "month",
  "day",
  "dayOfYear",
  "hour",
  "station",
  "latitude",
  "altitude",
] as const;
export type RowLabel = (typeof ROW_LABELS)[number];

/** The variables that FAO-56 can estimate when a station has no record of them. */
export const ESTIMABLE = ["radiation", "vapourPressure", "wind"] as const;

/** Beyond these lies no real day: the value is a code, a slip or in another unit. */
const POSSIBLE: Readonly<Record<WeatherVariable, readonly [min: number, max: number]>> = {
  rain: [0, 2000],
  tmin: [-95, 60],
  tmax: [-95, 65],
  radiation: [0, 50],
  vapourPressure: [0, 10],
  wind: [0, 75],
};

/** Daily weather records, as read from files. Plain data, so that it can be sent to a worker. */
export interface WeatherSeries {
  /** Names the files in messages. */
  readonly source: string;
  /** Day numbers. Every day between has a place in each column. */
  readonly first: number;
  readonly last: number;
  /** In mm, °C, MJ/m²/d, kPa and m/s at 2 m; NaN where a day has no value. */
  readonly columns: { readonly [V in WeatherVariable]?: Float64Array };
  /** Where the files say that the station is. */
  readonly latitude?: number;
  readonly longitude?: number;
  readonly altitude?: number;
  /** Whatever was converted, estimated or filled in. */
  readonly notes?: readonly string[];
  /** The same as messages. The counts that `notedDays` marks are their values `days` and then `otherDays`. */
  readonly codedNotes?: readonly Message[];
  /** By note: for each count of days in it, 1 on those days. A run counts only its own. */
  readonly notedDays?: Readonly<Record<string, readonly Uint8Array[]>>;
  /** For each day, the index of its file and its line there. Line 0 is a day that no file lists. */
  readonly origin?: { readonly files: readonly string[]; readonly file: Uint16Array; readonly line: Uint32Array };
  /** 1 on the days whose value was filled in. */
  readonly filled?: { readonly [V in WeatherVariable]?: Uint8Array };
  /** What looks wrong about a column, for a run that uses it. */
  readonly doubts?: readonly (Message & {
    readonly variable: WeatherVariable;
    /** Of the notice that such a run gives. Left out: a caution, `doubtful-weather`. */
    readonly level?: "caution" | "serious";
    readonly code?: string;
    /** The day numbers that it is about, if not the whole column. */
    readonly days?: readonly number[];
  })[];
  /** The units of the files, where a column was converted: `(written + offset) * factor` is in the plain unit. */
  readonly written?: { readonly [V in WeatherVariable]?: { name: string; factor: number; offset?: number } };
  /** How to get a variable that has no column. */
  readonly remedies?: { readonly [V in WeatherVariable]?: string };
  readonly codedRemedies?: { readonly [V in WeatherVariable]?: Message };
  /** Those of them for which asking for an estimate is the next step. Left out: all that FAO-56 can estimate. */
  readonly estimable?: readonly WeatherVariable[];
}

/** The file and line of the day at an index of the columns, or else just the source. */
export function placeOfDay({ origin, source }: Pick<WeatherSeries, "origin" | "source">, index: number): string {
  return origin?.line[index] ? `${origin.files[origin.file[index]]}, line ${origin.line[index]}` : source;
}

/** The figures of a value that no real day has. Those of a converted one include what the file has. */
export function outOfRange(variable: WeatherVariable, value: number, units?: WeatherSeries["written"]) {
  const range = POSSIBLE[variable];
  if (!(value < range[0] || value > range[1])) return undefined;
  const unit = units?.[variable];
  return {
    variable,
    value: Number(value.toPrecision(6)),
    min: range[0],
    max: range[1],
    unit: WEATHER_UNITS[variable],
    ...(unit && { written: Number((value / unit.factor - (unit.offset ?? 0)).toPrecision(8)), writtenUnit: unit.name }),
  };
}

/** Why a day's value cannot be real, if so. It includes the weather checks of Conijn (1995, Table 5.2). */
export function impossibleValue(
  columns: WeatherSeries["columns"],
  variable: WeatherVariable,
  index: number,
  written?: WeatherSeries["written"],
): string | undefined {
  const value = columns[variable]?.[index] ?? Number.NaN;
  const fault = outOfRange(variable, value, written);
  if (fault) {
    const cell = fault.writtenUnit === undefined ? "" : `${fault.written} ${fault.writtenUnit}, which is `;
    return `${variable} is ${cell}${fault.value}, outside ${fault.min} to ${fault.max} ${fault.unit}`;
  }
  const tmax = columns.tmax?.[index] ?? Number.NaN;
  if (variable === "tmin" && value > tmax && tmax >= POSSIBLE.tmax[0]) {
    return `tmin (${Number(value.toPrecision(6))}) is above tmax (${Number(tmax.toPrecision(6))})`;
  }
  return undefined;
}
