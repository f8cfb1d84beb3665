import type { Message } from "@parkland/coupler";
import { WEATHER_VARIABLES, type WeatherSeries, type WeatherVariable } from "@parkland/quantities";
import { say } from "../words/en.ts";
import type { Days } from "./merge.ts";

/** Days. Longer gaps need real weather from another year, or a wet season could be bridged by a dry line. */
const LONGEST_SHORT_GAP = 5;
const DAYS_PER_YEAR = 365.2425;
const FARTHEST_YEARS = 50;

/** The runs of days for which a test holds, as their first and last index. */
export function runsOf(length: number, test: (index: number) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  for (let i = 0; i < length; i++) {
    if (!test(i)) continue;
    const open = runs.at(-1);
    if (open?.[1] === i - 1) open[1] = i;
    else runs.push([i, i]);
  }
  return runs;
}

function fromNearestYear(known: Float64Array, index: number): number | undefined {
  for (let years = 1; years <= FARTHEST_YEARS; years++) {
    const shift = Math.round(years * DAYS_PER_YEAR);
    if (Number.isFinite(known[index - shift])) return known[index - shift];
    if (Number.isFinite(known[index + shift])) return known[index + shift];
  }
  return undefined;
}

function fillColumn(
  variable: WeatherVariable,
  column: Float64Array,
  notes: Message[],
  notedDays: Days["notedDays"],
): Uint8Array | undefined {
  const gaps = runsOf(column.length, (i) => Number.isNaN(column[i]));
  if (gaps.length === 0) return undefined;
  const known = column.slice();
  const filled = new Uint8Array(column.length);
  // A rain book without a single 0 lists only the wet days, so another year could lend nothing but rain.
  const mayBorrow = variable !== "rain" || known.includes(0);
  const lent = new Uint8Array(column.length);
  const count = { bridged: 0, borrowed: 0 };
  for (const [start, end] of gaps) {
    const before = known[start - 1] ?? known[end + 1];
    const after = known[end + 1] ?? before;
    for (let i = start; i <= end; i++) {
      const borrowed = mayBorrow && end - start + 1 > LONGEST_SHORT_GAP ? fromNearestYear(known, i) : undefined;
      column[i] =
        borrowed ?? (variable === "rain" ? 0 : before + ((after - before) * (i - start + 1)) / (end - start + 2));
      count[borrowed === undefined ? "bridged" : "borrowed"]++;
      filled[i] = 1;
      lent[i] = Number(borrowed !== undefined);
    }
  }
  const { bridged, borrowed } = count;
  const way = bridged > 0 && borrowed > 0 ? "both" : bridged > 0 ? "bridged" : "borrowed";
  const note = say(`filled.${way}`, {
    variable,
    days: bridged || borrowed,
    ...(way === "both" && { otherDays: borrowed }),
  });
  notes.push(note);
  notedDays[note.message] = [filled.map((mark, i) => mark - lent[i]), lent].filter((marks) => marks.includes(1));
  return filled;
}

export function fillGaps({ values, notedDays }: Days, notes: Message[]): NonNullable<WeatherSeries["filled"]> {
  const filled: { [V in WeatherVariable]?: Uint8Array } = {};
  for (const variable of WEATHER_VARIABLES) {
    const marks = values[variable] && fillColumn(variable, values[variable], notes, notedDays);
    if (marks) filled[variable] = marks;
  }
  // A filled temperature gives way to a measured one.
  const { tmin, tmax } = values;
  for (let i = 0; tmin && tmax && i < tmin.length; i++) {
    if (tmin[i] <= tmax[i]) continue;
    if (filled.tmin?.[i]) tmin[i] = tmax[i];
    else if (filled.tmax?.[i]) tmax[i] = tmin[i];
  }
  return filled;
}
