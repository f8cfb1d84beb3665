// APSIM's .met files: constants, a line of names, a line of units in brackets, then the days.

import { errorAt } from "../../input-file.ts";
import { TOP_LINES } from "../../table/sheet.ts";
import { say } from "../../words/en.ts";
import { readHeading } from "../headings.ts";
import type { Heading, Table } from "../table.ts";
import { isMeasurement } from "../units.ts";
import { fieldsOf } from "./fields.ts";
import { readTitleRows } from "./title-rows.ts";

const COMMENT = /!.*/;
const UNIT = /\(([^()]*)\)/g;

export function readApsim(file: string, text: readonly string[]): Table | undefined {
  const top = fieldsOf(text.slice(0, TOP_LINES), COMMENT);
  const at = top.findIndex(
    ({ fields }) => fields.length > 1 && fields[0].startsWith("(") && fields.join("").replace(UNIT, "") === "",
  );
  const hasSection = top.some(({ fields }) => /^\[.*\]$/.test(fields[0]));
  if (at < 1 || !(hasSection || top[at - 1].fields.some((name) => /^(radn|maxt|mint)$/i.test(name)))) return undefined;
  const names = top[at - 1].fields;
  const units = Array.from(top[at].fields.join(" ").matchAll(UNIT), ([, unit]) => unit.trim());
  if (units.length !== names.length)
    throw errorAt(file, top[at].line, say("apsim-units", { units: units.length, columns: names.length }));
  const days = fieldsOf(text, COMMENT).slice(at + 1);
  const uneven = days.find(({ fields }) => fields.length !== names.length);
  if (uneven)
    throw errorAt(file, uneven.line, say("apsim-values", { count: uneven.fields.length, columns: names.length }));

  // A variable that is the same on every day may be given once, as a constant.
  const constants = top.slice(0, at - 1).map(({ fields }) => fields.join(" "));
  const fixed = constants.flatMap((line) => {
    const [, name = "", value = "", unit] = /^(\w{1,30}) ?= ?(\S+)(?: ?\(([^()]*)\))?/.exec(line) ?? [];
    return isMeasurement(readHeading(name).role) && !names.includes(name) ? [{ name, value, unit }] : [];
  });
  const heading = (name: string, unit: string | undefined): Heading => {
    const found = readHeading(name);
    return { ...found, unit: unit || (found.role === "vapourPressure" ? "hPa" : undefined), isAssumed: !unit };
  };
  return {
    file,
    format: "APSIM",
    headings: [
      ...names.map((name, i) => heading(name, units[i])),
      ...fixed.map(({ name, unit }) => heading(name, unit)),
    ],
    rows: days.map(({ fields }) => [...fields, ...fixed.map(({ value }) => value)]),
    lines: days.map(({ line }) => line),
    station: readTitleRows(constants).station,
  };
}
