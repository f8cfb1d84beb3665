// Tables with a column for each month, each day of the month, or each station. They become one row a day.

import { daysInMonth, InputError } from "@parkland/coupler";
import { errorAt } from "../../input-file.ts";
import { monthNamed } from "../../table/date-text.ts";
import { isMissingWord, plainCell } from "../../table/numbers.ts";
import { checkRowLength, type Header, OtherKindError, type Row, type Sheet } from "../../table/sheet.ts";
import { nameKey } from "../../table/text.ts";
import { say } from "../../words/en.ts";
import { readHeading } from "../headings.ts";
import type { Options } from "../options.ts";
import type { Heading, Role, Table } from "../table.ts";
import { isMeasurement } from "../units.ts";
import { baseName, valueHeading, variableIn } from "./one-variable.ts";
import { readTitleRows } from "./title-rows.ts";

export interface Grid {
  readonly across: "month" | "day" | "station";
  readonly cells: Row;
  /** The columns of values, each with its month or day. */
  readonly columns: readonly (readonly [column: number, number: number])[];
}

/** One value, with the cells that say where and when. */
interface Entry {
  readonly labels: Row;
  readonly date: string;
  readonly element: string;
  readonly value: string;
  readonly line: number;
}

const FEWEST = { month: 3, day: 28 };
const PLACE = ["station", "latitude", "altitude"] as const;
const YEAR = /(?<![\d.,-])(1[89]|20)\d\d(?![\d-]|[.,]\d)/;
const MOST_ELEMENTS = 100;

const dayNamed = (cell: string) => Number(/^(?:day|jour|val|value|[djx])?(\d\d?)$/.exec(nameKey(cell))?.[1] ?? 0);
const isNothing = (cell: string) => isMissingWord(plainCell(cell)) || /^-9[9.,]+0*$/.test(cell);

/** The grid whose headings are in this row, if any. */
export function findGrid(cells: Row, below: readonly Row[]): Grid | undefined {
  if (cells.length > 1 && /^lon/i.test(below[0]?.[0] ?? "") && /^(\w+\/)?lat/i.test(below[1]?.[0] ?? "")) {
    const isCdt = [0, 1].every((i) => below[i].length === cells.length && /^-?\d/.test(below[i][1]));
    if (isCdt && below.some(([date]) => /^\d{6,10}$/.test(date)))
      return { across: "station", cells, columns: cells.flatMap((id, i) => (i > 0 && id ? [[i, i] as const] : [])) };
  }
  for (const [across, named] of [
    ["month", monthNamed],
    ["day", dayNamed],
  ] as const) {
    if (cells.length < FEWEST[across]) continue;
    const columns = cells
      .map((cell, i) => [i, cell.length < 20 ? named(cell) : 0] as const)
      .filter(([, number]) => number > 0);
    const follows = ([, number]: readonly number[], i: number) => i === 0 || number === columns[i - 1][1] + 1;
    const hasMonth = across === "month" || cells.some((cell) => readHeading(cell).role === "month");
    if (columns.length >= FEWEST[across] && columns.every(follows) && hasMonth) return { across, cells, columns };
  }
  return undefined;
}

/** CDT, the Climate Data Tool: rows for the stations' longitude, latitude and altitude, then one for each date. */
function stationEntries({ file, rows, lines }: Sheet<Header>, { cells, columns }: Grid): Entry[] {
  const first = /^\d/.test(rows[2][0]) ? 2 : 3;
  if (rows[first]?.[0].length < 8) throw new OtherKindError(say("not-daily.cdt", { file }));
  const days = rows.slice(first);
  return columns.flatMap(([column]) => {
    if (days.every((row) => isNothing(row[column] ?? ""))) return [];
    const labels = [cells[column], rows[1][column], first > 2 ? (rows[2][column] ?? "") : "", rows[0][column]];
    return days.map((row, i) => ({
      labels,
      date: row[0],
      element: "",
      value: row[column] ?? "",
      line: lines[first + i],
    }));
  });
}

function calendarEntries({ file, rows, lines, titles }: Sheet<Header>, { across, cells, columns }: Grid): Entry[] {
  const roles = cells.map((cell) => readHeading(cell).role);
  const at = (role: Role) => roles.indexOf(role);
  const down =
    across === "day" ? at("month") : Math.max(at("day"), at("date"), roles[0] || columns[0][0] === 0 ? -1 : 0);
  const numberOf = (cell = "") => (/^\d\d?$/.test(cell) ? Number(cell) : across === "day" ? monthNamed(cell) : 0);
  if (!rows.some((row) => numberOf(row[down]) > 0)) throw new OtherKindError(say("not-daily.months", { file }));
  const element = cells.findIndex((cell) =>
    /^(element|variable|parametre|parameter)(id|code|name)?$/.test(nameKey(cell)),
  );
  let year = [cells.join(" "), ...titles.text.toReversed(), baseName(file)]
    .map((text) => YEAR.exec(text)?.[0])
    .find(Boolean);
  let labels: Row = ["", "", ""];
  const entries = rows.flatMap((row, i) => {
    const number = numberOf(row[down]);
    if (number === 0) {
      // A title or a repeated row of headings may start another year. A row of totals does not.
      const isTitle = row.filter((cell) => /^[\d.,]+$/.test(cell)).length <= 1 || findGrid(row, []);
      const isTotal = row.some((cell) => /^(total|cumul|sum|somme)/i.test(cell)) && !findGrid(row, []);
      if (isTitle && !isTotal) year = YEAR.exec(row.join(" "))?.[0] ?? year;
      return [];
    }
    year = row[at("year")] || year;
    if (!year || !/^\d{4}$/.test(year)) throw errorAt(file, lines[i], say("no-year"));
    const known = labels;
    labels = PLACE.map((role, j) => row[at(role)] || known[j]);
    return columns.flatMap(([column, other]) => {
      const [month, day] = across === "month" ? [other, number] : [number, other];
      const value = row[column] ?? "";
      // A grid has cells for 30 February too.
      if (month <= 12 && day > daysInMonth(Number(year), month) && (isNothing(value) || !/[1-9]/.test(value)))
        return [];
      const date = `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
      return [{ labels, date, element: row[element] ?? "", value, line: lines[i] }];
    });
  });
  return entries.sort((a, b) => (a.date < b.date ? -1 : a.date > b.date ? 1 : 0));
}

export function gridTable(sheet: Sheet<Header>, grid: Grid, options: Options): Table {
  const { file, titles, separator, dayZero } = sheet;
  const needed = grid.across === "day" ? 0 : (grid.columns.at(-1)?.[0] ?? 0) + 1;
  for (const [i, row] of separator ? sheet.rows.entries() : []) {
    if (row.filter((cell) => /^-?\d/.test(cell)).length > 1 && /^(\d\d?|\d{4}|\d{8})?$/.test(row[0]))
      checkRowLength(file, sheet.lines[i], row, grid.cells.length, needed);
  }
  const entries = (grid.across === "station" ? stationEntries : calendarEntries)(sheet, grid);
  const elements = [...new Set(entries.map(({ element }) => element))];
  if (elements.length > MOST_ELEMENTS) throw new InputError(say("too-many-elements", { file, limit: MOST_ELEMENTS }));
  const named = [...titles.text, grid.cells[0], baseName(file)].map(variableIn).find(Boolean);
  const own = elements.map(readHeading);
  const single =
    elements.length === 1 && !isMeasurement(own[0].role)
      ? valueHeading(
          file,
          named,
          entries.map(({ value }) => value),
          options,
        )
      : undefined;
  const hasLabel = PLACE.map((_, i) => entries.some(({ labels }) => labels[i]));
  const headings: Heading[] = [
    ...PLACE.map((role, i) => (hasLabel[i] ? { text: role, role } : { text: "" })),
    ...(grid.across === "station" ? [{ text: "longitude" }] : []),
    { text: "date", role: "date", unit: "yyyymmdd" },
    ...(single ? [single.heading] : own),
  ];
  const { station, missing } = readTitleRows(titles.text);
  return {
    file,
    format: grid.across === "station" ? "CDT" : `a column for each ${grid.across}`,
    isOneOfSeveral: sheet.isOneOfSeveral,
    headings,
    rows: entries.map(({ labels, date, element, value }) => [
      ...labels,
      date,
      ...elements.map((name) => (name === element ? value : "")),
    ]),
    lines: entries.map(({ line }) => line),
    separator,
    dayZero,
    station,
    missing,
    notes: single?.notes,
  };
}
