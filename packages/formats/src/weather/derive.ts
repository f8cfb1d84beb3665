// Radiation and vapour pressure from what stations measure in their place, after FAO-56 (Allen et al. 1998).
import { dateOf, daysInYear, type Message } from "@parkland/coupler";
import { byDayOfYear, fao } from "@parkland/processes";
import { ESTIMABLE, type WeatherVariable } from "@parkland/quantities";
import { say } from "../words/en.ts";
import type { Days } from "./merge.ts";
import type { Options } from "./options.ts";

const FAO_ANGSTROM = [0.25, 0.5] as const;
/** m/s: the mean of 2000 stations, which FAO-56 advises where wind is not measured. */
const WORLD_MEAN_WIND = 2;

/** For every day of the records: radiation at the top of the atmosphere, and hours of daylight. */
export interface Sky {
  readonly extraterrestrial: Float64Array;
  readonly daylight: Float64Array;
}

export function skyOver({ first, last }: Days, latitude: number): Sky {
  const dayOfYear = new Uint16Array(last - first + 1);
  let { year, dayOfYear: day } = dateOf(first);
  for (let i = 0; i < dayOfYear.length; i++) {
    dayOfYear[i] = day;
    if (day++ < daysInYear(year)) continue;
    day = 1;
    year++;
  }
  const series = (property: keyof Sky) => {
    const table = byDayOfYear((day) => fao.sun(latitude, day)[property]);
    return new Float64Array(dayOfYear.length).map((_, i) => table[dayOfYear[i]]);
  };
  return { extraterrestrial: series("extraterrestrial"), daylight: series("daylight") };
}

/** Gives a variable a value on the days that it has none, and says so. */
function supply(
  { first, last, values, notedDays }: Days,
  variable: WeatherVariable,
  how: Message,
  notes: Message[],
  valueOn: (index: number) => number,
): void {
  const column = values[variable] ?? new Float64Array(last - first + 1).fill(Number.NaN);
  const supplied = new Uint8Array(column.length);
  let days = 0;
  for (let i = 0; i < column.length; i++) {
    if (!Number.isNaN(column[i])) continue;
    column[i] = valueOn(i);
    supplied[i] = Number(!Number.isNaN(column[i]));
    days += supplied[i];
  }
  if (days === 0) return;
  values[variable] = column;
  const note = say("supplied", { variable, days, how });
  notes.push(note);
  notedDays[note.message] = [supplied];
}

export function deriveRadiation(
  days: Days,
  sky: Sky,
  angstrom: readonly [number, number] | undefined,
  isRelative: boolean,
  notes: Message[],
): void {
  const { sunshine } = days.values;
  if (!sunshine) return;
  const [a, b] = angstrom ?? FAO_ANGSTROM;
  supply(days, "radiation", say("supplied-by.sunshine", { a, b }), notes, (i) =>
    fao.radiationFromSunshine(
      sunshine[i] * (isRelative ? sky.daylight[i] : 1),
      sky.daylight[i],
      sky.extraterrestrial[i],
      a,
      b,
    ),
  );
}

/** Each day takes the best that it has, in FAO-56's order of preference. */
export function deriveVapourPressure(days: Days, notes: Message[]): void {
  const { tmin, tmax, dewPoint, humidityMax, humidityMin, humidity, vapourDeficit } = days.values;
  const from = (how: Message, valueOn: (index: number) => number) =>
    supply(days, "vapourPressure", how, notes, valueOn);
  if (dewPoint) from(say("supplied-by.dew-point"), (i) => fao.saturation(dewPoint[i]));
  if (!tmin || !tmax) return;
  if (humidityMax && humidityMin) {
    from(say("supplied-by.humidity-range"), (i) =>
      fao.vapourFromHumidity(tmin[i], tmax[i], humidityMax[i], humidityMin[i]),
    );
  }
  if (humidity)
    from(say("supplied-by.mean-humidity"), (i) => fao.vapourFromHumidity(tmin[i], tmax[i], humidity[i], humidity[i]));
  if (humidityMax && !humidityMin)
    from(say("supplied-by.highest-humidity"), (i) => (fao.saturation(tmin[i]) * humidityMax[i]) / 100);
  if (vapourDeficit)
    from(say("supplied-by.deficit"), (i) => Math.max(0, fao.meanSaturation(tmin[i], tmax[i]) - vapourDeficit[i]));
}

export const askedFor = (estimate: Options["estimate"]) =>
  typeof estimate === "boolean" ? (estimate ? ESTIMABLE : []) : [estimate].flat();

/** The absent variables that nobody has asked to estimate. With sunshine, radiation lacks only a latitude. */
export const stillEstimable = ({ values }: Days, estimate: Options["estimate"]): WeatherVariable[] =>
  ESTIMABLE.filter(
    (variable) =>
      !values[variable] && !askedFor(estimate).includes(variable) && !(variable === "radiation" && values.sunshine),
  );

/** Estimates those of the variables asked for that the files lack altogether. */
export function estimateAbsent(
  days: Days,
  estimate: Options["estimate"],
  sky: Sky | undefined,
  altitude: number,
  notes: Message[],
): void {
  const asked = askedFor(estimate);
  const isWanted = (variable: (typeof ESTIMABLE)[number]) => asked.includes(variable) && !days.values[variable];
  const { tmin, tmax } = days.values;
  if (isWanted("radiation") && tmin && tmax && sky) {
    supply(days, "radiation", say("supplied-by.temperature"), notes, (i) =>
      fao.radiationFromTemperature(tmin[i], tmax[i], sky.extraterrestrial[i], altitude),
    );
  }
  if (isWanted("vapourPressure") && tmin) {
    supply(days, "vapourPressure", say("supplied-by.tmin"), notes, (i) => fao.saturation(tmin[i]));
  }
  if (isWanted("wind"))
    supply(days, "wind", say("supplied-by.mean-wind", { speed: WORLD_MEAN_WIND }), notes, () => WORLD_MEAN_WIND);
}
