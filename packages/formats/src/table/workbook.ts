import { dayNumber, InputError, suggestion } from "@parkland/coupler";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { clipped, type InputFile, printable, quoted } from "../input-file.ts";
import { checkSize, LIMITS } from "../limits.ts";
import { say } from "../words/en.ts";
import { type Header, OtherKindError, type Rows, type Search, type Sheet, TOP_LINES } from "./sheet.ts";
import { nameKey } from "./text.ts";

const MS_PER_MINUTE = 60_000;
const SPREADSHEET_DIGITS = 15;
const LAST_COLUMN = 16_384;
const SMALLER = say("smaller-workbook");
const WORKBOOK = "xl/workbook.xml";
const ADDRESS = / r=["']([A-Z]{0,3})(\d+)["']/g;
const COUNTS_FROM_1904 = /\bdate1904=["'](1|true)["']/;

function cellText(cell: unknown): string {
  if (cell instanceof Date) {
    const rounded = new Date(Math.round(cell.getTime() / MS_PER_MINUTE) * MS_PER_MINUTE);
    return Number.isNaN(rounded.getTime()) ? "#DATE!" : rounded.toISOString().slice(0, "YYYY-MM-DDThh:mm".length);
  }
  if (typeof cell !== "number") return String(cell ?? "").trim();
  const text = String(Number(cell.toPrecision(SPREADSHEET_DIGITS)));
  // A fourth decimal keeps a true number such as 1.234 from being taken for thousands.
  return /\.\d{3}$/.test(text) ? `${text}0` : text;
}

const columnNumber = (letters: string) =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
const columnLetters = (number: number): string =>
  number > 0 ? columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26)) : "";

/** The XML parts of a workbook. Refuses an archive that is none, or that would unpack to more than fits in memory. */
function unpack({ name, bytes }: InputFile): Record<string, Uint8Array> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter(entry) {
      size += entry.originalSize;
      checkSize(say("once-unpacked", { file: name }), size, LIMITS.unpackedBytes, SMALLER);
      return /\.(xml|rels)$/.test(entry.name);
    },
  });
  if (parts[WORKBOOK]) return parts;
  throw new OtherKindError(say(parts["content.xml"] ? "other-kind.opendocument" : "other-kind.zip", { file: name }));
}

/**
 * The library fills the whole rectangle that a sheet spans, so one stray cell far away would cost a million rows.
 * This closes up the rows and columns that no sheet uses, and returns the original number of each that is left.
 */
function closeUp(name: string, parts: Record<string, Uint8Array>): { lines: number[]; columns: number[] } {
  const sheets = Object.keys(parts)
    .filter((part) => /worksheets\/[^/]+\.xml$/.test(part))
    .map((part) => {
      const xml = strFromU8(parts[part]).replace(/<(\w+:)?dimension [^<>]*\/>/, "");
      const [rows, letters] = [new Set<number>(), new Set<string>()];
      for (const [, column, row] of xml.matchAll(ADDRESS)) {
        rows.add(Number(row));
        if (column) letters.add(column);
      }
      return { part, xml, rows, letters };
    });
  const inOrder = (numbers: number[]) => [...new Set(numbers)].sort((a, b) => a - b);
  const lines = inOrder(sheets.flatMap(({ rows }) => [...rows]));
  const columns = inOrder(sheets.flatMap(({ letters }) => [...letters].map(columnNumber)));
  const newLine = new Map(lines.map((line, i) => [line, i + 1]));
  const newColumn = new Map(columns.map((column, i) => [columnLetters(column), i + 1]));
  const last = <T>(keys: Set<T>, places: Map<T, number>) =>
    [...keys].reduce((most, key) => Math.max(most, places.get(key) ?? 0), 1);
  const cells = sheets.reduce((sum, { rows, letters }) => sum + last(rows, newLine) * last(letters, newColumn), 0);
  if (cells > LIMITS.cells || columns.some((column) => column > LAST_COLUMN))
    throw new InputError(say("too-many-cells.workbook", { file: name, limit: LIMITS.cells, remedy: SMALLER }));
  const moved = (_: string, column: string, row: string) =>
    ` r="${columnLetters(newColumn.get(column) ?? 0)}${newLine.get(Number(row))}"`;
  for (const { part, xml } of sheets) parts[part] = strToU8(xml.replace(ADDRESS, moved));
  return { lines, columns };
}

/** The rows that are filled, each as long as its last filled cell. */
function filledRows(data: readonly (readonly unknown[])[], original: ReturnType<typeof closeUp>): Rows {
  const rows: string[][] = [];
  const lines: number[] = [];
  for (const [i, values] of data.entries()) {
    const cells: string[] = [];
    for (const [j, value] of values.entries()) {
      const text = cellText(value);
      if (text === "") continue;
      while (cells.length < (original.columns[j] ?? j + 1) - 1) cells.push("");
      cells.push(text);
    }
    if (cells.length === 0) continue;
    rows.push(cells);
    lines.push(original.lines[i] ?? i + 1);
  }
  return { rows, lines };
}

async function gridsOf(file: InputFile): Promise<(Rows & { name: string; dayZero: number })[]> {
  try {
    const parts = unpack(file);
    const original = closeUp(file.name, parts);
    const settings = strFromU8(parts[WORKBOOK]);
    // The library knows the other date system only by a "1".
    parts[WORKBOOK] = strToU8(settings.replace(COUNTS_FROM_1904, 'date1904="1"'));
    const dayZero = COUNTS_FROM_1904.test(settings) ? dayNumber(1904, 1, 1) : dayNumber(1899, 12, 30);
    const sheets = await readXlsx(new Uint8Array(zipSync(parts, { level: 0 })).buffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, dayZero, ...filledRows(data, original) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(say("damaged-workbook", { file: file.name }), { cause: error });
  }
}

/** Every sheet that holds a table of the kind, or the one that the user names. */
export async function readWorkbook<H extends Header>(file: InputFile, search: Search<H>): Promise<Sheet<H>[]> {
  const all = await gridsOf(file);
  const { sheet } = search;
  const chosen = all.filter(({ name }) => !sheet || nameKey(name) === nameKey(sheet.name));
  if (sheet && chosen.length === 0) {
    const { setting } = sheet;
    const names = all.map(({ name }) => printable(name));
    throw new InputError(
      say(
        "unknown-sheet",
        {
          setting: setting ?? "none",
          sheet: clipped(sheet.name),
          file: file.name,
          suggestion: suggestion(sheet.name, names),
        },
        ...(setting ? all.map(({ name }) => ({ [setting]: name })) : []),
      ),
    );
  }
  const found = chosen.flatMap((grid) => {
    const header = search.findHeader(grid.rows.slice(0, TOP_LINES));
    return header ? [{ ...grid, header }] : [];
  });
  if (found.length === 0)
    throw search.notFound(chosen.find(({ rows }) => rows.length > 0)?.rows.slice(0, TOP_LINES) ?? []);
  return found.map(({ name, dayZero, rows, lines, header }) => {
    const above = rows.slice(0, Math.max(0, header.row));
    return {
      file: found.length > 1 ? `${file.name}, sheet ${quoted(name)}` : file.name,
      isOneOfSeveral: found.length > 1,
      header,
      headingLine: lines[header.row] ?? 1,
      titles: { rows: above, text: above.map((row) => row.filter(Boolean).join(" ")) },
      rows: rows.slice(header.row + 1).map((row) => header.trim?.(row) ?? row),
      lines: lines.slice(header.row + 1),
      dayZero,
    };
  });
}
