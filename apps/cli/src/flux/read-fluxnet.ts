import { InputError, parseDay } from "@parkland/coupler";
import type { TowerWeather } from "@parkland/tree";
import Papa from "papaparse";

const MISSING = ["-9999", "", "NA", "NaN"];
const MINUTES_PER_DAY = 1440;
const LONGEST_INTERVAL = 60;
const LONGEST_QUOTE = 30;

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
const SOIL_SENSOR = /^SWC(_F_MDS)?(_\d+)*$/;
/** A record whose soil never holds more than this, in m³/m³, has fractions where percentages belong. */
const LEAST_CREDIBLE_MOISTURE = 0.01;

export interface TowerRecord extends TowerWeather {
  /** The interval's start, as YYYY-MM-DD HH:MM on the tower's clock. */
  readonly time: string;
  /** NaN where the tower has no value, or flags it as gap-filled. Uptake is positive downward. */
  readonly measured: { readonly [K in keyof typeof FLUXES]: number };
}

export interface TowerFile {
  readonly records: readonly TowerRecord[];
  readonly soilSensors: readonly string[];
  readonly hasQualityFlags: boolean;
}

const quoted = (text: string) => JSON.stringify(text.slice(0, LONGEST_QUOTE));

/** Returns a reader for the rows below this header. */
function rowReader(header: readonly string[], decimal: string, refuse: (problem: string) => never) {
  const find = ({ names }: Pick<Column, "names">) =>
    header.indexOf(names.find((name) => header.includes(name)) ?? names[0]);
  const soilSensors = header.filter((name) => SOIL_SENSOR.test(name));
  const needed = [{ names: ["TIMESTAMP_START"] }, { names: ["TIMESTAMP_END"] }, ...Object.values(DRIVERS)];
  const absent = [...needed.filter((column) => find(column) < 0), ...(soilSensors.length > 0 ? [] : [SOIL_MOISTURE])];
  if (absent.length > 0)
    refuse(
      `the header lacks ${absent.map(({ names }) => names[0]).join(", ")}. Give a half-hourly or hourly file with FLUXNET's column names.`,
    );

  const numberIn =
    (column: Column, at = find(column)) =>
    (cells: readonly string[]) => {
      const text = cells[at]?.trim() ?? "";
      const value = Number(text.replace(decimal, "."));
      if (MISSING.includes(text) || String(value) === MISSING[0]) return Number.NaN;
      const [min, max] = column.range;
      if (!(value >= min && value <= max))
        refuse(
          `${header[at]} must be a number from ${min} to ${max} (${column.unit}), or -9999, but is ${quoted(text)}.`,
        );
      return value * (column.factor ?? 1);
    };
  const flagOf = (column: Column) => header.indexOf(`${header[find(column)]}_QC`);
  const fluxIn = (column: Column, flag: number) => {
    const read = numberIn(column);
    return (cells: readonly string[]) => (Number(cells[flag]) > 0 ? Number.NaN : read(cells));
  };
  const timeIn =
    (name: string, at = header.indexOf(name)) =>
    (cells: readonly string[]) => {
      const [, year, month, dayOfMonth, hour, minute] =
        /^(\d{4})(\d\d)(\d\d)([01]\d|2[0-4])([0-5]\d)$/.exec(cells[at].trim()) ?? [];
      const date = `${year}-${month}-${dayOfMonth}`;
      const day =
        parseDay(date) ??
        refuse(
          `${name} must be a time written YYYYMMDDHHMM, but is ${quoted(cells[at])}. A spreadsheet may have rounded it: use the original file.`,
        );
      return {
        day,
        time: `${date} ${hour}:${minute}`,
        minutes: day * MINUTES_PER_DAY + Number(hour) * 60 + Number(minute),
      };
    };

  const [startIn, endIn] = [timeIn("TIMESTAMP_START"), timeIn("TIMESTAMP_END")];
  const [temperature, shortwave, longwave, deficit, rain] = Object.values(DRIVERS).map((column) => numberIn(column));
  const sensors = soilSensors.map((name) => numberIn(SOIL_MOISTURE, header.indexOf(name)));
  const latentHeat = fluxIn(FLUXES.latentHeat, flagOf(FLUXES.latentHeat));
  const netUptake = fluxIn(FLUXES.netUptake, flagOf(FLUXES.netUptake));
  // Gross uptake is worked out from the net flux, and is as good as that.
  const grossUptake = fluxIn(FLUXES.grossUptake, flagOf(FLUXES.netUptake));
  let lastEnd = -Infinity;

  function read(cells: readonly string[]): TowerRecord {
    if (cells.length !== header.length)
      refuse(`the row has ${cells.length} cells, and the header ${header.length}. Mend or remove it.`);
    const [start, end] = [startIn(cells), endIn(cells)];
    const minutes = end.minutes - start.minutes;
    if (minutes <= 0 || minutes > LONGEST_INTERVAL)
      refuse(`the interval lasts ${minutes} minutes. Give a half-hourly or hourly file.`);
    if (start.minutes < lastEnd)
      refuse(`${start.time} lies before the end of the row above. Sort the rows, and remove repeats.`);
    lastEnd = end.minutes;
    const moistures = sensors.map((sensor) => sensor(cells)).filter((value) => !Number.isNaN(value));
    return {
      day: start.day,
      time: start.time,
      seconds: minutes * 60,
      temperature: temperature(cells),
      shortwave: shortwave(cells),
      longwave: longwave(cells),
      deficit: deficit(cells),
      rain: rain(cells),
      soilMoisture: moistures.reduce((sum, value) => sum + value, 0) / moistures.length,
      measured: { latentHeat: latentHeat(cells), netUptake: netUptake(cells), grossUptake: grossUptake(cells) },
    };
  }
  return { read, soilSensors, hasQualityFlags: Object.values(FLUXES).some((column) => flagOf(column) >= 0) };
}

/** Reads a FLUXNET file row by row, keeping only the few of its hundreds of columns that are needed. */
export function readFluxnet(name: string, bytes: Uint8Array): TowerFile {
  const records: TowerRecord[] = [];
  let reader: ReturnType<typeof rowReader> | undefined;
  let line = 0;
  const refuse = (problem: string): never => {
    throw new InputError(`${name}, line ${line}: ${problem}`);
  };
  const text = new TextDecoder().decode(bytes);
  const delimiter = /TIMESTAMP_START"?\s*?([;\t])/.exec(text)?.[1] ?? ",";
  Papa.parse<string[]>(text, {
    delimiter,
    step({ data: cells }) {
      line++;
      if (cells.every((cell) => cell.trim() === "") || cells[0].startsWith("#")) return;
      if (reader) records.push(reader.read(cells));
      else
        reader = rowReader(
          cells.map((cell) => cell.trim()),
          delimiter === "," ? "." : ",",
          refuse,
        );
    },
  });
  if (!reader || records.length === 0)
    throw new InputError(`${name} holds no records. Give a half-hourly FLUXNET file.`);
  if (!records.some(({ soilMoisture }) => soilMoisture > LEAST_CREDIBLE_MOISTURE)) {
    throw new InputError(
      `${name} has no soil moisture above 1% in ${reader.soilSensors.join(", ")}. The values must be present, and in percent.`,
    );
  }
  return { records, soilSensors: reader.soilSensors, hasQualityFlags: reader.hasQualityFlags };
}
