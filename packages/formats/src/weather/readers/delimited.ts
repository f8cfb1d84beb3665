import { InputError } from "@parkland/coupler";
import Papa from "papaparse";
import { errorAt } from "../../input-file.ts";
import { LIMITS } from "../../limits.ts";
import type { Options } from "../options.ts";
import type { Rows, Table } from "../table.ts";
import { TOP_LINES } from "./fields.ts";
import { findHeader, isBlank, noTableError, sheetTable } from "./sheet.ts";

const SPACES = " ";
const SEPARATORS = ["\t", ";", ",", "|", SPACES];
/** A quoted cell may hold line breaks, but one that runs on for longer has lost its closing quote. */
const MOST_LINES_IN_A_ROW = 20;
const LONGEST_SHARED_CELL = 5;
const MOST_SHARED_CELLS = 100_000;

/** The cells of a row; undefined if a quote is left open. */
function splitRow(text: string, delimiter: string): string[] | undefined {
  if (delimiter === SPACES)
    return Array.from(text.replace(/^\s*#/, "").matchAll(/"([^"]*)"|\S+/g), ([word, inside]) => inside ?? word);
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  const tight = text.replaceAll(`${delimiter} "`, `${delimiter}"`).replace(/^ +| +$/g, "");
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\r" });
  return errors.some(({ code }) => code === "MissingQuotes") ? undefined : (data[0] ?? []).map((cell) => cell.trim());
}

/** Splits lines into rows, leaving out blank ones. `onOpenQuote` may refuse a line whose quote is never closed. */
function splitRows(
  file: string,
  text: readonly string[],
  start: number,
  delimiter: string,
  onOpenQuote: (line: number) => void,
): Rows {
  const rows: string[][] = [];
  const lines: number[] = [];
  // Short cells repeat all the time. Keeping one copy of each saves much of the memory.
  const shared = new Map<string, string>();
  let cells = 0;
  for (let i = start; i < text.length; i++) {
    let count = 1;
    let row = splitRow(text[i], delimiter);
    while (!row && ++count <= MOST_LINES_IN_A_ROW) row = splitRow(text.slice(i, i + count).join(" "), delimiter);
    if (!row) {
      onOpenQuote(i + 1);
      continue;
    }
    if (!isBlank(row)) {
      for (let column = 0; column < row.length; column++) {
        if (row[column].length > LONGEST_SHARED_CELL) continue;
        const known = shared.get(row[column]);
        if (known !== undefined) row[column] = known;
        else if (shared.size < MOST_SHARED_CELLS) shared.set(row[column], row[column]);
      }
      rows.push(row);
      lines.push(i + 1);
      cells += row.length;
    }
    if (cells > LIMITS.cells)
      throw new InputError(
        `${file} has more than ${LIMITS.cells} cells, which is the limit. Keep only the columns that you need.`,
      );
    i += count - 1;
  }
  return { rows, lines };
}

/** Reads a table in text. Its separator is the one under which most headings are understood. */
export function readDelimited(file: string, text: readonly string[], options: Options): Table {
  const topText = text.slice(0, TOP_LINES);
  const attempts = SEPARATORS.filter((delimiter) => topText.some((line) => line.includes(delimiter))).map(
    (delimiter) => {
      const top = splitRows(file, topText, 0, delimiter, () => {});
      return { delimiter, top, header: findHeader(top.rows, options) };
    },
  );
  const [best] = attempts.toSorted((a, b) => (b.header?.score ?? 0) - (a.header?.score ?? 0));
  if (!best?.header) throw noTableError(file, best?.top.rows ?? []);

  const { delimiter, top, header } = best;
  const headerLine = top.lines[header.row] ?? 1;
  const all = splitRows(file, text, headerLine - 1, delimiter, (line) => {
    throw errorAt(file, line, 'a quote (") is opened and never closed. Close or remove it.');
  });
  const isDay = (_: unknown, i: number) => (i > 0 || header.row < 0) && !/^#(?![A-Z/0]+[!?]?$)/.test(all.rows[i][0]);
  const titles = { rows: top.rows.slice(0, Math.max(0, header.row)), text: text.slice(0, headerLine - 1) };
  const body = { rows: all.rows.filter(isDay), lines: all.lines.filter(isDay) };
  const uneven =
    delimiter === SPACES
      ? body.rows.findIndex((row, i) => i > 0 && /^\d/.test(row[0]) && row.length < header.headings.length)
      : -1;
  if (uneven >= 0)
    throw errorAt(
      file,
      body.lines[uneven],
      `there are fewer values than the ${header.headings.length} headings. Write NA for a missing value.`,
    );
  return sheetTable(
    { file, format: delimiter === SPACES ? "text table" : "CSV", isDelimited: true },
    header,
    titles,
    body,
    options,
  );
}
