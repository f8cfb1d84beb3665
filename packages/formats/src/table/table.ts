import { InputError, type Message, type Text } from "@parkland/coupler";
import { clipped, errorAt } from "../input-file.ts";
import { noted, printableMessage } from "../wording.ts";
import { say } from "../words/en.ts";
import type { DatePart } from "./date-headings.ts";
import { dateRows } from "./dated-rows.ts";
import type { DateOptions } from "./dates.ts";
import {
  type DecimalMark,
  decimalEvidence,
  decimalMarkOf,
  type Evidence,
  isMissingCode,
  isMissingWord,
  parseNumber,
  plainCell,
} from "./numbers.ts";
import type { Header, Sheet } from "./sheet.ts";
import { nameKey } from "./text.ts";

export interface TableColumn {
  /** Of its cell in a row. */
  readonly index: number;
  /** As the file has it. */
  readonly heading: string;
  /** The heading without its unit. */
  readonly name: string;
  /** From brackets in the heading, or from a row of units. */
  readonly unit?: string;
  readonly datePart?: DatePart;
}

export interface TableRow {
  /** One for each heading, remarks included. */
  readonly cells: readonly string[];
  readonly line: number;
}

export interface NumberOptions {
  /** What a value can be, in the file's unit. It tells 1.300 from 1300, and a code such as -99 from a value. */
  readonly range?: readonly [min: number, max: number];
}

/** A user's table: its cells as text, and as numbers and dates in the file's own spelling. */
export class Table {
  readonly file: string;
  readonly headingLine: number;
  /** The lines above the headings. */
  readonly titles: readonly string[];
  readonly #sheet: Sheet<Header>;
  readonly #marks = new Map<string, DecimalMark>();
  #evidence?: Map<number, Evidence>;
  /** Without those for remarks. */
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
  /** What was left out or assumed. Show these to the user. */
  readonly codedNotes: Message[];

  constructor(sheet: Sheet<Header>, columns: readonly TableColumn[], rows: readonly TableRow[], notes: Message[]) {
    this.#sheet = sheet;
    this.file = sheet.file;
    this.headingLine = sheet.headingLine;
    this.titles = sheet.titles.text;
    this.columns = columns;
    this.rows = rows;
    this.codedNotes = notes;
  }

  /** The same notes in English. */
  get notes(): string[] {
    return noted(this.codedNotes).notes;
  }

  /** The column with the first of these names that occurs, whatever its case, accents and punctuation. */
  column(...names: readonly string[]): TableColumn | undefined {
    return names.flatMap((wanted) => this.columns.filter(({ name }) => nameKey(name) === nameKey(wanted)))[0];
  }

  /** A cell's number; NaN if it is blank or a word such as NA; undefined if it is other text. */
  number({ cells }: TableRow, column: TableColumn, { range }: NumberOptions = {}): number | undefined {
    const text = plainCell(cells[column.index]);
    if (isMissingWord(text)) return Number.NaN;
    const number = parseNumber(text, /[.,]\d{3}/.test(text) ? this.#markOf(column, range) : "point");
    if (number === undefined || !range) return number;
    return isMissingCode(number) && (number < range[0] || number > range[1]) ? Number.NaN : number;
  }

  /** A number for each row, NaN where it is missing. Text, and a value outside the range, are refused. */
  numbers(column: TableColumn, options: NumberOptions & { readonly unit?: string } = {}): Float64Array {
    const [min, max] = options.range ?? [-Infinity, Infinity];
    return Float64Array.from(this.rows, (row) => {
      const value = this.number(row, column, options);
      if (value !== undefined && !(value < min || value > max)) return value;
      const cell = { cell: clipped(row.cells[column.index]), heading: clipped(column.heading) };
      if (value === undefined) throw this.errorAt(row.line, say("not-a-number", cell));
      const values = { ...cell, min, unit: options.unit ?? "", hasUnit: Boolean(options.unit) };
      throw this.errorAt(
        row.line,
        Number.isFinite(max) ? say("out-of-range", { ...values, max }) : say("out-of-range.below", values),
      );
    });
  }

  /** The table of the rows that have a date, with each one's day number and minutes since midnight (or NaN). */
  dated(options: DateOptions = {}): { table: Table; days: Float64Array; minutes: Float64Array } {
    const parts = this.columns.flatMap(({ datePart, index }) => (datePart ? [[datePart, [index]] as const] : []));
    const headings: { text: string; unit?: string }[] = [];
    for (const { index, heading, unit } of this.columns) headings[index] = { text: heading, unit };
    const source = {
      file: this.file,
      headings,
      rows: this.rows.map(({ cells }) => cells),
      lines: this.rows.map(({ line }) => line),
      dayZero: this.#sheet.dayZero,
      hasYearDayDates: false,
    };
    const measured = this.columns.filter(({ datePart }) => !datePart).map(({ index }) => index);
    const { rows, lines, ...when } = dateRows(
      source,
      Object.fromEntries(parts.reverse()),
      measured,
      options,
      this.codedNotes,
    );
    const kept = rows.map((cells, i) => ({ cells, line: lines[i] }));
    return { table: new Table(this.#sheet, this.columns, kept, this.codedNotes), ...when };
  }

  /** The table of the rows that pass a test. */
  only(test: (row: TableRow) => boolean): Table {
    return new Table(this.#sheet, this.columns, this.rows.filter(test), this.codedNotes);
  }

  errorAt(line: number, problem: Text): InputError {
    return errorAt(this.file, line, printableMessage(problem));
  }

  /** The same error with the file and line in front. */
  locate(line: number, error: unknown): unknown {
    return error instanceof InputError ? this.errorAt(line, error) : error;
  }

  #markOf({ index, heading }: TableColumn, range: NumberOptions["range"]): DecimalMark {
    const mayBeThousands = !range || range[1] >= 1000 || range[0] <= -1000;
    const key = `${index} ${mayBeThousands}`;
    const known = this.#marks.get(key);
    if (known) return known;
    this.#evidence ??= new Map(
      this.columns.map((column) => [column.index, decimalEvidence(this.rows.map(({ cells }) => cells[column.index]))]),
    );
    const own = this.#evidence.get(index) ?? decimalEvidence([]);
    const row = this.rows[own.unclear];
    const unclear = row?.cells[index] ?? "";
    const file = [...this.#evidence.values()];
    const mark = decimalMarkOf({ unclear, own, file, separator: this.#sheet.separator, mayBeThousands });
    if (!mark)
      throw this.errorAt(
        row.line,
        say("unclear-number", {
          cell: clipped(unclear),
          heading: clipped(heading),
          decimals: `${unclear}0`,
          thousands: unclear.replace(/[.,]/, ""),
        }),
      );
    this.#marks.set(key, mark);
    return mark;
  }
}
