import { InputError } from "@parkland/coupler";
import Papa from "papaparse";
import { errorAt } from "../input-file.ts";
import { LIMITS } from "../limits.ts";
import { say } from "../words/en.ts";
import { type Header, isBlank, type Row, type Rows, type Search, type Sheet, TOP_LINES } from "./sheet.ts";

const SPACES = " ";
const SEPARATORS = ["\t", ";", ",", "|", SPACES];
/** A quoted cell may hold line breaks, but one that runs on for longer has lost its closing quote. */
const MOST_LINES_IN_A_ROW = 20;
/** A line that starts with # is a remark, unless that is a number such as "#3 north plot", or an error such as #N/A. */
const REMARK = /^\s*#(?!\d{1,3}(?![\d/.-])|(N\/A|DIV\/0!|[A-Z]+[!?])([,;\t|]|$))/;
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

/** Splits lines into rows, leaving out blank ones. `take` may change a row or drop it, and gets none for an open quote. */
function splitRows(
  file: string,
  text: readonly string[],
  start: number,
  delimiter: string,
  take: (row: Row | undefined, line: number) => Row | undefined,
): Rows {
  const rows: Row[] = [];
  const lines: number[] = [];
  // Short cells repeat all the time. Keeping one copy of each saves much of the memory.
  const shared = new Map<string, string>();
  const share = (cell: string) => {
    if (cell.length > LONGEST_SHARED_CELL) return cell;
    const known = shared.get(cell);
    if (known === undefined && shared.size < MOST_SHARED_CELLS) shared.set(cell, cell);
    return known ?? cell;
  };
  let cells = 0;
  for (let i = start; i < text.length; i++) {
    let count = 1;
    let row = splitRow(text[i], delimiter);
    const mayRunOn = !REMARK.test(text[i]);
    while (!row && mayRunOn && ++count <= MOST_LINES_IN_A_ROW)
      row = splitRow(text.slice(i, i + count).join(" "), delimiter);
    const taken = row && isBlank(row) ? undefined : take(row, i + 1);
    if (taken) {
      rows.push(taken.map(share));
      lines.push(i + 1);
      cells += taken.length;
    }
    if (cells > LIMITS.cells) throw new InputError(say("too-many-cells.text", { file, limit: LIMITS.cells }));
    if (row) i += count - 1;
  }
  return { rows, lines };
}

/** The separator that a spreadsheet's first line names, or else those that occur. A single column needs none. */
function separatorsToTry(top: readonly string[]): string[] {
  const [, stated] = /^"?sep=(.)"?[\s,;]*$/i.exec(top[0] ?? "") ?? [];
  if (stated) return [stated];
  return SEPARATORS.filter((separator) => separator === "\t" || top.some((line) => line.includes(separator)));
}

/** Reads a table in text. Its separator is the one under which the headings are best understood. */
export function readDelimited<H extends Header>(file: string, text: readonly string[], search: Search<H>): Sheet<H> {
  const topText = text.slice(0, TOP_LINES);
  const attempts = separatorsToTry(topText).map((separator) => {
    const top = splitRows(file, topText, /^"?sep=/i.test(text[0]) ? 1 : 0, separator, (row) => row);
    const header = search.findHeader(top.rows);
    // Spaces also occur within headings, so they must do better than the others.
    return { separator, top, header, score: header ? header.score - (separator === SPACES ? 0.5 : 0) : -1 };
  });
  const [{ separator, top, header }] = attempts.toSorted((a, b) => b.score - a.score);
  if (!header) {
    const widest = (rows: readonly Row[]) => rows.at(-1)?.length ?? 0;
    throw search.notFound(attempts.map(({ top }) => top.rows).reduce((a, b) => (widest(a) > 1 ? a : b)));
  }

  const headingLine = top.lines[header.row] ?? 0;
  const width = top.rows[Math.max(0, header.row)].length;
  const struckOut: number[] = [];
  const body = splitRows(file, text, Math.max(0, headingLine - 1), separator, (row, line) => {
    if (line === headingLine) return undefined;
    if (REMARK.test(text[line - 1])) {
      if (row?.length === width && width > 1) struckOut.push(line);
      return undefined;
    }
    if (!row) throw errorAt(file, line, say("open-quote"));
    if (separator === SPACES && /^\d/.test(row[0]) && row.length < width)
      throw errorAt(file, line, say("uneven-row.spaces", { headings: width }));
    return header.trim?.(row, line) ?? row;
  });
  const titles = {
    rows: top.rows.slice(0, Math.max(0, header.row)),
    text: text.slice(0, Math.max(0, headingLine - 1)),
  };
  return { file, header, headingLine, titles, separator, struckOut, ...body };
}
