import { InputError } from "@parkland/coupler";
import { type InputFile, nameKey, readTable, type Table } from "@parkland/formats";

/** What a field worker measures, in English and French. */
const MEASURED =
  /^(grass(?!min|temp)|crop|tree|herd|soil(water|moisture|carbon)|moisture|transpiration|runoff|drainage)|evapotranspiration$|yield|rendement|biomass|grain|straw|paille|forage|fourrage|herbe|weight|poids|leafarea|foliaire|phytomasse|^(lai|rdt)/;
/** A table of days that holds one of these holds weather. */
const WEATHER = /^(rain|pluie|pluvio|precip|prcp|rr$|tmin|tmax|temp|radiation|wind)/;
const MONTHS = 12;

/** Any table with a heading row, or undefined for a file of another kind. */
export function openTable(file: InputFile): Promise<Table | undefined> {
  return readTable(file, { knows: () => true }).catch((error) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}

export const isDaily = ({ columns }: Table): boolean => columns.some(({ datePart }) => datePart && datePart !== "year");

/** Whether a dropped file holds weather, measurements to compare with, or days of both. */
export async function contentKind(file: InputFile): Promise<"weather" | "observations" | "both"> {
  const table = await openTable(file);
  if (!table?.columns.some(({ datePart }) => datePart)) return "weather";
  const keys = table.columns.flatMap(({ datePart, name }) => (datePart ? [] : nameKey(name)));
  const isMeasured = keys.some((key) => MEASURED.test(key));
  const hasWeather = keys.some((key) => WEATHER.test(key));
  if (isDaily(table)) return !isMeasured ? "weather" : hasWeather ? "both" : "observations";
  // Weather by the year is a table with a column for each month.
  return isMeasured || (keys.length < MONTHS && !hasWeather) ? "observations" : "weather";
}
