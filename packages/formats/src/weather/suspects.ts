import { formatDay, type Message, type Notice } from "@parkland/coupler";
import { fao } from "@parkland/processes";
import {
  type Measurement,
  outOfRange,
  WEATHER_VARIABLES,
  type WeatherSeries,
  type WeatherVariable,
} from "@parkland/quantities";
import { placeOf } from "../wording.ts";
import { notice, say } from "../words/en.ts";
import { askedFor, type Sky } from "./derive.ts";
import type { Days } from "./merge.ts";
import type { Options } from "./options.ts";
import type { Readings } from "./readings.ts";
import { DAYS_TO_JUDGE_A_CLIMATE, LOW_SUN } from "./sizes.ts";
import { type Doubt, doubtOf } from "./table.ts";
import { doubtUnits, writtenUnits } from "./unit-doubts.ts";

/** Days that have the same thing wrong with them. */
export interface Suspects {
  readonly problem: string;
  readonly codedProblem?: Message;
  readonly count: number;
  /** The first few, as an index of the columns and what was found there. */
  readonly examples: readonly { readonly index: number; readonly found: string; readonly codedFound?: Message }[];
}

const MOST_EXAMPLES = 5;
/** With more than this share of faulty values, no value of a column can be trusted. */
const WIDESPREAD = 0.2;
const FEWEST_DAYS_TO_JUDGE = 3;
/** MJ/m²/d: twilight, which the equation for the top of the atmosphere leaves out. */
const TWILIGHT = 0.5;
const SHARE_OF_CALM_DAYS = 0.25;
const SATURATION_TOLERANCE = 1.1;

/** What the other measurements may be, and the variable that is worked out from each. */
const POSSIBLE: readonly (readonly [Measurement, number, number, WeatherVariable])[] = [
  ["sunshine", 0, 24, "radiation"],
  ["dewPoint", -95, 45, "vapourPressure"],
  ["humidity", 0.5, 105, "vapourPressure"],
  ["humidityMax", 0.5, 105, "vapourPressure"],
  ["humidityMin", 0, 105, "vapourPressure"],
  ["vapourDeficit", 0, 15, "vapourPressure"],
];

const short = (value: number) => Number(value.toPrecision(4));
const countPresent = (column: Float64Array) => column.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
const isWidespread = (indices: readonly number[], column: Float64Array) =>
  indices.length >= FEWEST_DAYS_TO_JUDGE && indices.length > WIDESPREAD * countPresent(column);

function indicesWhere(column: Float64Array, test: (value: number, index: number) => boolean): number[] {
  const indices: number[] = [];
  for (let i = 0; i < column.length; i++) if (test(column[i], i)) indices.push(i);
  return indices;
}

/** Looks over the records as they were read, before anything is worked out or filled in. */
export class Inspection {
  readonly suspects: Suspects[] = [];
  readonly doubts: Doubt[] = [];
  /** The days with an impossible value, in columns that are otherwise sound. */
  readonly slips = new Map<Measurement, readonly number[]>();
  readonly written: WeatherSeries["written"];
  private readonly days: Days;
  private readonly options: Options;

  constructor(all: readonly Readings[], days: Days, sky: Sky | undefined, options: Options) {
    this.days = days;
    this.options = options;
    this.written = writtenUnits(all);
    this.checkRangesAndUnits(all, sky);
    this.checkTemperatures();
    this.checkVapourPressure();
    this.checkRadiation(sky);
    this.checkCalms();
  }

  private list(problem: Message, indices: readonly number[], find: (index: number) => Message): void {
    if (indices.length === 0) return;
    const examples = indices.slice(0, MOST_EXAMPLES).map((index) => {
      const codedFound = find(index);
      return { index, found: codedFound.message, codedFound };
    });
    this.suspects.push({ problem: problem.message, codedProblem: problem, count: indices.length, examples });
  }

  private toEstimate(variable: WeatherVariable): Message {
    const estimate = [...new Set([...askedFor(this.options.estimate), variable])];
    const remedy = {
      [`weather.columns.${variable}`]: "none",
      "weather.estimate": estimate.length > 1 ? estimate : variable,
    };
    return say("to-estimate", { variable }, remedy);
  }

  private isCondemned(variable: WeatherVariable): boolean {
    return this.doubts.some((doubt) => doubt.variable === variable && doubt.level === "serious");
  }

  private condemn(variable: WeatherVariable, doubt: Notice): void {
    if (!this.isCondemned(variable)) this.doubts.push(doubtOf(variable, doubt));
  }

  private slip(variable: WeatherVariable, indices: readonly number[]): void {
    this.slips.set(variable, [...new Set([...(this.slips.get(variable) ?? []), ...indices])]);
  }

  /** Lists days whose value is within the range, but cannot be real. A few are slips, and many condemn the column. */
  private unreal(
    variable: WeatherVariable,
    code: "zero-for-missing" | "radiation-too-high",
    test: (value: number, index: number) => boolean,
    found: (index: number) => Message,
  ): void {
    const column = this.days.values[variable];
    const indices = column && !this.isCondemned(variable) ? indicesWhere(column, test) : [];
    if (!column || indices.length === 0) return;
    const isZero = code === "zero-for-missing";
    this.list(say("suspect.unreal", { variable, isZero }), indices, found);
    const [first] = indices;
    const where = { date: formatDay(this.days.first + first), place: placeOf(this.days, first), found: found(first) };
    const finding = say("unreal-days", { variable, isZero, days: indices.length, ...where });
    if (isWidespread(indices, column))
      this.condemn(
        variable,
        notice(`${code}.often`, { finding, ...(isZero && { remedy: this.toEstimate(variable) }) }),
      );
    else if (this.options.fillGaps) this.slip(variable, indices);
    else
      this.doubts.push({
        ...doubtOf(variable, notice(code, { finding }, { "weather.fillGaps": true })),
        days: indices.map((index) => this.days.first + index),
      });
  }

  private checkRangesAndUnits(all: readonly Readings[], sky: Sky | undefined): void {
    const { values } = this.days;
    const main = WEATHER_VARIABLES.map((variable) => {
      const problem = (i: number) => outOfRange(variable, values[variable]?.[i] ?? Number.NaN, this.written);
      return { measurement: variable as Measurement, variable, problem };
    });
    const others = POSSIBLE.map(([measurement, min, max, variable]) => {
      const column = values[measurement] ?? [];
      const problem = (i: number) =>
        column[i] < min || column[i] > max ? { variable: measurement, value: short(column[i]), min, max } : undefined;
      return { measurement, variable, problem };
    });
    const checked = [...main, ...others].flatMap((check) => {
      const column = values[check.measurement];
      return column
        ? [{ ...check, column, indices: indicesWhere(column, (_, i) => check.problem(i) !== undefined) }]
        : [];
    });
    const impossible = new Set(
      checked.filter(({ indices, column }) => isWidespread(indices, column)).map(({ measurement }) => measurement),
    );
    const units = doubtUnits(all, this.days, sky, impossible);
    const isUsed = (measurement: Measurement, variable: WeatherVariable) =>
      measurement === variable || !all.some((file) => file.units[variable]);
    for (const { measurement, variable } of checked) {
      const doubt = units.get(measurement);
      if (doubt && isUsed(measurement, variable)) this.condemn(variable, doubt);
    }
    for (const { measurement, variable, problem, column, indices } of checked) {
      const isMain = measurement === variable;
      const found = (i: number) => {
        const fault = problem(i) ?? {};
        return say(!isMain ? "outside.plain" : "written" in fault ? "outside.converted" : "outside", fault);
      };
      this.list(say("suspect.impossible", { variable: measurement, isMain }), indices, found);
      if (impossible.has(measurement) && isUsed(measurement, variable)) {
        this.condemn(variable, notice("impossible-weather", { found: found(indices[0]), days: indices.length }));
      } else if (isMain && !units.has(variable)) this.slip(variable, indices);
      if (isMain) continue;
      // A stand-in that is in doubt does not fill the gaps of a sound column.
      if (impossible.has(measurement) || (units.has(measurement) && !isUsed(measurement, variable)))
        delete values[measurement];
      for (const index of indices) column[index] = Number.NaN;
    }
  }

  private checkTemperatures(): void {
    const { tmin, tmax } = this.days.values;
    if (!tmin || !tmax) return;
    const known = new Set([...(this.slips.get("tmin") ?? []), ...(this.slips.get("tmax") ?? [])]);
    const crossed = indicesWhere(tmin, (value, i) => value > tmax[i] && !known.has(i));
    this.list(say("suspect.crossed"), crossed, (i) =>
      say("found.crossed", { tmin: short(tmin[i]), tmax: short(tmax[i]) }),
    );
    if (!isWidespread(crossed, tmin)) for (const variable of ["tmin", "tmax"] as const) this.slip(variable, crossed);
    else this.condemn("tmin", notice("swapped-temperatures"));
  }

  private checkVapourPressure(): void {
    const { vapourPressure, tmax } = this.days.values;
    if (!vapourPressure) return;
    this.unreal(
      "vapourPressure",
      "zero-for-missing",
      (value) => value === 0,
      () => say("found.dry"),
    );
    if (!tmax || this.isCondemned("vapourPressure")) return;
    const indices = indicesWhere(vapourPressure, (value, i) => value > SATURATION_TOLERANCE * fao.saturation(tmax[i]));
    this.list(say("suspect.saturated"), indices, (i) =>
      say("found.saturated", { pressure: short(vapourPressure[i]), tmax: short(tmax[i]) }),
    );
    if (isWidespread(indices, vapourPressure)) {
      const doubt = notice("impossible-weather.saturated", {
        days: indices.length,
        remedy: this.toEstimate("vapourPressure"),
      });
      this.condemn("vapourPressure", doubt);
    }
  }

  private checkRadiation(sky: Sky | undefined): void {
    const { radiation, sunshine } = this.days.values;
    this.unreal(
      "radiation",
      "zero-for-missing",
      (value, i) => value === 0 && (sky?.extraterrestrial[i] ?? Infinity) > LOW_SUN,
      () => say("found.dark"),
    );
    if (!sky) return;
    const { extraterrestrial, daylight } = sky;
    if (sunshine) {
      const indices = indicesWhere(sunshine, (hours, i) => hours > daylight[i] + 1);
      this.list(say("suspect.sunshine"), indices, (i) =>
        say("found.sunshine", { hours: short(sunshine[i]), daylight: short(daylight[i]) }),
      );
    }
    if (!radiation) return;
    this.unreal(
      "radiation",
      "radiation-too-high",
      (value, i) => value > extraterrestrial[i] + TWILIGHT,
      (i) => say("found.radiation", { radiation: short(radiation[i]), most: short(extraterrestrial[i]) }),
    );
  }

  private checkCalms(): void {
    const { wind } = this.days.values;
    const calms = wind ? indicesWhere(wind, (speed) => speed === 0) : [];
    if (!wind || calms.length < DAYS_TO_JUDGE_A_CLIMATE || calms.length <= SHARE_OF_CALM_DAYS * countPresent(wind))
      return;
    const doubt = notice("zero-for-missing.wind", { days: calms.length, remedy: this.toEstimate("wind") });
    this.doubts.push(doubtOf("wind", doubt));
    this.list(say("suspect.calm"), calms, () => say("found.calm"));
  }
}
