import { InputError, type Message } from "@parkland/coupler";
import { clipped, errorAt, type InputFile, printable } from "../input-file.ts";
import { firstFew } from "../wording.ts";
import { say } from "../words/en.ts";
import { datePartOf } from "./date-headings.ts";
import { readSheets } from "./open.ts";
import { checkRowLength, type Header, isData, OtherKindError, type Row, type Sheet } from "./sheet.ts";
import { Table, type TableColumn } from "./table.ts";
import { nameKey, plainText } from "./text.ts";

export interface TableOptions {
  /** Whether a heading, without its unit, is one that is looked for. The row with most of them holds the headings. */
  knows(name: string): boolean;
  /** A line of headings, for the message when there is none. */
  readonly example?: string;
  /** Rows are named by the user, so one called "mean" is no row of totals. */
  readonly keepsTotals?: boolean;
  /** Headings may differ in their brackets alone, as "pH (H2O)" and "pH (KCl)" do. */
  readonly keepsNamesakes?: boolean;
  /** Keeps only the known columns and the dates, for files with hundreds of others. */
  readonly onlyKnown?: boolean;
  /** Of a workbook. By default it is the one with most known headings. */
  readonly sheet?: string;
}

interface NamedHeader extends Header {
  readonly cells: Row;
}

const REMARKS = /^(remarks?|remarques?|notes?|comments?|commentaires?|observations?|obs|descriptions?)\d?$/;
const TOTALS = /^((grand |sub|sous-)?totals?|totaux|sum|somme|cumul|mean|average|moyennes?)( \d{4})? ?:?$/;
const UNIT =
  /^([([].*[)\]]|[^\d.]{0,12}[/%°].{0,20}|[cdkm]?[mg]|t|ppm|-|.{1,12}-[123]|[dmyja]{1,4}([-. ][dmyja]{1,4}){2})$/i;
const UNITS_LABEL = /^unit[eé]?s?$/i;
const UNIT_IN_HEADING = /^(.*[^\s([])(?:\s*\(([^()]*)\)|\s*\[([^[\]]*[^[\]\d][^[\]]*)\])$/;
const LONGEST_HEADING = 200;
/** Among rows with as many known headings, the fullest wins. */
const WEIGHT_OF_A_CELL = 1e-5;

export function splitHeading(written: string): { name: string; unit?: string } {
  const heading = written.replace(/^#\s*/, "").replace(/\s+/g, " ");
  const [, name = heading, round, square] = (heading.length <= LONGEST_HEADING && UNIT_IN_HEADING.exec(heading)) || [];
  return { name, unit: (round ?? square)?.trim() };
}

function findHeader(file: string, top: readonly Row[], options: TableOptions): NamedHeader | undefined {
  const isKnown = (cell: string) => {
    const { name } = splitHeading(cell);
    return /^\p{L}/u.test(name) && (options.knows(name) || datePartOf(nameKey(name)) !== undefined);
  };
  let best: NamedHeader | undefined;
  for (const [row, cells] of top.entries()) {
    // Headings on a line that starts with # give way to the same on a line that does not.
    const remark = cells[0].startsWith("#") ? 0.25 : 0;
    const score = isData(cells)
      ? 0
      : cells.filter(isKnown).length - remark + cells.filter(Boolean).length * WEIGHT_OF_A_CELL;
    if (score > (best?.score ?? 0)) best = { row, score, cells };
  }
  if (!best || !options.onlyKnown) return best;
  const { cells } = best;
  const kept = cells.flatMap((cell, i) => (isKnown(cell) ? [i] : []));
  const trim = (row: Row, line?: number) => {
    if (line) checkRowLength(file, line, row, cells.length, cells.findLastIndex(Boolean) + 1);
    return kept.map((i) => row[i] ?? "");
  };
  return { ...best, cells: kept.map((i) => cells[i]), trim };
}

/** Units stand above numbers or dates. That tells them from a first row of names, paths or lists. */
function isUnitsRow([row, ...below]: readonly Row[], columns: readonly TableColumn[]): boolean {
  const cells = columns.flatMap(({ index }, i) =>
    row[index] && !(i === 0 && UNITS_LABEL.test(row[index])) ? [index] : [],
  );
  const isUnit = (index: number) =>
    UNIT.test(row[index]) && /^[-+]?\d/.test(below.find((cells) => cells[index])?.[index] ?? "0");
  return below.length > 0 && cells.every(isUnit) && cells.some((index) => /[\p{L}%]/u.test(row[index]));
}

function columnsOf(sheet: Sheet<NamedHeader>, { knows, keepsNamesakes }: TableOptions): TableColumn[] {
  const { file, header, headingLine, rows } = sheet;
  const seen = new Set<string>();
  const keys = header.cells.map((heading) => nameKey(splitHeading(heading).name));
  return header.cells.flatMap((heading, index) => {
    const { name, unit } = splitHeading(heading);
    if (name === "") {
      // R and pandas number the rows in a first column without a heading.
      const isValue = (row: Row, i: number) =>
        /^[-+]?[\d.,]+$/.test(row[index] ?? "") && (index > 0 || Math.abs(Number(row[0]) - i - 0.5) > 0.5);
      if (rows.some(isValue)) throw errorAt(file, headingLine, say("unheaded-column", { number: index + 1 }));
      return [];
    }
    if (REMARKS.test(nameKey(name)) && !knows(name)) return [];
    const key = plainText(keepsNamesakes ? heading : name);
    if (seen.has(key)) throw errorAt(file, headingLine, say("repeated-heading", { heading: clipped(name) }));
    seen.add(key);
    return [{ index, heading, name, unit, datePart: datePartOf(nameKey(name), keys) }];
  });
}

function toTable(sheet: Sheet<NamedHeader>, options: TableOptions, notes: Message[]): Table {
  const { file, header, separator, struckOut = [] } = sheet;
  const named = columnsOf(sheet, options);
  const units = sheet.rows.length > 1 && isUnitsRow(sheet.rows, named) ? sheet.rows[0] : undefined;
  const columns = named.map((column) => ({
    ...column,
    unit: column.unit ?? (units?.[column.index]?.replace(/^[([]|[)\]]$|^-$|^unit[eé]?s?$/gi, "") || undefined),
  }));
  const totals: number[] = [];
  const rows = sheet.rows.flatMap((row, i) => {
    const line = sheet.lines[i];
    const isRepeat = columns.every(({ index, heading }) => row[index] === heading);
    if (row === units || isRepeat || columns.every(({ index }) => !row[index])) return [];
    const label = row.find(Boolean) ?? "";
    if (!options.keepsTotals && !/^\d/.test(label) && TOTALS.test(plainText(label))) {
      totals.push(line);
      return [];
    }
    if (separator) checkRowLength(file, line, row, header.cells.length, (columns.at(-1)?.index ?? 0) + 1);
    return [{ cells: row.length >= header.cells.length ? row : header.cells.map((_, at) => row[at] ?? ""), line }];
  });
  if (rows.length === 0) throw new InputError(say("no-table", { file }));
  if (totals.length > 0) notes.push(say("left-out.totals", { file, lines: firstFew(totals) }));
  if (struckOut.length > 0) notes.push(say("left-out.remarks", { file, lines: firstFew(struckOut) }));
  return new Table(sheet, columns, rows, notes);
}

/** Reads the table in a workbook or a text file, whatever its encoding, separator, titles, units and remarks. */
export async function readTable(input: InputFile, options: TableOptions): Promise<Table> {
  const name = printable(input.name);
  const { example } = options;
  const sheets = await readSheets(
    { name, bytes: input.bytes },
    {
      findHeader: (top) => findHeader(name, top, options),
      notFound: () =>
        new OtherKindError(say(example ? "no-table.example" : "no-table", { file: name, example: example ?? "" })),
      sheet: options.sheet === undefined ? undefined : { name: options.sheet },
    },
  );
  const [best, ...others] = sheets.toSorted((a, b) => Math.floor(b.header.score) - Math.floor(a.header.score));
  const notes = others.filter(({ header }) => header.score >= 1).map(({ file }) => say("sheet-not-read", { file }));
  return toTable(best, options, notes);
}
