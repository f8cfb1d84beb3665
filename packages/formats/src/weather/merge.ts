import { formatDay, InputError, type Message } from "@parkland/coupler";
import { MEASUREMENTS, type WeatherSeries } from "@parkland/quantities";
import { errorAt } from "../input-file.ts";
import { LIMITS } from "../limits.ts";
import { placeOf } from "../wording.ts";
import { say } from "../words/en.ts";
import type { Readings } from "./readings.ts";

const DAYS_PER_YEAR = 365.2425;
const FEWEST_ROWS_TO_JUDGE = 6;
const LONGER_PERIODS = [
  { name: "pentad", shortest: 5, longest: 6 },
  { name: "week", shortest: 7, longest: 7 },
  { name: "eight", shortest: 8, longest: 8 },
  { name: "dekad", shortest: 8, longest: 11 },
  { name: "half", shortest: 13, longest: 16 },
  { name: "month", shortest: 28, longest: 31 },
  { name: "year", shortest: 365, longest: 366 },
];
/** Days: the last five-day period of February. Rows that lie closer together are days. */
const SHORTEST_PERIOD = 3;
/** The other rows may end a month, or follow a gap between two seasons. */
const SHARE_AT_EVEN_STEPS = 0.75;

/** The readings of all files on one calendar. */
export interface Days {
  readonly source: string;
  readonly first: number;
  readonly last: number;
  readonly origin: NonNullable<WeatherSeries["origin"]>;
  readonly values: Readings["values"];
  /** The days behind the counts in the notes. */
  readonly notedDays: Record<string, Uint8Array[]>;
}

/** Refuses figures for longer periods, which would otherwise pass for a few days with gaps between them. */
function checkDaily({ file, days }: Readings): void {
  if (days.length < FEWEST_ROWS_TO_JUDGE) return;
  const sorted = days.toSorted();
  const steps = sorted.subarray(1).map((day, i) => day - sorted[i]);
  if (steps.some((step) => step < SHORTEST_PERIOD)) return;
  const period = LONGER_PERIODS.find(
    ({ shortest, longest }) =>
      steps.filter((step) => step >= shortest && step <= longest).length >= SHARE_AT_EVEN_STEPS * steps.length,
  );
  if (period) throw new InputError(say("not-daily", { file, period: period.name }));
}

export function mergeReadings(source: string, all: readonly Readings[], notes: Message[]): Days {
  for (const readings of all) checkDaily(readings);
  const first = Math.min(...all.map(({ days }) => days.reduce((a, b) => Math.min(a, b))));
  const last = Math.max(...all.map(({ days }) => days.reduce((a, b) => Math.max(a, b))));
  const length = last - first + 1;
  if (length > Math.ceil(LIMITS.weatherYears * DAYS_PER_YEAR)) {
    throw new InputError(
      say("too-many-years", { file: source, from: formatDay(first), to: formatDay(last), limit: LIMITS.weatherYears }),
    );
  }
  const origin = { files: all.map(({ file }) => file), file: new Uint16Array(length), line: new Uint32Array(length) };
  const values: Days["values"] = {};
  let repeats = 0;
  for (const [fileIndex, readings] of all.entries()) {
    const { file, days, lines, isOneOfSeveral = false } = readings;
    for (let row = 0; row < days.length; row++) {
      const index = days[row] - first;
      if (origin.line[index] === 0) {
        origin.file[index] = fileIndex;
        origin.line[index] = lines[row];
      } else if (origin.file[index] === fileIndex) repeats++;
    }
    for (const measurement of MEASUREMENTS) {
      const given = readings.values[measurement];
      if (!given) continue;
      values[measurement] ??= new Float64Array(length).fill(Number.NaN);
      const column = values[measurement];
      for (let row = 0; row < days.length; row++) {
        const index = days[row] - first;
        if (Number.isNaN(column[index])) column[index] = given[row];
        else if (Math.abs(column[index] - given[row]) > 0) {
          throw errorAt(
            file,
            lines[row],
            say("day-listed-twice", {
              date: formatDay(days[row]),
              variable: measurement,
              place: placeOf({ source, origin }, index),
              isOneOfSeveral,
            }),
          );
        }
      }
    }
  }
  if (repeats > 0) notes.push(say("days-repeated", { rows: repeats }));
  return { source, first, last, origin, values, notedDays: {} };
}
