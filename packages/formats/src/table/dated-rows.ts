import { InputError, type Message } from "@parkland/coupler";
import { clipped, errorAt } from "../input-file.ts";
import { firstFew } from "../wording.ts";
import { say } from "../words/en.ts";
import type { DateColumns } from "./date-headings.ts";
import { type DateText, monthNamed, type Order, parseDateText, splitTime } from "./date-text.ts";
import { type DateOptions, resolveDates } from "./dates.ts";
import type { Rows } from "./sheet.ts";
import { plainText } from "./text.ts";

interface Heading {
  readonly text: string;
  readonly unit?: string;
}

export interface UndatedRows extends Rows {
  readonly file: string;
  readonly headings: readonly Heading[];
  /** Whether five-digit dates are a year and a day of the year, where the format settles that. */
  readonly hasYearDayDates?: boolean;
  /** The day from which a workbook counts its dates. */
  readonly dayZero?: number;
}

const SUMMARY_WORDS = /^((grand |sub|sous-)?totals?|totaux|sum|somme|cumul|mean|average|moyennes?)\b/;

/** The rows that hold a day, or a part of one. */
export interface DatedRows extends Rows {
  readonly days: Float64Array;
  /** Since midnight; NaN in a row without a time. */
  readonly minutes: Float64Array;
}

const wholeNumber = (cell: string) => (/^\d+([.,]0*)?$/.test(cell) ? Number.parseInt(cell, 10) : Number.NaN);

/** The columns that together give the date: one, or year and day of the year, or year, month and day. */
function dateColumnChoices({ date, year, month, day, dayOfYear, hour }: DateColumns): number[][] {
  const choices = [[date], [year, month, day ?? date], [year, dayOfYear ?? (month ? undefined : day)], [day], [hour]];
  return choices.flatMap((choice) => (choice.every(Boolean) ? [choice.map((columns) => columns?.[0] ?? 0)] : []));
}

function dateOfCells(cells: readonly string[]): DateText | undefined {
  if (cells.length === 1) return parseDateText(cells[0]);
  const parts = cells.map((cell, i) =>
    i === 1 && cells.length === 3 && !/^\d/.test(cell) ? monthNamed(cell) || Number.NaN : wholeNumber(cell),
  );
  return parts.some(Number.isNaN) ? undefined : { parts, order: "ymd", hasShortYear: cells[0].length <= 2 };
}

/** The columns in which a row has its date, if it has one. Without a known heading, any written date serves. */
export function findDateColumns(row: readonly string[], columns: DateColumns): number[] | undefined {
  const named = dateColumnChoices(columns).find((choice) => dateOfCells(choice.map((column) => row[column] ?? "")));
  if (named) return named;
  const unnamed = columns.date ? -1 : row.findIndex((cell) => /\d[-/. ]\w+[-/. ]\d/.test(cell) && parseDateText(cell));
  return unnamed < 0 ? undefined : [unnamed];
}

/** From a pattern such as jj/mm/aaaa, d/m/yyyy or YYMMDD. */
function orderInHeading({ text, unit = "" }: Heading): Order | undefined {
  const letters = plainText(`${text} ${unit}`).replaceAll("date", " ").replaceAll("j", "d").replaceAll("a", "y");
  return (["dmy", "mdy", "ymd"] as const).find((order) =>
    new RegExp(`(?<![a-z])${[...order].map((letter) => `${letter}{1,4}`).join("[-/._ ]?")}(?![a-z])`).test(letters),
  );
}

function minutesIn(cell: string): number {
  const { minutes } = splitTime(cell.toLowerCase());
  const number = wholeNumber(cell);
  return minutes ?? (number <= 24 && cell.length < 4 ? number * 60 : Math.floor(number / 100) * 60 + (number % 100));
}

/** Dates the rows of a table. Totals, remarks and repeated headings are left out, and any other row without a date is refused. */
export function dateRows(
  table: UndatedRows,
  columns: DateColumns,
  measured: readonly number[],
  options: DateOptions,
  notes: Message[],
): DatedRows {
  const { file, headings } = table;
  let dateColumns: number[] | undefined;
  for (let i = 0; i < table.rows.length && !dateColumns; i++) dateColumns = findDateColumns(table.rows[i], columns);
  const used = dateColumns ?? dateColumnChoices(columns)[0];
  if (table.rows.length === 0) throw new InputError(say("no-days", { file }));
  const naming = options.settings
    ? say("name-dates.setting", { settings: options.settings })
    : say("name-dates.heading");
  if (!used) throw new InputError(say("no-dates", { file, naming }));

  const timeColumn = columns.hour?.find((column) => !used.includes(column));
  const kept = {
    rows: [] as (readonly string[])[],
    lines: [] as number[],
    dates: [] as DateText[],
    minutes: [] as number[],
  };
  const skipped: number[] = [];
  const above = used.map(() => "");
  for (const [i, row] of table.rows.entries()) {
    // A year or month that is written once holds for the rows below it.
    const cells = used.map((column, part) => row[column] || (part < used.length - 1 ? above[part] : ""));
    const date = dateOfCells(cells);
    if (date) {
      for (let part = 0; part < cells.length; part++) above[part] = cells[part];
      kept.rows.push(row);
      kept.lines.push(table.lines[i]);
      kept.dates.push(date);
      kept.minutes.push((timeColumn === undefined ? date.minutes : minutesIn(row[timeColumn] ?? "")) ?? Number.NaN);
      continue;
    }
    const written = used
      .map((column) => row[column] ?? "")
      .join(" ")
      .trim();
    const hasValues = measured.some((column) => !used.includes(column) && /^[-+]?\d[\d.,]*$/.test(row[column] ?? ""));
    const isSummary =
      row.some((cell) => SUMMARY_WORDS.test(plainText(cell))) ||
      (written === "" && i === table.rows.length - 1 && options.settings !== undefined);
    if (hasValues && !isSummary) {
      throw errorAt(
        file,
        table.lines[i],
        say(written === "" ? "not-a-date.blank" : "not-a-date", { cell: clipped(written), naming }),
      );
    }
    skipped.push(table.lines[i]);
  }
  if (kept.rows.length === 0) throw new InputError(say("no-dates.rows", { file }));
  if (skipped.length > 0) notes.push(say("left-out.undated", { file, lines: firstFew(skipped) }));

  const days = resolveDates(
    {
      file,
      dates: kept.dates,
      order: orderInHeading(headings[used[0]] ?? { text: "" }),
      hasYearDayDates: table.hasYearDayDates,
      dayZero: table.dayZero,
      lineOf: (row) => kept.lines[row],
      textOf: (row) =>
        used
          .map((column) => kept.rows[row][column])
          .join(" ")
          .trim(),
    },
    options,
    notes,
  );
  return { rows: kept.rows, lines: kept.lines, days, minutes: Float64Array.from(kept.minutes) };
}
