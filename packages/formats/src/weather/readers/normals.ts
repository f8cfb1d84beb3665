// WOFOST's long-term monthly means (.ltm): a line for the site, then seven numbers for each month.

import { InputError } from "@parkland/coupler";
import type { Climate } from "@parkland/weather";
import { decodeText, errorAt, type InputFile, printable } from "../../input-file.ts";
import { TOP_LINES } from "../../table/sheet.ts";
import { say } from "../../words/en.ts";
import { convert } from "../units.ts";
import { fieldsOf, holdsNumbers } from "./fields.ts";

export interface Normals {
  readonly name: string;
  readonly latitude: number;
  readonly altitude: number;
  /** For the weather generator. */
  readonly climate: Climate;
}

const COMMENT = /^\s*\*.*/;
const COLUMNS = ["tmin", "tmax", "radiation", "vapourPressure", "wind", "rain", "rainDays"] as const;
const SITE_FIELDS = 5;
const MONTHS = 12;
const HECTOPASCAL = { factor: 0.1 };
const LARGEST_FILE = 100_000;

/** The site comes first, or after the station's name. */
function findSite(lines: readonly string[]) {
  const entries = fieldsOf(lines.slice(0, TOP_LINES), COMMENT);
  const at = [0, 1].find(
    (i) =>
      holdsNumbers(entries[i], SITE_FIELDS) &&
      /^\d{4}\.?$/.test(entries[i].fields[0]) &&
      holdsNumbers(entries[i + 1], COLUMNS.length),
  );
  return at === undefined
    ? undefined
    : { title: at > 0 ? entries[0].fields.join(" ") : "", site: entries[at], months: entries.slice(at + 1) };
}

export const isNormals = (lines: readonly string[]) => findSite(lines) !== undefined;

/** The monthly normals in a WOFOST climate file; undefined for a file of another kind. */
export function readNormals({ name: file, bytes }: InputFile): Normals | undefined {
  const found = bytes.length > LARGEST_FILE ? undefined : findSite(decodeText(bytes).split("\n"));
  if (!found) return undefined;
  const { title, site, months } = found;
  const faulty = months
    .slice(0, MONTHS)
    .find((month) => !holdsNumbers(month, COLUMNS.length) || month.fields.some((field) => Number(field) <= -99));
  if (faulty) throw errorAt(file, faulty.line, say("normals-month", { columns: COLUMNS }));
  if (months.length !== MONTHS) throw new InputError(say("normals-count", { file, count: months.length }));
  const [, latitude, altitude] = site.fields.map(Number);
  const [tmin, tmax, radiation, hectopascals, wind, rain, rainDays] = COLUMNS.map((_, column) =>
    months.map(({ fields }) => Number(fields[column])),
  );
  const vapourPressure = hectopascals.map((pressure) => convert(pressure, HECTOPASCAL));
  return {
    name: printable(title || file),
    latitude,
    altitude,
    climate: { latitude, rain, rainDays, tmin, tmax, radiation, vapourPressure, wind },
  };
}
