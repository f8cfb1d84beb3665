// SWAT's weather, a file for each variable: a first date and then a value a line, or SWAT+'s year, day and value.

import { formatDay, parseDay } from "@parkland/coupler";
import { errorAt } from "../../input-file.ts";
import { isNumber } from "../../table/numbers.ts";
import { say } from "../../words/en.ts";
import type { Options } from "../options.ts";
import type { Heading, Role, Table } from "../table.ts";
import { fieldsOf } from "./fields.ts";
import { baseName, valueHeading, variableIn } from "./one-variable.ts";

const NO_COMMENTS = /$^/;
const SEPARATOR = /[\s,]+/;
/** Only the file's name says what it holds. */
const NAMES: readonly (readonly [RegExp, Role])[] = [
  [/pcp|^p[\d-]/i, "rain"],
  [/slr|^s[\d-]/i, "radiation"],
  [/hmd|^r[\d-]/i, "humidity"],
  [/wnd|^w[\d-]/i, "wind"],
];
/** m, as SWAT's equations of evaporation take it. */
export const SWAT_WIND_HEIGHT = 10;
export const TEMPERATURES: readonly Heading[] = [
  { text: "maximum", role: "tmax" },
  { text: "minimum", role: "tmin" },
];

export function swatVariable(file: string, title: string): Heading | undefined {
  const name = baseName(file);
  const role = NAMES.find(([pattern]) => pattern.test(name))?.[1];
  return role ? { text: "value", role } : (variableIn(name) ?? variableIn(title));
}

export function readSwat(file: string, text: readonly string[], options: Options): Table | undefined {
  const isPlus = /^\s*nbyr\s+tstep\b/i.test(text[1] ?? "");
  const [, year, month, day] = /^\s*(\d{4})(\d\d)(\d\d),?\s*$/.exec(text[0]) ?? [];
  const start = parseDay(`${year}-${month}-${day}`);
  if (!isPlus && start === undefined) return undefined;
  const days = fieldsOf(text, NO_COMMENTS, SEPARATOR).filter(({ line }) => line > (isPlus ? 3 : 1));
  const dateFields = isPlus ? 2 : 0;
  const count = (days[0]?.fields.length ?? 0) - dateFields;
  if (!isPlus && !(count <= 2 && days[0]?.fields.every(isNumber))) return undefined;
  const faulty = days.find(({ fields }) => fields.length !== dateFields + count || count < 1 || count > 2);
  if (faulty) throw errorAt(file, faulty.line, say("swat-day"));

  const named = swatVariable(file, text[0]);
  // Rain such as 12,5 would pass for two temperatures.
  if (count === 2 && named?.role && named.role !== "tmax" && named.role !== "tmin")
    throw errorAt(file, days[0].line, say("swat-day.two", { variable: named.role }));
  const values = days.map(({ fields }) => fields[dateFields]);
  const single = count === 2 ? undefined : valueHeading(file, named, values, options);
  const [, , latitude, longitude, altitude] = isPlus ? (text[2] ?? "").trim().split(SEPARATOR).map(Number) : [];
  return {
    file,
    format: isPlus ? "SWAT+" : "SWAT",
    headings: [{ text: "date", role: "date" }, ...(single ? [single.heading] : TEMPERATURES)],
    rows: days.map(({ fields }, i) => [
      start === undefined ? `${fields[0]}-${fields[1].padStart(3, "0")}` : formatDay(start + i),
      ...fields.slice(dateFields),
    ]),
    lines: days.map(({ line }) => line),
    station: { latitude, longitude, altitude, windHeight: SWAT_WIND_HEIGHT },
    notes: single?.notes,
  };
}
