// The CABO weather system (van Kraalingen et al. 1991): a line for the site, then nine numbers a day.
import { InputError, type Message } from "@parkland/coupler";
import { clipped, errorAt } from "../../input-file.ts";
import { isNumber } from "../../table/numbers.ts";
import { TOP_LINES } from "../../table/sheet.ts";
import { firstFew } from "../../wording.ts";
import { say } from "../../words/en.ts";
import type { Heading, Table } from "../table.ts";
import { type Fields, fieldsOf, holdsNumbers } from "./fields.ts";

const COMMENT = /^\s*\*.*|!.*/;
/** Fortran reads past commas as it does past spaces. */
const SEPARATOR = /[\s,]+/;
const STATUS_STATION = -999;
const SITE_FIELDS = 5;
const DAY_FIELDS = 9;
/** This, or anything lower. */
const MISSING = -99;
const HOURS_IN_A_DAY = 24;

const headings = (hasSunshine: boolean): Heading[] => [
  { text: "" },
  { text: "year", role: "year" },
  { text: "day", role: "dayOfYear" },
  hasSunshine
    ? { text: "sunshine", role: "sunshine" }
    : { text: "irradiation", role: "radiation", unit: "kJ/m²/d", isAssumed: true },
  { text: "minimum temperature", role: "tmin" },
  { text: "maximum temperature", role: "tmax" },
  { text: "vapour pressure", role: "vapourPressure" },
  { text: "wind speed", role: "wind" },
  { text: "precipitation", role: "rain" },
];

/** A status line holds a one-digit quality code for each variable. */
const looksLikeStatus = ({ fields }: Fields) => fields.slice(3).every((field) => /^[1-9](\.0*)?$/.test(field));

/** Of a day that is listed twice, keeps the later line, unless that is a status line written as weather. */
function withoutRepeats(file: string, days: readonly Fields[]): { days: Fields[]; notes: Message[] } {
  const byDay = new Map<string, Fields>();
  const dropped: number[] = [];
  for (const day of days) {
    const key = `${Number(day.fields[1])} ${Number(day.fields[2])}`;
    const earlier = byDay.get(key);
    const keepsEarlier = earlier !== undefined && looksLikeStatus(day) && !looksLikeStatus(earlier);
    if (earlier) dropped.push((keepsEarlier ? day : earlier).line);
    if (!keepsEarlier) byDay.set(key, day);
  }
  const notes = dropped.length > 0 ? [say("left-out.repeats", { file, lines: firstFew(dropped, 10) })] : [];
  return { days: [...byDay.values()], notes };
}

/** Fortran reads the numbers that it needs, and ignores the rest of the line. Decimal commas would also leave a rest. */
function entriesOf(lines: readonly string[]): Fields[] {
  return fieldsOf(lines, COMMENT, SEPARATOR).map(({ line, fields }) => {
    const endsAt = (count: number) => fields.length > count && !isNumber(fields[count]);
    const hasRest = endsAt(DAY_FIELDS) || !lines[line - 1].includes(",");
    const isSite = endsAt(SITE_FIELDS) && !fields.slice(SITE_FIELDS, DAY_FIELDS).some(isNumber);
    return { line, fields: fields.slice(0, isSite ? SITE_FIELDS : hasRest ? DAY_FIELDS : undefined) };
  });
}

export function readCabo(file: string, lines: readonly string[]): Table | undefined {
  const [site, firstDay] = entriesOf(lines.slice(0, TOP_LINES));
  const isLabelled = lines.slice(0, TOP_LINES).some((line) => /^\*\* *WCCFORMAT *= *2/.test(line));
  if (!holdsNumbers(site, SITE_FIELDS) || !(isLabelled || holdsNumbers(firstDay, DAY_FIELDS))) {
    if (!isLabelled) return undefined;
    throw errorAt(file, site?.line ?? lines.length, say("cabo-site"));
  }
  const [longitude, latitude, altitude, a, b] = site.fields.map(Number);
  // Yearly files that were pasted together repeat the site.
  const isSite = ({ fields }: Fields) =>
    fields.length === SITE_FIELDS && fields.every((field, i) => Number(field) === Number(site.fields[i]));
  const all = entriesOf(lines).filter((entry) => !isSite(entry) && Number(entry.fields[0]) !== STATUS_STATION);
  for (const { line, fields } of all) {
    if (fields.length === DAY_FIELDS && fields.slice(0, 3).every(isNumber)) continue;
    throw errorAt(file, line, say("cabo-day", { text: clipped(fields.join(" ")) }));
  }
  if (all.length === 0) throw new InputError(say("no-days.cabo", { file }));
  const { days, notes } = withoutRepeats(file, all);
  // Positive constants say that the fourth column holds hours of sunshine.
  const hasSunshine = a > 0 && b > 0;
  if (hasSunshine && a + b > 1) throw errorAt(file, site.line, say("cabo-angstrom.sum", { a, b }));
  if (hasSunshine && days.filter(({ fields }) => Number(fields[3]) > HOURS_IN_A_DAY).length > days.length / 2) {
    throw errorAt(file, site.line, say("cabo-angstrom.sign"));
  }
  const name = /([^\\/]+)\.\d{3}$/.exec(file)?.[1].toUpperCase();
  return {
    file,
    format: "CABO",
    headings: headings(hasSunshine),
    notes,
    rows: days.map(({ fields }) => fields.map((field) => (Number(field) <= MISSING ? "" : field))),
    lines: days.map(({ line }) => line),
    station: { name, latitude, longitude, altitude, angstrom: hasSunshine ? [a, b] : undefined },
  };
}
