// Finds the table in a spreadsheet, whether it was saved as text or as a workbook.

import { parseDateText } from "../../table/date-text.ts";
import { findDateColumns } from "../../table/dated-rows.ts";
import { type Header, isData, OtherKindError, type Row, type Search, type Sheet } from "../../table/sheet.ts";
import { firstFew, quote } from "../../wording.ts";
import { say } from "../../words/en.ts";
import { chooseColumns, countMeasurements } from "../columns.ts";
import { readHeading } from "../headings.ts";
import { inLayout, withLayout } from "../layouts/index.ts";
import type { Options } from "../options.ts";
import type { Heading, Table } from "../table.ts";
import { isMeasurement, parseUnit } from "../units.ts";
import { findGrid, type Grid, gridTable } from "./grids.ts";
import { labelsAboveValues, readTitleRows } from "./title-rows.ts";

interface WeatherHeader extends Header {
  readonly headings: readonly Heading[];
  readonly grid?: Grid;
}

const ROWS_TO_FIRST_DAY = 8;
const MOST_COLUMNS = 2000;

/** Under a row of group names, "min" is read with the "Temperature" above it or to the left of that. */
function headingsOf(row: Row, above: Row, below?: Row): readonly Heading[] {
  let group = "";
  return inLayout(
    row.map((cell, i) => {
      group = above[i] || group;
      const own = readHeading(cell.replace(/^#/, ""));
      if (own.role || above.filter(Boolean).length < 2) return own;
      const joined = readHeading(cell === "" ? (above[i] ?? "") : `${group} ${cell}`);
      return joined.role ? joined : own;
    }),
    below,
  );
}

/** The row that is best understood as headings. One with dates below it goes before any without. */
function findHeader(top: readonly Row[], options: Options): WeatherHeader | undefined {
  let best: WeatherHeader | undefined;
  const consider = (row: number, headings: readonly Heading[]) => {
    const columns = chooseColumns(headings, options);
    if (countMeasurements(columns) === 0) return;
    const hasDays = top.slice(row + 1, row + 1 + ROWS_TO_FIRST_DAY).some((below) => findDateColumns(below, columns));
    if (!hasDays && !columns.date && !columns.day && !columns.dayOfYear) return;
    const score = Object.keys(columns).length + (hasDays ? MOST_COLUMNS : 0);
    if (score > (best?.score ?? 0)) best = { row, headings, score };
  };
  for (const [i, row] of top.entries()) {
    if (row.length < 2 || row.length > MOST_COLUMNS) continue;
    const grid = findGrid(row, top.slice(i + 1, i + 1 + ROWS_TO_FIRST_DAY));
    // Monthly means above the days are no reason to pass the days over.
    if (grid && !best?.grid && (best?.score ?? 0) < MOST_COLUMNS)
      best = { row: i, headings: [], grid, score: MOST_COLUMNS };
    if (grid) continue;
    if (!isData(row)) consider(i, headingsOf(row, top[i - 1] ?? [], top[i + 1]));
    else if (i === 0)
      consider(
        -1,
        row.map((_, column) => ({ text: `column ${column + 1}` })),
      );
  }
  return best;
}

/** Why no table was found in these rows. */
function noTableError(file: string, top: readonly Row[]): OtherKindError {
  const firstDay = top.findIndex((row) => row.length > 1 && row.some((cell) => parseDateText(cell)));
  const likely = top
    .slice(0, firstDay < 0 ? undefined : firstDay)
    .reduce<Row>((a, b) => (b.filter(Boolean).length > a.filter(Boolean).length ? b : a), []);
  const headings = firstFew(likely.filter(Boolean).map(quote), 12);
  return new OtherKindError(say("unknown-weather-format", { file, hasHeadings: likely.length > 1, headings }));
}

/** The headings with the units in the row below them, if that is a row of units. */
function withUnitsRow(headings: readonly Heading[], row: Row, options: Options): readonly Heading[] | undefined {
  const columns = chooseColumns(headings, options);
  if (findDateColumns(row, columns)) return undefined;
  const isUnit = ([role, indices]: [string, readonly number[]]) =>
    isMeasurement(role) && indices.some((i) => parseUnit(role, row[i] ?? ""));
  if (!Object.entries(columns).some(isUnit)) return undefined;
  return headings.map((heading, i) => {
    const unit = (row[i] ?? "").replace(/^[([]|[)\]]$/g, "").trim();
    // PCSE's template leaves the choice to HasSunshine.
    return /^-?$|or hours$/.test(unit) ? heading : { ...heading, unit, isAssumed: false, largest: undefined };
  });
}

export const weatherSearch = (file: string, options: Options): Search<WeatherHeader> => ({
  findHeader: (top) => findHeader(top, options),
  notFound: (top) => noTableError(file, top),
  sheet: options.sheet === "" ? undefined : { name: String(options.sheet), setting: "weather.sheet" },
});

export function sheetTable(sheet: Sheet<WeatherHeader>, options: Options): Table {
  if (sheet.header.grid) return gridTable(sheet, sheet.header.grid, options);
  const { file, header, titles, separator, dayZero, ...body } = sheet;
  const format = separator === undefined ? "xlsx" : separator === " " ? "text table" : "CSV";
  const withUnits = body.rows.length > 0 ? withUnitsRow(header.headings, body.rows[0], options) : undefined;
  const { station, missing, hasSunshine } = readTitleRows([...labelsAboveValues(titles.rows), ...titles.text]);
  const headings = (withUnits ?? header.headings).map(
    (heading): Heading =>
      hasSunshine && heading.role === "radiation" ? { text: heading.text, role: "sunshine" } : heading,
  );
  const skipped = withUnits ? 1 : 0;
  return withLayout(
    {
      file,
      format,
      isOneOfSeveral: sheet.isOneOfSeveral,
      separator,
      dayZero,
      headings,
      rows: body.rows.slice(skipped),
      lines: body.lines.slice(skipped),
      station,
      missing,
    },
    titles.text,
  );
}
