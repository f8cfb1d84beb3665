import { InputError } from "@parkland/coupler";
import { errorAt } from "../input-file.ts";
import { say } from "../words/en.ts";

/** Headings and titles are looked for in this many lines at the top of a file. */
export const TOP_LINES = 300;

export type Row = readonly string[];

/** Rows of text, each with its line in the file. */
export interface Rows {
  readonly rows: readonly Row[];
  readonly lines: readonly number[];
}

export interface Header {
  /** The row of the headings, or -1 for a table that has none. */
  readonly row: number;
  /** How well it is understood. The separator under which the score is highest is the file's. */
  readonly score: number;
  /** Cuts a row down to the cells that are needed, in files too wide to keep whole. Only rows of text come with their line. */
  trim?(row: Row, line?: number): Row;
}

/** What kind of table is looked for. */
export interface Search<H extends Header> {
  /** Finds the headings among the first rows. */
  findHeader(top: readonly Row[]): H | undefined;
  notFound(top: readonly Row[]): InputError;
  /** The one sheet of a workbook to read, and the setting that named it. */
  readonly sheet?: { readonly name: string; readonly setting?: string };
}

/** The rows below the headings, whether they were saved as text or in a workbook. */
export interface Sheet<H extends Header> extends Rows {
  readonly file: string;
  /** Other sheets of its workbook hold a table of the kind too. */
  readonly isOneOfSeveral?: boolean;
  readonly header: H;
  readonly headingLine: number;
  /** The rows above the headings, as cells and as they are written. */
  readonly titles: { readonly rows: readonly Row[]; readonly text: readonly string[] };
  /** Between the cells of a text file. */
  readonly separator?: string;
  /** The day from which a workbook counts its dates. */
  readonly dayZero?: number;
  /** Lines that would make a whole row but for the # in front. */
  readonly struckOut?: readonly number[];
}

/** The file is of another kind than was looked for, as opposed to one of the right kind with a fault in it. */
export class OtherKindError extends InputError {}

export const isBlank = (row: Row) => row.every((cell) => cell === "");

/** Mostly numbers, and so no row of headings. */
export const isData = (row: Row) =>
  row.some((cell) => /^[-+]?[\d.,]+$/.test(cell)) &&
  row.filter((cell) => /^[-+]?\d/.test(cell)).length * 2 > row.filter(Boolean).length;

/** In text with separators, a row with too many cells or too few has slipped. */
export function checkRowLength(file: string, line: number, row: Row, headings: number, needed: number): void {
  const isLong = row.length > headings && row.slice(headings).some(Boolean);
  if (!isLong && row.length >= needed) return;
  throw errorAt(file, line, say(isLong ? "uneven-row.long" : "uneven-row.short", { cells: row.length, headings }));
}
