import { OtherKindError } from "../../table/sheet.ts";
import type { Table } from "../table.ts";
import { readOpenMeteoJson } from "./open-meteo-json.ts";
import { readPowerJson } from "./power-json.ts";

export function readJson(file: string, text: string): Table {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new OtherKindError(`${file} starts like JSON, but is damaged or incomplete. Download it again.`);
  }
  const table = readPowerJson(file, text, data) ?? readOpenMeteoJson(file, data);
  if (table) return table;
  throw new OtherKindError(
    data instanceof Object && "features" in data
      ? `${file} is GeoJSON: a map of places, not a series of days. Export the weather of one place as CSV, with a row for each day.`
      : `${file} is JSON, but not NASA POWER's or Open-Meteo's daily or hourly data for one point. Save the weather as CSV.`,
  );
}
