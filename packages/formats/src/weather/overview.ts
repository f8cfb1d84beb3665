import { dateOf, dayNumber, daysInYear, formatDay, type Message } from "@parkland/coupler";
import { meanOf, sumOf } from "@parkland/numerics";
import { WEATHER_UNITS, WEATHER_VARIABLES, type WeatherSeries } from "@parkland/quantities";
import { firstFew, placeOf } from "../wording.ts";
import { say } from "../words/en.ts";
import { runsOf } from "./gaps.ts";

const SIGNIFICANT_DIGITS = 8;
const MOST_GAPS_LISTED = 4;

function describeGaps(series: WeatherSeries, isGap: (index: number) => boolean): Message | undefined {
  const gaps = runsOf(series.last - series.first + 1, isGap);
  if (gaps.length === 0) return undefined;
  const days = gaps.reduce((sum, [start, end]) => sum + end - start + 1, 0);
  const spans = gaps.map(([start, end], i) => {
    if (i >= MOST_GAPS_LISTED) return "";
    const { origin, first } = series;
    const dates = say("gap", { from: formatDay(first + start), to: formatDay(first + end), days: end - start + 1 });
    if (!origin?.line[start]) return dates;
    return say("gap.placed", { dates, place: placeOf(series, start).slice(origin.files.length > 1 ? 0 : 1) });
  });
  return say("gaps", { days, spans: firstFew(spans, MOST_GAPS_LISTED) });
}

/** The ranges, gaps and yearly rain of records, for showing to a user. */
export function overviewOf(series: WeatherSeries) {
  const { first, last, columns, origin } = series;
  const present = WEATHER_VARIABLES.flatMap((variable) =>
    columns[variable] ? [{ variable, column: columns[variable] }] : [],
  );
  const isAbsent = (index: number) =>
    origin?.line[index] === 0 && present.every(({ column }) => Number.isNaN(column[index]));
  const variables = present.map(({ variable, column }) => {
    const known = column.filter((value) => !Number.isNaN(value));
    const codedGaps = describeGaps(series, (i) => Number.isNaN(column[i]) && !isAbsent(i));
    return {
      variable,
      unit: WEATHER_UNITS[variable],
      lowest: known.reduce((a, b) => Math.min(a, b), Infinity),
      mean: meanOf(known),
      highest: known.reduce((a, b) => Math.max(a, b), -Infinity),
      gaps: codedGaps?.message,
      ...(codedGaps && { codedGaps }),
    };
  });
  const yearlyRain: { year: number; rain: number; daysLacking: number }[] = [];
  for (let year = dateOf(first).year; columns.rain && year <= dateOf(last).year; year++) {
    const start = dayNumber(year, 1, 1) - first;
    const known = columns.rain
      .subarray(Math.max(0, start), start + daysInYear(year))
      .filter((rain) => !Number.isNaN(rain));
    yearlyRain.push({ year, rain: sumOf(known), daysLacking: daysInYear(year) - known.length });
  }
  const codedAbsentDays = describeGaps(series, isAbsent);
  return { variables, absentDays: codedAbsentDays?.message, ...(codedAbsentDays && { codedAbsentDays }), yearlyRain };
}

/** The records in the plain weather columns. A value that is missing is blank, and a day that no file lists is left out. */
export function weatherCsv({ first, last, columns, origin }: WeatherSeries): string {
  const lines = [`date,${WEATHER_VARIABLES.join(",")}`];
  for (let index = 0; index <= last - first; index++) {
    const cells = WEATHER_VARIABLES.map((variable) => {
      const value = columns[variable]?.[index] ?? Number.NaN;
      return Number.isNaN(value) ? "" : String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
    });
    if (origin?.line[index] !== 0 || cells.some(Boolean)) lines.push(`${formatDay(first + index)},${cells.join(",")}`);
  }
  return `${lines.join("\n")}\n`;
}
