import { InputError } from "@parkland/coupler";
import { fao } from "@parkland/processes";
import { MEASUREMENTS, type Measurement, WEATHER_VARIABLES } from "@parkland/quantities";
import { counted, errorAt, quoted } from "../input-file.ts";
import { type DatedRows, dateRows } from "../table/dated-rows.ts";
import { decimalEvidence, decimalMarkOf, isMissingCode, parseNumber } from "../table/numbers.ts";
import { checkRowLength } from "../table/sheet.ts";
import { type Columns, chooseColumns } from "./columns.ts";
import { keyOf } from "./layouts/layout.ts";
import { cellReader, FILL_VALUE } from "./numbers.ts";
import type { Options } from "./options.ts";
import { parseLatitude, parseLongitude } from "./readers/title-rows.ts";
import type { Doubt, Heading, Station, Table } from "./table.ts";
import { parseUnit, type Unit, unitNames } from "./units.ts";

/** The unit in which a column was read. */
export interface ColumnUnit extends Unit {
  /** By the user, the file, or a format that allows no other. */
  readonly isStated: boolean;
  /** The name under `weather.units` that changes it. */
  readonly setting: Measurement;
  /** The column has no decimals. */
  readonly isWhole: boolean;
  /** Each day's value is one cell, converted and no more. */
  readonly isAsWritten: boolean;
  readonly covers?: Heading["covers"];
}

/** Numbers in plain units, one for each dated row of a table. */
export interface Readings {
  readonly file: string;
  readonly station: Station;
  readonly days: Float64Array;
  readonly minutes: Float64Array;
  readonly lines: readonly number[];
  readonly values: { [M in Measurement]?: Float64Array };
  readonly units: { [M in Measurement]?: ColumnUnit };
  /** The heading that each measurement came from. */
  readonly headings: { [M in Measurement]?: string };
  readonly doubts: readonly Doubt[];
}

/** Values in a unit smaller than this can run into the thousands. */
const SMALL_UNIT = 0.05;
const WIND_HEIGHTS = { lowest: 0.5, highest: 100 };

function checkRowLengths({ file, headings }: Table, { rows, lines }: DatedRows, columns: Columns): void {
  const needed = Math.max(...Object.values(columns).map((indices) => indices[indices.length - 1])) + 1;
  for (const [i, row] of rows.entries()) checkRowLength(file, lines[i], row, headings.length, needed);
}

/** Whether somebody has converted a column from its source's unit, and kept the heading. */
function isConverted({ largest }: Heading, cells: readonly string[]): boolean {
  if (!largest) return false;
  const most = cells.reduce((found, cell) => {
    const value = parseNumber(cell, "point") ?? 0;
    return isMissingCode(value) || Math.abs(value) > FILL_VALUE ? found : Math.max(found, value);
  }, 0);
  return most > 0 && (most < largest[0] || most > largest[1]);
}

function unitOf(
  table: Table,
  measurement: Measurement,
  column: number,
  cells: readonly string[],
  options: Options,
  notes: string[],
): Unit & { isStated: boolean } {
  const given = options.units[measurement];
  const heading = table.headings[column];
  const text = given ?? heading.unit;
  if (text === undefined) return { factor: 1, isStated: false };
  if (!given && isConverted(heading, cells)) {
    notes.push(
      `${heading.text} does not fit ${table.format}'s ${text}, and was read as ${unitNames(measurement).split(",")[0]} (weather.units.${measurement} changes that)`,
    );
    return { factor: 1, isStated: false };
  }
  const unit = parseUnit(measurement, text);
  if (!unit) {
    const place = given
      ? `weather.units.${measurement} is`
      : `${table.file}: the unit of the column ${quoted(heading.text)} is`;
    throw new InputError(
      `${place} ${quoted(text)}, which is no known unit for it. Set weather.units.${measurement} to one of ${unitNames(measurement)}.`,
    );
  }
  if (unit.factor !== 1 || unit.offset) notes.push(`${measurement} was converted from ${unit.name}`);
  return { ...unit, isStated: given !== undefined || !heading.isAssumed };
}

/** Completes a column from a second one. Unless the user asked for that, the two must agree wherever both have a value. */
function complete(values: Float64Array, second: Float64Array, isAsked: boolean): number | undefined {
  if (!isAsked && values.some((value, i) => Math.abs(value - second[i]) > 0)) return undefined;
  let added = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i]) || Number.isNaN(second[i])) continue;
    values[i] = second[i];
    added++;
  }
  return added;
}

function toTwoMetres(wind: Float64Array, height: number, file: string, notes: string[]): void {
  if (!(height >= WIND_HEIGHTS.lowest && height <= WIND_HEIGHTS.highest)) {
    throw new InputError(
      `${file} gives ${height} m as the height of the wind measurement. Set weather.windHeight to the real height.`,
    );
  }
  const factor = fao.windToTwoMetres(height);
  if (factor === 1) return;
  for (let i = 0; i < wind.length; i++) wind[i] *= factor;
  notes.push(`wind was converted from a height of ${height} m to 2 m (FAO-56 Eq. 47)`);
}

export const longitudeColumn = (headings: readonly Heading[]) =>
  headings.findIndex((heading) => /^lon(g|gitude)?$/.test(keyOf(heading)));

/** Asks for a unit that neither the file nor the size of its values settles. */
function unitDoubts(file: string, measurement: Measurement, { unit, rivals }: Heading): Doubt[] {
  const variable = WEATHER_VARIABLES.find((name) => name === measurement);
  if (!variable || !rivals) return [];
  const settings = [unit, ...rivals].map((name) => `weather.units.${variable}=${name?.replace(/[ °]/g, "")}`);
  const message = `${file} does not show the unit of ${variable}, which was read as ${unit}. Set the right one of these: ${settings.join(", ")}.`;
  return [{ variable, level: "serious", code: "doubtful-unit", message }];
}

function stationOf(table: Table, [row]: DatedRows["rows"], { latitude, altitude }: Columns): Station {
  const height = altitude ? Number.parseFloat(row[altitude[0]]?.replace(",", ".")) : Number.NaN;
  const east = row[longitudeColumn(table.headings)] ?? "";
  return {
    ...table.station,
    longitude: parseLongitude(east.toLowerCase()) ?? table.station.longitude,
    latitude: (latitude && parseLatitude(row[latitude[0]] ?? "")) ?? table.station.latitude,
    altitude: Number.isFinite(height) ? height : table.station.altitude,
  };
}

export function toReadings(table: Table, options: Options, notes: string[]): Readings {
  const { file, headings } = table;
  const columns = chooseColumns(headings, options);
  const measured = MEASUREMENTS.flatMap((measurement) => columns[measurement] ?? []);
  const dated = dateRows(table, columns, measured, { ...options, settings: "weather" }, notes);
  if (table.separator) checkRowLengths(table, dated, columns);
  const { rows, ...when } = dated;
  const doubts = [...(table.doubts ?? [])];
  const readings: Readings = {
    file,
    station: stationOf(table, rows, columns),
    ...when,
    values: {},
    units: {},
    headings: {},
    doubts,
  };

  const sources = MEASUREMENTS.flatMap((measurement) =>
    (columns[measurement] ?? []).map((column) => {
      const cells = rows.map((row) => row[column] ?? "");
      return { measurement, column, cells, evidence: decimalEvidence(cells) };
    }),
  );
  const allEvidence = sources.map(({ evidence }) => evidence);
  const missing = [...(table.missing ?? []), ...[options.missing].flat().map(String)];
  for (const { measurement, column, cells, evidence } of sources) {
    if (cells.every((cell) => cell === "")) continue;
    const heading = quoted(headings[column].text);
    const unit = unitOf(table, measurement, column, cells, options, notes);
    const unclear = cells[evidence.unclear] ?? "";
    const mark =
      options.decimalMark === "auto"
        ? decimalMarkOf({
            unclear,
            own: evidence,
            file: allEvidence,
            separator: table.dayZero === undefined ? (table.separator ?? " ") : undefined,
            mayBeThousands: unit.factor < SMALL_UNIT,
          })
        : options.decimalMark;
    if (!mark) {
      throw errorAt(
        file,
        when.lines[evidence.unclear],
        `${quoted(unclear)} may have decimals or thousands. Set weather.decimalMark=${unclear.includes(",") ? "comma for decimals, or weather.decimalMark=point" : "point for decimals, or weather.decimalMark=comma"} for thousands.`,
      );
    }
    const read = cellReader({ measurement, unit, mark, missing, trace: table.trace });
    const values = Float64Array.from(cells, (cell, i) => {
      const value = read(cell);
      if (value !== undefined) return value;
      throw errorAt(
        file,
        when.lines[i],
        `${quoted(cell)} in the column ${heading} is not a number. Correct it, or add it to weather.missing if it marks a missing value, or ignore the column with weather.columns.${measurement}=none.`,
      );
    });
    if (values.every(Number.isNaN)) continue;
    if (
      measurement.startsWith("humidity") &&
      unit.factor === 1 &&
      !options.units[measurement] &&
      !values.some((value) => value > 1)
    ) {
      for (let i = 0; i < values.length; i++) values[i] *= 100;
      notes.push(`${measurement} never exceeds 1, and was read as a fraction`);
    }
    const first = readings.values[measurement];
    const isWhole =
      (!evidence.point && !evidence.comma && evidence.unclear < 0) ||
      values.every((value) => Number.isNaN(value) || (unit.factor === 1 && Number.isInteger(value)));
    if (measurement === "wind") {
      const height =
        options.windHeight === "auto" ? (headings[column].height ?? table.station.windHeight) : options.windHeight;
      if (height !== undefined) toTwoMetres(values, height, file, first ? [] : notes);
    }
    if (!first) {
      readings.values[measurement] = values;
      const { covers } = headings[column];
      readings.units[measurement] = {
        ...unit,
        setting: measurement,
        isWhole,
        isAsWritten: measurement !== "wind",
        covers,
      };
      if (!unit.isStated) doubts.push(...unitDoubts(file, measurement, headings[column]));
      readings.headings[measurement] = headings[column].text;
      continue;
    }
    const added = complete(first, values, measurement in options.columns);
    const firstHeading = quoted(readings.headings[measurement] ?? "");
    if (added === undefined && heading === firstHeading) {
      throw new InputError(
        `${file} has two columns ${heading} with different values. Choose one by its number, such as weather.columns.${measurement}=${column + 1}.`,
      );
    }
    if (added === undefined)
      notes.push(
        `${measurement} is from the column ${firstHeading}, not ${heading} (weather.columns.${measurement} changes that)`,
      );
    else if (added > 0)
      notes.push(
        `${measurement} is from the column ${firstHeading}, and from ${heading} for ${counted(added, "row")} where that is blank`,
      );
  }
  return readings;
}
