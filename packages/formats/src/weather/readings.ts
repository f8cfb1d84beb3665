import { InputError, type Message } from "@parkland/coupler";
import { fao } from "@parkland/processes";
import { MEASUREMENTS, type Measurement, WEATHER_VARIABLES } from "@parkland/quantities";
import { clipped, errorAt } from "../input-file.ts";
import { type DatedRows, dateRows } from "../table/dated-rows.ts";
import { decimalEvidence, decimalMarkOf, isMissingCode, parseNumber } from "../table/numbers.ts";
import { checkRowLength } from "../table/sheet.ts";
import { inFile } from "../wording.ts";
import { notice, say } from "../words/en.ts";
import { type Columns, chooseColumns } from "./columns.ts";
import { keyOf } from "./layouts/layout.ts";
import { cellReader, FILL_VALUE } from "./numbers.ts";
import type { Options } from "./options.ts";
import { parseLatitude, parseLongitude } from "./readers/title-rows.ts";
import { type Doubt, doubtOf, type Heading, type Station, type Table } from "./table.ts";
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
  readonly isOneOfSeveral?: boolean;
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
  notes: Message[],
): Unit & { isStated: boolean } {
  const given = options.units[measurement];
  const heading = table.headings[column];
  const text = given ?? heading.unit;
  if (text === undefined) return { factor: 1, isStated: false };
  if (!given && isConverted(heading, cells)) {
    notes.push(
      say("already-converted", {
        heading: heading.text,
        format: table.format,
        custom: text,
        unit: unitNames(measurement)[0],
        variable: measurement,
      }),
    );
    return { factor: 1, isStated: false };
  }
  const unit = parseUnit(measurement, text);
  if (!unit) {
    const values = { variable: measurement, unit: clipped(text), units: unitNames(measurement) };
    const choices = values.units.map((name) => ({ [`weather.units.${measurement}`]: name }));
    throw new InputError(
      given
        ? say("unknown-unit.setting", values, ...choices)
        : inFile(say("unknown-unit.column", { ...values, heading: clipped(heading.text) }, ...choices), table.file),
    );
  }
  if (unit.factor !== 1 || unit.offset)
    notes.push(say("unit-converted", { variable: measurement, unit: unit.name ?? text }));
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

function toTwoMetres(wind: Float64Array, height: number, file: string, notes: Message[]): void {
  if (!(height >= WIND_HEIGHTS.lowest && height <= WIND_HEIGHTS.highest)) {
    throw new InputError(say("impossible-wind-height", { file, height }));
  }
  const factor = fao.windToTwoMetres(height);
  if (factor === 1) return;
  for (let i = 0; i < wind.length; i++) wind[i] *= factor;
  notes.push(say("wind-height", { height }));
}

export const longitudeColumn = (headings: readonly Heading[]) =>
  headings.findIndex((heading) => /^lon(g|gitude)?$/.test(keyOf(heading)));

/** Asks for a unit that neither the file nor the size of its values settles. */
function unitDoubts(file: string, measurement: Measurement, { unit = "", rivals }: Heading): Doubt[] {
  const variable = WEATHER_VARIABLES.find((name) => name === measurement);
  if (!variable || !rivals) return [];
  const path = `weather.units.${variable}`;
  const names = [unit, ...rivals].map((name) => name.replace(/[ °]/g, ""));
  const values = { file, variable, unit, settings: names.map((name) => `${path}=${name}`) };
  return [doubtOf(variable, notice("doubtful-unit.unstated", values, ...names.map((name) => ({ [path]: name }))))];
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

export function toReadings(table: Table, options: Options, notes: Message[]): Readings {
  const { file, headings } = table;
  const columns = chooseColumns(headings, options);
  const measured = MEASUREMENTS.flatMap((measurement) => columns[measurement] ?? []);
  const dated = dateRows(table, columns, measured, { ...options, settings: "weather" }, notes);
  if (table.separator) checkRowLengths(table, dated, columns);
  const { rows, ...when } = dated;
  const doubts = [...(table.doubts ?? [])];
  const readings: Readings = {
    file,
    isOneOfSeveral: table.isOneOfSeveral,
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
    const heading = clipped(headings[column].text);
    const path = `weather.columns.${measurement}`;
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
      const [decimals, thousands] = unclear.includes(",") ? ["comma", "point"] : ["point", "comma"];
      throw errorAt(
        file,
        when.lines[evidence.unclear],
        say(
          "unclear-decimal-mark",
          { cell: clipped(unclear), decimals, thousands },
          { "weather.decimalMark": decimals },
          { "weather.decimalMark": thousands },
        ),
      );
    }
    const read = cellReader({ measurement, unit, mark, missing, trace: table.trace });
    const values = Float64Array.from(cells, (cell, i) => {
      const value = read(cell);
      if (value !== undefined) return value;
      throw errorAt(
        file,
        when.lines[i],
        say(
          "not-a-number.weather",
          { cell: clipped(cell), heading, variable: measurement },
          { "weather.missing": [options.missing, cell].flat() },
          { [path]: "none" },
        ),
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
      notes.push(say("humidity-as-fraction", { variable: measurement }));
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
    const firstHeading = clipped(readings.headings[measurement] ?? "");
    if (added === undefined && heading === firstHeading) {
      throw new InputError(
        say(
          "two-columns",
          { file, heading, variable: measurement, number: column + 1 },
          ...(columns[measurement] ?? []).map((index) => ({ [path]: index + 1 })),
        ),
      );
    }
    if (added === undefined)
      notes.push(say("column-chosen", { variable: measurement, heading: firstHeading, other: heading }));
    else if (added > 0)
      notes.push(
        say("column-completed", { variable: measurement, heading: firstHeading, other: heading, rows: added }),
      );
  }
  return readings;
}
