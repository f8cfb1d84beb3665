// Finds the columns whose size says that they are in another unit, and the unit that would make them credible.
import { andThen, type Message, type Notice } from "@parkland/coupler";
import { meanOf } from "@parkland/numerics";
import {
  MEASUREMENTS,
  type Measurement,
  WEATHER_UNITS,
  WEATHER_VARIABLES,
  type WeatherSeries,
} from "@parkland/quantities";
import { firstFew, joined } from "../wording.ts";
import { notice, say } from "../words/en.ts";
import type { Sky } from "./derive.ts";
import type { Days } from "./merge.ts";
import type { ColumnUnit, Readings } from "./readings.ts";
import { DAYS_OF_A_SEASON, GAUGES, type Sample, type Size } from "./sizes.ts";
import { convert, parseUnit, type Unit } from "./units.ts";

const FEWEST_DAYS = 3;
/** °C: what lies between a day's lowest and highest temperature, on average. */
const DAILY_RANGE = [2.5, 25];
const PLAIN_UNITS: Readonly<Record<string, string>> = {
  ...WEATHER_UNITS,
  dewPoint: "°C",
  vapourDeficit: "kPa",
  sunshine: "h",
};

/** A column as the file has it. */
interface Column extends Omit<Sample, "isRelative"> {
  readonly measurement: Measurement;
  readonly unit: ColumnUnit;
  /** For a temperature: the mean of tmax less tmin, as written. */
  readonly range?: number;
}

const short = (value: number) => Number(value.toPrecision(3));
const within = (value: number, [low, high]: readonly number[]) => !(value < low || value > high);
const unitNamed = (measurement: Measurement, name: string): Unit => parseUnit(measurement, name) ?? { factor: 1 };
const isSame = (a: Unit, b: Unit) => a.factor === b.factor && (a.offset ?? 0) === (b.offset ?? 0);

function columnOf(measurement: Measurement, files: readonly Readings[], days: Days, sky?: Sky): Column | undefined {
  const unit = files[0].units[measurement];
  const length = files.reduce((sum, file) => sum + file.days.length, 0);
  const [values, indices] = [new Float64Array(length), new Float64Array(length)];
  let count = 0;
  for (const file of files) {
    for (const [row, value] of file.values[measurement]?.entries() ?? []) {
      if (!unit || Number.isNaN(value)) continue;
      values[count] = value / unit.factor - (unit.offset ?? 0);
      indices[count++] = file.days[row] - days.first;
    }
  }
  if (!unit || count < FEWEST_DAYS) return undefined;
  const on = (column?: Float64Array) => column && indices.subarray(0, count).map((index) => column[index]);
  const [tmin, tmax] = [on(days.values.tmin), on(days.values.tmax)];
  const ranges = tmin && tmax?.map((value, i) => value - tmin[i]).filter((range) => !Number.isNaN(range));
  const range = ranges && (measurement === "tmin" || measurement === "tmax") ? meanOf(ranges) / unit.factor : undefined;
  const extraterrestrial = on(sky?.extraterrestrial);
  return { measurement, unit, values: values.subarray(0, count), isWhole: unit.isWhole, tmax, extraterrestrial, range };
}

function sizeAs(column: Column, unit: Unit): Size | undefined {
  const values = column.values.map((value) => convert(value, unit));
  const isWhole = column.isWhole && unit.factor === 1;
  return GAUGES[column.measurement]?.measure({ ...column, values, isWhole, isRelative: unit.isRelative ?? false });
}

function isCredible(column: Column, unit: Unit = column.unit): boolean {
  const found = sizeAs(column, unit);
  return !found || within(found.size, found.credible);
}

function isUsual(column: Column, unit: Unit): boolean {
  const found = sizeAs(column, unit);
  return !found || within(found.size, found.usual);
}

/** The other units in which the column would be credible, the likeliest first. */
function likelyUnits(column: Column): string[] {
  const { measurement, range } = column;
  const { plain = "", others = [] } = GAUGES[measurement] ?? {};
  const fitting = [plain, ...others].flatMap((name) => {
    const unit = unitNamed(measurement, name);
    const found = sizeAs(column, unit);
    if (!found || isSame(unit, column.unit) || (name.startsWith("0.1") && !column.isWhole)) return [];
    const faults =
      Number(!within(found.size, found.usual)) + 2 * Number(!within((range ?? Number.NaN) * unit.factor, DAILY_RANGE));
    return within(found.size, found.credible) ? [{ name, faults }] : [];
  });
  const fewest = Math.min(...fitting.map(({ faults }) => faults));
  return fitting.filter(({ faults }) => faults === fewest).map(({ name }) => name);
}

function outcome({ measurement, values }: Column, unit: Unit): Message {
  const average = (meanOf(values) + (unit.offset ?? 0)) * unit.factor;
  if (measurement === "rain") return say("amount.yearly", { amount: short(average * 365) });
  return unit.isRelative
    ? say("amount.share", { share: short(100 * average) })
    : say("amount", { amount: short(average), unit: PLAIN_UNITS[measurement] ?? "%" });
}

interface Finding {
  readonly column: Column;
  readonly units: readonly string[];
  /** The files at fault, if others are sound. */
  readonly only?: readonly string[];
}

function advice({ column, units, only }: Finding, settings: readonly Measurement[], isPossible: boolean): Notice {
  const { measurement, unit } = column;
  const as = (name: string) => say("in-unit", { unit: name, amount: outcome(column, unitNamed(measurement, name)) });
  const paths = settings.map((setting) => `weather.units.${setting}`);
  const remedyOf = (name: string) => Object.fromEntries(paths.map((path) => [path, name]));
  const set = (name: string) => say("set", { settings: paths.map((path) => `${path}=${name}`) }, remedyOf(name));
  const { plain = "", others = [] } = GAUGES[measurement] ?? {};
  const own = [plain, ...others].find((name) => isSame(unitNamed(measurement, name), unit));
  const average = { variable: measurement, amount: outcome(column, unit) };
  const found = only ? say("averages.in-files", { ...average, files: firstFew(only, 3) }) : say("averages", average);
  const confirm = isPossible && own ? say("confirm-unit", { set: set(own) }) : undefined;
  const [likely, ...rivals] = units;
  if (!likely) return andThen(notice("doubtful-unit.incredible", { found, setting: unit.setting }), confirm);
  const remedy = only ? say("unit-in-heading", { setting: unit.setting, unit: likely }) : set(likely);
  const also = say("other-units", { units: joined(rivals.map(as), "or") }, ...(only ? [] : rivals.map(remedyOf)));
  const doubt = notice("doubtful-unit", { found, likely: as(likely), remedy });
  return andThen(rivals.length > 0 ? andThen(doubt, also) : doubt, confirm);
}

function examine(
  measurement: Measurement,
  all: readonly Readings[],
  days: Days,
  sky: Sky | undefined,
  isImpossible: boolean,
): Finding | undefined {
  const having = all.filter(({ units }) => units[measurement]);
  const judged = having.filter(({ units }) => isImpossible || !units[measurement]?.isStated);
  for (const name of new Set(judged.map(({ units }) => units[measurement]?.name))) {
    const files = judged.filter(({ units }) => units[measurement]?.name === name);
    // A file that is long enough is judged alone, so that one year in another unit is found among the rest.
    const long = files.filter((file) => file.days.length >= DAYS_OF_A_SEASON);
    const parts = [...long.map((file) => [file]), files.filter((file) => !long.includes(file))].filter(
      (part) => part.length > 0,
    );
    const faulty = parts
      .filter((part) => {
        const column = columnOf(measurement, part, days, sky);
        return column && !isCredible(column);
      })
      .flat();
    const column = faulty.length > 0 ? columnOf(measurement, faulty, days, sky) : undefined;
    if (!column) continue;
    const units = likelyUnits(column);
    // The setting holds for all files, so it is offered only if it suits them all.
    const suits = (file: Readings) => {
      const other = faulty.includes(file) ? undefined : columnOf(measurement, [file], days, sky);
      if (!other || !units[0]) return true;
      const unit = unitNamed(measurement, units[0]);
      return files.includes(file) && isCredible(other, unit) && (isUsual(other, unit) || !isUsual(other, other.unit));
    };
    return { column, units, only: having.every(suits) ? undefined : faulty.map(({ file }) => file) };
  }
  return undefined;
}

/**
 * What to tell the user about each measurement whose unit is in doubt.
 * @param impossible Those with many impossible values, which are judged even if their unit is stated.
 */
export function doubtUnits(
  all: readonly Readings[],
  days: Days,
  sky: Sky | undefined,
  impossible: ReadonlySet<Measurement>,
): Map<Measurement, Notice> {
  const findings = new Map<Measurement, Finding>();
  for (const measurement of MEASUREMENTS) {
    const finding = examine(measurement, all, days, sky, impossible.has(measurement));
    if (finding) findings.set(measurement, finding);
  }
  // A cold night in °F passes for a warm one in °C, so tmin follows tmax.
  const tmax = findings.get("tmax");
  const nights = all.filter(({ units }) => tmax && units.tmin && !tmax.only && isSame(units.tmin, tmax.column.unit));
  const tmin = tmax?.units[0] && nights.length > 0 ? columnOf("tmin", nights, days, sky) : undefined;
  const isPair =
    tmax &&
    tmin &&
    isCredible(tmin, unitNamed("tmin", tmax.units[0])) &&
    within((tmin.range ?? 0) * unitNamed("tmin", tmax.units[0]).factor, [0, DAILY_RANGE[1]]);
  if (isPair) findings.set("tmin", { ...tmax, column: tmin });
  return new Map(
    Array.from(findings, ([measurement, finding]) => {
      const together = isPair && /^tm(in|ax)$/.test(measurement) ? [tmin, tmax.column] : [finding.column];
      const settings = [...new Set(together.map(({ unit }) => unit.setting))];
      const isPossible = together.every((column) => !impossible.has(column.measurement));
      return [measurement, advice(finding, settings, isPossible)];
    }),
  );
}

/** The unit of each variable that was converted in the same way from every file. */
export function writtenUnits(all: readonly Readings[]): WeatherSeries["written"] {
  const entries = WEATHER_VARIABLES.flatMap((variable) => {
    const [first, ...others] = all.flatMap(({ units }) => units[variable] ?? []);
    if (!first?.name || !first.isAsWritten || (first.factor === 1 && !first.offset)) return [];
    const { name, factor, offset } = first;
    return others.every((other) => other.name === name) ? [[variable, { name, factor, offset }]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
