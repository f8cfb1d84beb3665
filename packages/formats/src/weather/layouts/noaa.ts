// NOAA's daily station records: the Global Historical Climatology Network, and the Global Summary of the Day.

import { meanOf } from "@parkland/numerics";
import { errorAt } from "../../input-file.ts";
import type { Row } from "../../table/sheet.ts";
import { notice, say } from "../../words/en.ts";
import { doubtOf, type Heading, type Role, type Table } from "../table.ts";
import { columnOf, keyOf } from "./layout.ts";

const GHCN_STATION = /^(GHCND:)?[A-Z]{2}[A-Z\d-]{5}\d{4}$/;
const TEMPERATURE = { tenths: "0.1 °C", metric: "°C", standard: "°F" };
/** The archive keeps tenths. Orders from Climate Data Online come in metric or in "standard" units. */
const ELEMENTS: Readonly<Record<string, { role: Role; tenths: string; metric: string; standard: string }>> = {
  prcp: { role: "rain", tenths: "0.1 mm", metric: "mm", standard: "inch" },
  tmin: { role: "tmin", ...TEMPERATURE },
  tmax: { role: "tmax", ...TEMPERATURE },
  adpt: { role: "dewPoint", tenths: "0.1 °C", metric: "0.1 °C", standard: "0.1 °C" },
  awnd: { role: "wind", tenths: "0.1 m/s", metric: "m/s", standard: "mph" },
  tsun: { role: "sunshine", tenths: "min", metric: "min", standard: "min" },
  rhav: { role: "humidity", tenths: "%", metric: "%", standard: "%" },
};
const SYSTEMS = ["tenths", "metric", "standard"] as const;
type System = (typeof SYSTEMS)[number];
const FAHRENHEIT = { coldest: -80, hottest: 135, widestRange: 45 };
const HOTTEST_CELSIUS = 57;
const FRACTION = /[.,]\d*[1-9]/;
const MAST = 10;
const SHARE_UNREPORTED = 0.05;

function inGhcnUnits(text: string, system: System): Heading | undefined {
  if (!Object.hasOwn(ELEMENTS, text.toLowerCase())) return undefined;
  const { role, [system]: unit } = ELEMENTS[text.toLowerCase()];
  return { text, role, unit, isAssumed: true, height: role === "wind" ? MAST : undefined };
}

const failedChecks = (count: number) => (count > 0 ? [say("failed-checks", { count })] : []);

/** The three systems of units have the same headings. They differ in their decimals, and in the size of the values. */
function systemOf(table: Table): { system: System; isSettled: boolean } {
  const [rain, wind, tmin, tmax] = [/^prcp$/, /^awnd$/, /^tmin$/, /^tmax$/].map((key) => {
    const column = columnOf(table, key);
    return table.rows.map((row) => row[column]).filter((cell) => cell && !/^-?9999/.test(cell));
  });
  const has = (pattern: RegExp, ...columns: string[][]) =>
    columns.some((cells) => cells.some((cell) => pattern.test(cell)));
  const [lows, highs] = [tmin, tmax].map((cells) => cells.map((cell) => Number.parseFloat(cell) || 0));
  const degrees = [...lows, ...highs];
  const isTenths = degrees.some((value) => value > FAHRENHEIT.hottest || value < FAHRENHEIT.coldest);
  const isHot = degrees.some((value) => value > HOTTEST_CELSIUS);
  const settled = (system: System) => ({ system, isSettled: true });
  if (has(FRACTION, tmin, tmax)) return settled("metric");
  if (has(/[.,]\d\d$/, rain, wind)) return settled("standard");
  if (has(FRACTION, rain, wind)) return settled(isHot && !isTenths ? "standard" : "metric");
  if (isTenths || has(/^\d*[1-9]\d*$/, rain, wind)) return settled("tenths");
  const hasPoint = has(/[.,]/, rain, wind, tmin, tmax);
  // 104 and 77 are a hot day in °F, or a cool one with hardly a range in tenths.
  const isWide = meanOf(highs) - meanOf(lows) > FAHRENHEIT.widestRange && lows.length > 0;
  if (isHot) return { system: isWide ? "tenths" : "standard", isSettled: false };
  return { system: hasPoint ? "metric" : "tenths", isSettled: has(/[.,]/, rain) };
}

export function withGhcnUnits(table: Table): Table {
  const station = columnOf(table, /^(station|id)$/);
  const hasFlags = columnOf(table, /^(prcp|tmax|tmin)_attributes$/) >= 0;
  if (table.format === "NOAA GSOD" || !(hasFlags || GHCN_STATION.test(table.rows[0]?.[station] ?? ""))) return table;
  const { system, isSettled } = systemOf(table);

  const flags = table.headings.map((heading) =>
    Object.hasOwn(ELEMENTS, keyOf(heading)) ? columnOf(table, new RegExp(`^${keyOf(heading)}_attributes$`)) : -1,
  );
  let failed = 0;
  // The second of a value's flags names the check that it failed.
  const checked = (row: Row) =>
    row.map((cell, i) => {
      if (!/^[^,]*,[A-Z]/.test(row[flags[i]] ?? "")) return cell;
      failed++;
      return "";
    });
  const rows = hasFlags ? table.rows.map(checked) : table.rows;
  const rivals = SYSTEMS.filter((other) => other !== system).map((other) => TEMPERATURE[other]);
  const headings = table.headings.map((heading) => {
    const known = heading.unit ? undefined : inGhcnUnits(heading.text, system);
    return known && !isSettled && (known.role === "tmin" || known.role === "tmax")
      ? { ...known, rivals }
      : (known ?? heading);
  });
  return { ...table, format: "NOAA GHCN", headings, rows, notes: failedChecks(failed) };
}

/** GSOD writes 0 for a day whose rain was not reported (flag I), or not in full (H). */
export function withGsodFlags(table: Table): Table {
  const flag = columnOf(table, /^(prcp_attributes|flag_prcp)$/);
  const count = table.rows.filter((row) => /^[HI]$/.test(row[flag] ?? "")).length;
  if (count === 0) return table;
  const finding = say("unreported-rain", { count, total: table.rows.length, file: table.file });
  if (count < SHARE_UNREPORTED * table.rows.length) return { ...table, notes: [finding] };
  return { ...table, doubts: [doubtOf("rain", notice("rain-not-reported", { finding }))] };
}

const MONTH_LINE = /^(\w{11})(\d{6})([A-Z][A-Z\d]{3})((?:[ \d-]{4}\d.{0,3}){31})$/;
const DAY_LINE = /^(\w{11}),(\d{8}),([A-Z][A-Z\d]{3}),(-?\d+),[^,]*,([^,]*)/;
const NO_VALUE = "-9999";

/** Station, date, element, value and quality flag of each day on a line of the archive. */
function entriesOn(line: string): string[][] | undefined {
  const day = DAY_LINE.exec(line);
  if (day) return [day.slice(1)];
  const [, station, month, element, days] = (line.length < 300 && MONTH_LINE.exec(line.trimEnd())) || [];
  return days?.match(/.{1,8}/g)?.map((field, i) => {
    const date = month + String(i + 1).padStart(2, "0");
    return [station, date, element, field.slice(0, 5).trim(), field.slice(6, 7).trim()];
  });
}

/** GHCN's archive: a line for each element and month (.dly), or for each element and day. */
export function readGhcnArchive(file: string, text: readonly string[]): Table | undefined {
  const start = /^(id|station),date,element,/i.test(text[0]) ? 1 : 0;
  if (!entriesOn(text[start] ?? "")) return undefined;
  const elements = Object.keys(ELEMENTS).map((name) => name.toUpperCase());
  const days = new Map<string, { line: number; row: string[] }>();
  let failed = 0;
  for (let i = start; i < text.length; i++) {
    const entries = text[i].trim() === "" ? [] : entriesOn(text[i]);
    if (!entries) throw errorAt(file, i + 1, say("ghcn-line"));
    for (const [station, date, element, value, flag] of entries) {
      if (value === NO_VALUE || !elements.includes(element)) continue;
      const day = days.get(station + date) ?? { line: i + 1, row: [station, date] };
      days.set(station + date, day);
      if (flag) failed++;
      else day.row[2 + elements.indexOf(element)] = value;
    }
  }
  return {
    file,
    format: "NOAA GHCN",
    headings: [
      { text: "ID", role: "station" },
      { text: "DATE", role: "date", unit: "yyyymmdd" },
      ...elements.map((name) => ({ text: name, ...inGhcnUnits(name, "tenths"), isAssumed: false })),
    ],
    rows: Array.from(days.values(), ({ row }) => Array.from(row, (cell) => cell ?? "")),
    lines: Array.from(days.values(), ({ line }) => line),
    station: {},
    notes: failedChecks(failed),
  };
}
