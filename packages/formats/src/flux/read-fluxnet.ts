import { InputError, type Message, parseDay } from "@parkland/coupler";
import { meanOf } from "@parkland/numerics";
import { clipped, type InputFile } from "../input-file.ts";
import { readTable, type Table, type TableColumn, type TableRow } from "../table/index.ts";
import { noted } from "../wording.ts";
import { say } from "../words/en.ts";

const MINUTES_PER_DAY = 1440;
const LONGEST_INTERVAL = 60;

interface Column {
  /** FLUXNET2015's name, then others in use. */
  readonly names: readonly string[];
  readonly unit: string;
  readonly range: readonly [number, number];
  /** To the unit of the model. */
  readonly factor?: number;
}

const DRIVERS = {
  temperature: { names: ["TA_F", "TA_F_MDS", "TA"], unit: "°C", range: [-70, 60] },
  shortwave: { names: ["SW_IN_F", "SW_IN_F_MDS", "SW_IN"], unit: "W/m²", range: [-50, 1600] },
  longwave: { names: ["LW_IN_F", "LW_IN_F_MDS", "LW_IN"], unit: "W/m²", range: [30, 750] },
  deficit: { names: ["VPD_F", "VPD_F_MDS", "VPD"], unit: "hPa", range: [-5, 120], factor: 100 },
  rain: { names: ["P_F", "P"], unit: "mm", range: [0, 300] },
} satisfies Record<string, Column>;
const FLUXES = {
  latentHeat: { names: ["LE_F_MDS", "LE"], unit: "W/m²", range: [-2000, 3000] },
  netUptake: { names: ["NEE_VUT_REF", "NEE_CUT_REF", "NEE"], unit: "µmol/m²/s", range: [-500, 500], factor: -1 },
  grossUptake: { names: ["GPP_NT_VUT_REF", "GPP_NT_CUT_REF", "GPP"], unit: "µmol/m²/s", range: [-500, 500] },
} satisfies Record<string, Column>;
const SOIL_MOISTURE: Column = { names: ["SWC_F_MDS_1"], unit: "%", range: [0, 100], factor: 0.01 };
const SOIL_SENSOR = /^SWC(_F_MDS)?(_\d+)*$/i;
/** A record whose soil never holds more than this, in m³/m³, has fractions where percentages belong. */
const LEAST_CREDIBLE_MOISTURE = 0.01;

/** One interval. NaN marks what was not measured. */
export interface TowerRecord {
  /** The day number. */
  readonly day: number;
  /** The interval's start, as YYYY-MM-DD HH:MM on the tower's clock. */
  readonly time: string;
  readonly seconds: number;
  /** °C. */
  readonly temperature: number;
  /** Incoming, in W/m². */
  readonly shortwave: number;
  readonly longwave: number;
  /** Pa. */
  readonly deficit: number;
  /** mm in the interval. */
  readonly rain: number;
  /** m³/m³. */
  readonly soilMoisture: number;
  /** NaN where the tower has no value, or flags it as gap-filled. Uptake is positive downward. */
  readonly measured: { readonly [K in keyof typeof FLUXES]: number };
}

export interface TowerFile {
  readonly file: string;
  readonly records: readonly TowerRecord[];
  readonly soilSensors: readonly string[];
  readonly hasQualityFlags: boolean;
  /** What was left out or assumed. */
  readonly notes: readonly string[];
  readonly codedNotes?: readonly Message[];
}

const TIMES = ["TIMESTAMP_START", "TIMESTAMP_END"];
const NAMES = new Set([...TIMES, ...Object.values({ ...DRIVERS, ...FLUXES }).flatMap(({ names }) => names)]);
const knows = (name: string) => NAMES.has(name.toUpperCase().replace(/_QC$/, "")) || SOIL_SENSOR.test(name);

/** A column's value in a row, in the unit of the model. NaN if it is missing, or the file lacks the column. */
function numberIn(table: Table, { names, unit, range, factor = 1 }: Column, found = table.column(...names)) {
  return (row: TableRow) => {
    if (!found) return Number.NaN;
    const value = table.number(row, found, { range });
    if (value !== undefined && !(value < range[0] || value > range[1])) return value * factor;
    throw table.errorAt(
      row.line,
      say("flux-value", {
        heading: found.name,
        min: range[0],
        max: range[1],
        unit,
        cell: clipped(row.cells[found.index]),
      }),
    );
  };
}

function timeIn(table: Table, { index, name }: TableColumn, { cells, line }: TableRow) {
  const [, year, month, dayOfMonth, hour, minute] =
    /^(\d{4})(\d\d)(\d\d)([01]\d|2[0-4])([0-5]\d)$/.exec(cells[index]) ?? [];
  const date = `${year}-${month}-${dayOfMonth}`;
  const day = parseDay(date);
  if (day === undefined) throw table.errorAt(line, say("flux-time", { heading: name, cell: clipped(cells[index]) }));
  const minutes = day * MINUTES_PER_DAY + Number(hour) * 60 + Number(minute);
  return { day, time: `${date} ${hour}:${minute}`, minutes };
}

/** Reads a half-hourly or hourly FLUXNET file, keeping only the few of its hundreds of columns that are needed. */
export async function readFluxnet(file: InputFile): Promise<TowerFile> {
  const table = await readTable(file, { knows, onlyKnown: true, example: "TIMESTAMP_START,TIMESTAMP_END,TA_F" });
  const sensorColumns = table.columns.filter(({ name }) => SOIL_SENSOR.test(name));
  const needed = [...TIMES.map((name) => [name]), ...Object.values(DRIVERS).map(({ names }) => names)];
  const absent = [
    ...needed.filter((names) => !table.column(...names)),
    ...(sensorColumns[0] ? [] : [SOIL_MOISTURE.names]),
  ];
  if (absent.length > 0)
    throw table.errorAt(table.headingLine, say("flux-columns", { headings: absent.map(([name]) => name) }));

  const flagOf = ({ names }: Column) => table.column(`${table.column(...names)?.name}_QC`);
  const fluxIn = (column: Column, flag = flagOf(column)) => {
    const read = numberIn(table, column);
    return (row: TableRow) => (flag && Number(table.number(row, flag)) > 0 ? Number.NaN : read(row));
  };
  const times = TIMES.flatMap((name) => table.column(name) ?? []);
  const [temperature, shortwave, longwave, deficit, rain] = Object.values(DRIVERS).map((one) => numberIn(table, one));
  const sensors = sensorColumns.map((found) => numberIn(table, SOIL_MOISTURE, found));
  const [latentHeat, netUptake] = [fluxIn(FLUXES.latentHeat), fluxIn(FLUXES.netUptake)];
  // Gross uptake is worked out from the net flux, and is as good as that.
  const grossUptake = fluxIn(FLUXES.grossUptake, flagOf(FLUXES.netUptake));
  let lastEnd = -Infinity;

  const records = table.rows.map((row): TowerRecord => {
    const [start, end] = times.map((column) => timeIn(table, column, row));
    const minutes = end.minutes - start.minutes;
    if (minutes <= 0 || minutes > LONGEST_INTERVAL) throw table.errorAt(row.line, say("flux-interval", { minutes }));
    if (start.minutes < lastEnd) throw table.errorAt(row.line, say("flux-order", { time: start.time }));
    lastEnd = end.minutes;
    const moistures = sensors.map((sensor) => sensor(row)).filter((value) => !Number.isNaN(value));
    return {
      day: start.day,
      time: start.time,
      seconds: minutes * 60,
      temperature: temperature(row),
      shortwave: shortwave(row),
      longwave: longwave(row),
      deficit: deficit(row),
      rain: rain(row),
      soilMoisture: meanOf(moistures),
      measured: { latentHeat: latentHeat(row), netUptake: netUptake(row), grossUptake: grossUptake(row) },
    };
  });
  const soilSensors = sensorColumns.map(({ name }) => name);
  if (!records.some(({ soilMoisture }) => soilMoisture > LEAST_CREDIBLE_MOISTURE))
    throw new InputError(say("flux-moisture", { file: table.file, sensors: soilSensors }));
  return {
    file: table.file,
    records,
    soilSensors,
    hasQualityFlags: Object.values(FLUXES).some(flagOf),
    ...noted(table.codedNotes),
  };
}
