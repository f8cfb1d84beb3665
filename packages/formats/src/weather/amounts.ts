// What a row's rain, radiation or sunshine covers: its own step, one hour, or all since a restart.
import type { Message } from "@parkland/coupler";
import { notice, say } from "../words/en.ts";
import type { Options } from "./options.ts";
import type { Readings } from "./readings.ts";
import { HOUR, MINUTES_PER_DAY, type Steps } from "./steps.ts";
import { type Doubt, doubtOf } from "./table.ts";

/** Each with the variable that a run takes from it. */
const AMOUNTS = [
  ["rain", "rain"],
  ["radiation", "radiation"],
  ["sunshine", "radiation"],
] as const;
/** Relative to the largest total, by which a running one may waver for the rounding in a packed file. */
const PACKING_NOISE = 1e-3;
/** Minutes. Rain and sun do not keep the same strength for so long, but a total stands still. */
const LONG = 6 * HOUR;
/** A total that restarts by the month or the season falls on few of its steps, then mostly to 0, and often stands still. */
const SLOW_TOTAL = { fewestSteps: 20, fewestClimbs: 3, mostFalls: 0.1, mostDips: 0.25, fewestHolds: 0.3 };

/** How a column moves from each step to the next. Times are minutes since midnight. */
interface Course {
  readonly falls: readonly number[];
  readonly rises: readonly number[];
  /** The number of falls to a value above 0. */
  readonly dips: number;
  /** The number of rises from a value above 0. */
  readonly climbs: number;
  /** The number of steps that repeat a value above 0. */
  readonly holds: number;
  /** In minutes: the longest that such a value stood still, and the longest that it did not fall. */
  readonly longestHold: number;
  readonly longestStretch: number;
  readonly noise: number;
}

function courseOf(values: Float64Array, { times, order, step }: Steps): Course {
  const noise = PACKING_NOISE * values.reduce((most, value) => Math.max(most, value || 0), 0);
  const [falls, rises]: number[][] = [[], []];
  const course = { falls, rises, dips: 0, climbs: 0, holds: 0, longestHold: 0, longestStretch: 0, noise };
  let [hold, stretch] = [0, 0];
  for (let i = 1; i < order.length; i++) {
    const [before, row] = [order[i - 1], order[i]];
    const change = times[row] - times[before] === step ? values[row] - values[before] : Number.NaN;
    if (change < -noise) falls.push(timeOfDay(times[row]));
    if (change < -noise && values[row] > noise) course.dips++;
    if (change > noise) rises.push(timeOfDay(times[row]));
    const isKept = values[before] > noise && change >= -noise;
    if (isKept) course[change > noise ? "climbs" : "holds"]++;
    stretch = isKept ? stretch + step : 0;
    hold = isKept && change <= noise ? hold + step : 0;
    course.longestHold = Math.max(course.longestHold, hold);
    course.longestStretch = Math.max(course.longestStretch, stretch);
  }
  return course;
}

const timeOfDay = (time: number) => time - MINUTES_PER_DAY * Math.floor(time / MINUTES_PER_DAY);

/** The one time of day at which the values fall, if there is one. */
const restartOf = ({ falls }: Course, step: number) =>
  step < MINUTES_PER_DAY && new Set(falls).size === 1 ? falls[0] : undefined;

/** Whether the values are totals that restart every day. Less proof is needed where the source is known to give such. */
function restartsDaily(course: Course, step: number, isCustom: boolean): "yes" | "perhaps" | "no" {
  const { falls, rises, climbs, holds, longestHold, longestStretch } = course;
  const restart = restartOf(course, step);
  if (step >= MINUTES_PER_DAY || (falls.length > 0 && restart === undefined) || climbs + holds === 0) return "no";
  if (isCustom && restart !== undefined && restart > 0 && restart <= step) return "yes";
  if (rises.every((time) => time === restart)) return "no";
  const recurs = falls.length > 1 && new Set(rises).size > 1 && longestStretch >= LONG;
  if (recurs && (isCustom || longestHold >= LONG)) return "yes";
  if (isCustom) return longestHold >= LONG ? "yes" : "perhaps";
  const repeats = falls.length > 1 && climbs > 0 && holds > 0;
  return recurs || repeats || (longestHold >= LONG && restart !== undefined) ? "perhaps" : "no";
}

function isSlowTotal({ falls, dips, climbs, holds }: Course): boolean {
  const steps = falls.length + climbs + holds;
  const { fewestSteps, fewestClimbs, mostFalls, mostDips, fewestHolds } = SLOW_TOTAL;
  if (steps < fewestSteps || climbs < fewestClimbs) return false;
  return falls.length <= mostFalls * steps && dips <= mostDips * climbs && holds >= fewestHolds * steps;
}

function takeApart(totals: Float64Array, course: Course, { times, order, step }: Steps): Float64Array {
  const restart = restartOf(course, step);
  const amounts = new Float64Array(totals.length);
  for (const [i, row] of order.entries()) {
    const before = order[i - 1];
    const wait = times[row] - times[before];
    const change = totals[row] - totals[before];
    if (timeOfDay(times[row]) === restart || !(totals[row] > 0)) amounts[row] = totals[row];
    else if (wait === step) amounts[row] = change < -course.noise ? totals[row] : Math.max(0, change);
    // The total that opens a series is from before its first day. After a missing step, the amount is unknown.
    else if (step < MINUTES_PER_DAY && !(wait <= MINUTES_PER_DAY)) amounts[row] = 0;
    else amounts[row] = i === 0 ? totals[row] : Number.NaN;
  }
  return amounts.map((amount) => Math.round(amount * 1e9) / 1e9);
}

/** Gives each row the amount of its own step. */
export function withStepAmounts(readings: Readings, steps: Steps, options: Options, notes: Message[]): Readings {
  const { step } = steps;
  const columns = AMOUNTS.flatMap(([measurement, variable]) => {
    const [column, unit] = [readings.values[measurement], readings.units[measurement]];
    const given = options.amounts[measurement];
    // Sunshine does fill hour after hour, so it is never taken for a total unasked.
    const isOpen = !given && measurement !== "sunshine";
    if (!column || !unit || (!given && (unit.isRate || !isOpen)) || given === "step") return [];
    const course = courseOf(column, steps);
    const mayRun = isOpen && (unit.covers === undefined || unit.covers === "hourOrRunning");
    const verdict = mayRun ? restartsDaily(course, step, unit.covers !== undefined) : "no";
    return [{ measurement, variable, column, unit, given, course, verdict, mayRun }];
  });
  const values = { ...readings.values };
  const doubts: Doubt[] = [];
  for (const { measurement, variable, column, unit, given, course, verdict, mayRun } of columns) {
    const heading = readings.headings[measurement] ?? measurement;
    const set = (kind: string) => ({ [`weather.amounts.${measurement}`]: kind });
    const about = { variable: measurement, file: readings.file };
    // The columns of one download are of one kind.
    const follows =
      mayRun && unit.covers && new Set(course.falls).size <= 1 && columns.some((other) => other.verdict === "yes");
    if (given === "running" || verdict === "yes" || follows) {
      values[measurement] = takeApart(column, course, steps);
      notes.push(say("totals-taken-apart", { heading, variable: measurement }));
      continue;
    }
    if (verdict === "perhaps" || (mayRun && measurement === "rain" && isSlowTotal(course))) {
      const kind = unit.covers && step < MINUTES_PER_DAY ? "hour" : "step";
      doubts.push(doubtOf(variable, notice("running-totals", { ...about, kind }, set("running"), set(kind))));
    }
    const isOfAnHour = given === "hour" || (unit.covers !== undefined && step < MINUTES_PER_DAY);
    if (!isOfAnHour || step === HOUR || unit.isRate) continue;
    values[measurement] = column.map((amount) => (amount * step) / HOUR);
    if (given || unit.covers === "rate") {
      notes.push(say("amount-per-hour", { heading, variable: measurement }));
    } else if (column.some((amount) => amount > 0)) {
      doubts.push(doubtOf(variable, notice("hours-sampled", { ...about, hours: step / HOUR }, set("step"))));
    }
  }
  return { ...readings, values, doubts: [...readings.doubts, ...doubts] };
}
