// The climate files of STICS: no headings, and thirteen values a day.

import { dayNumber } from "@parkland/coupler";
import { errorAt } from "../../input-file.ts";
import { isNumber } from "../../table/numbers.ts";
import { say } from "../../words/en.ts";
import type { Heading, Table } from "../table.ts";
import { fieldsOf } from "./fields.ts";

const NO_COMMENTS = /$^/;
const SEPARATOR = /[\s;]+/;
const HEADINGS: readonly Heading[] = [
  { text: "" },
  { text: "year", role: "year" },
  { text: "month", role: "month" },
  { text: "day", role: "day" },
  { text: "" },
  { text: "tmin", role: "tmin" },
  { text: "tmax", role: "tmax" },
  { text: "radiation", role: "radiation" },
  { text: "PET" },
  { text: "rain", role: "rain" },
  { text: "wind", role: "wind" },
  { text: "vapour pressure", role: "vapourPressure", unit: "hPa", isAssumed: true },
  { text: "CO2" },
];
/** Older files lack the last column. */
const FEWEST_FIELDS = HEADINGS.length - 1;

export function readStics(file: string, text: readonly string[]): Table | undefined {
  const [{ fields = [] } = {}] = fieldsOf(text.slice(0, 2), NO_COMMENTS, SEPARATOR);
  if (fields.length < FEWEST_FIELDS || fields.length > HEADINGS.length || !fields.slice(1).every(isNumber))
    return undefined;
  const [, year, month, day, dayOfYear] = fields.map(Number);
  if (year < 1000 || dayNumber(year, month, day) !== dayNumber(year, 1, dayOfYear)) return undefined;
  const days = fieldsOf(text, NO_COMMENTS, SEPARATOR);
  const uneven = days.find((entry) => entry.fields.length !== fields.length);
  if (uneven) throw errorAt(file, uneven.line, say("stics-day", { count: fields.length }));
  const [rows, lines] = [days.map((entry) => entry.fields), days.map(({ line }) => line)];
  return { file, format: "STICS", headings: HEADINGS, rows, lines, station: {} };
}
