import { InputError, suggest } from "@parkland/coupler";
import { strFromU8, unzipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { type InputFile, printable, quoted } from "../../input-file.ts";
import { checkSize, LIMITS } from "../../limits.ts";
import { nameKey } from "../headings.ts";
import type { Options } from "../options.ts";
import { NotWeatherError, type Table } from "../table.ts";
import { TOP_LINES } from "./fields.ts";
import { findHeader, isBlank, noTableError, sheetTable } from "./sheet.ts";

const MS_PER_MINUTE = 60_000;
const SPREADSHEET_DIGITS = 15;
const SMALLER = "Keep only the sheets, rows and columns that you need, or save the sheet as CSV.";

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

/** The cells of the rectangle that a sheet spans, all of which the library would fill. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = "", row] of xml.matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * Math.max(1, columns);
}

/** Refuses an archive that is no workbook, or that would unpack to more than fits in memory. */
function checkArchive({ name, bytes }: InputFile): void {
  let size = 0;
  const names: string[] = [];
  const sheets = unzipSync(bytes, {
    filter(entry) {
      names.push(entry.name);
      size += entry.originalSize;
      checkSize(`${name}, once unpacked,`, size, LIMITS.unpackedBytes, SMALLER);
      return /worksheets\/[^/]+\.xml$/.test(entry.name);
    },
  });
  if (!names.includes("xl/workbook.xml")) {
    const problem = names.includes("content.xml")
      ? "is an OpenDocument file. Save it as .xlsx or CSV."
      : "is a zip archive, not an .xlsx workbook. Unpack it first.";
    throw new NotWeatherError(`${name} ${problem}`);
  }
  const cells = Object.values(sheets).reduce((sum, sheet) => sum + cellsSpanned(strFromU8(sheet)), 0);
  if (cells > LIMITS.cells)
    throw new InputError(`${name} spans more than ${LIMITS.cells} cells, which is the limit. ${SMALLER}`);
}

async function sheetsOf(file: InputFile) {
  try {
    checkArchive(file);
    return await readXlsx(new Uint8Array(file.bytes).buffer);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${file.name} is a damaged or incomplete workbook. Open it in a spreadsheet and save it again.`,
      { cause: error },
    );
  }
}

/** A table for every sheet that holds weather, or for the one that the user names. */
export async function readWorkbook(file: InputFile, options: Options): Promise<Table[]> {
  const sheets = await sheetsOf(file);
  const wanted = String(options.sheet);
  const chosen = sheets.filter(({ sheet }) => wanted === "" || nameKey(sheet) === nameKey(wanted));
  if (chosen.length === 0 && wanted !== "") {
    throw new InputError(
      `weather.sheet ${quoted(wanted)} is not in ${file.name}. ${suggest(
        wanted,
        sheets.map(({ sheet }) => printable(sheet)),
      )}`,
    );
  }
  const grids = chosen.map(({ sheet, data }) => {
    const all = data
      .map((row, i) => ({ line: i + 1, cells: row.map(cellText) }))
      .filter(({ cells }) => !isBlank(cells));
    const rows = all.map(({ cells }) => cells);
    return { sheet, rows, lines: all.map(({ line }) => line), header: findHeader(rows.slice(0, TOP_LINES), options) };
  });
  const count = grids.filter(({ header }) => header).length;
  if (count === 0)
    throw noTableError(file.name, grids.find(({ rows }) => rows.length > 0)?.rows.slice(0, TOP_LINES) ?? []);
  return grids.flatMap(({ sheet, rows, lines, header }) => {
    if (!header) return [];
    const above = rows.slice(0, Math.max(0, header.row));
    const titles = { rows: above, text: above.map((row) => row.filter(Boolean).join(" ")) };
    const body = { rows: rows.slice(header.row + 1), lines: lines.slice(header.row + 1) };
    const name = count > 1 ? `${file.name}, sheet ${quoted(sheet)}` : file.name;
    return [sheetTable({ file: name, format: "xlsx" }, header, titles, body, options)];
  });
}
