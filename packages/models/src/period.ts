import {
  dateOf,
  dayNumber,
  formatDay,
  type Period,
  parameter,
  parseDay,
  resolveParameters,
  SettingError,
  schemaError,
  type YearRow,
  yearAround,
} from "@parkland/coupler";
import * as z from "zod";
import { MOST_YEARS, type Scenario } from "./scenario.ts";
import { say } from "./words/en.ts";

/** Generated weather belongs to no real year. Runs start here unless told otherwise. */
const FIRST_GENERATED_YEAR = 2001;
const EARLIEST_YEAR = 1;

const NEW_YEAR = "01-01";

/** 2001 has no 29 February, on which no year can start. */
const firstGeneratedDay = (yearStart: string) => parseDay(`${FIRST_GENERATED_YEAR}-${yearStart}`);

export const yearStartParameter = parameter.custom<string>({
  value: NEW_YEAR,
  from: "setting",
  description: "First day of a year of results, written MM-DD. Choose one between growing seasons",
  schema() {
    const error = schemaError(say("must-be-day"));
    return z.string({ error }).refine((text) => firstGeneratedDay(text) !== undefined, error);
  },
});

/** The first and last day of the year of results with this name. @param yearStart MM-DD, as in a scenario's site. */
export function daysOfYear(year: number, yearStart: unknown = NEW_YEAR): Period {
  const [month, dayOfMonth] = String(yearStart).split("-").map(Number);
  return { first: dayNumber(year, month, dayOfMonth), last: dayNumber(year + 1, month, dayOfMonth) - 1 };
}

/** Whether a row of yearly results covers all its year. @param yearStart The summary's, or the scenario's site's. */
export function isWholeYear({ year, days }: YearRow, yearStart: unknown): boolean {
  const { first, last } = daysOfYear(year, yearStart);
  return days === last - first + 1;
}

function addYears(day: number, years: number): number {
  const { year, month, dayOfMonth } = dateOf(day);
  return dayNumber(year + years, month, dayOfMonth);
}

/** The days to simulate. What the scenario leaves open follows from the records, or else from the model's usual length. */
export function resolvePeriod(scenario: Scenario, usualYears: number, records?: Period): Period {
  const given = { yearStart: scenario.site?.yearStart };
  const { yearStart: text } = resolveParameters({ yearStart: yearStartParameter }, given, ["site"]);
  const start = firstGeneratedDay(text) as number;
  if (text === NEW_YEAR) return resolveDays(scenario, usualYears, records?.first ?? start, records);
  const { month, dayOfMonth } = dateOf(start);
  const yearStart = { month, dayOfMonth };
  if (!records) return { ...resolveDays(scenario, usualYears, start), yearStart };
  // A number of years means whole ones, where the records hold that many.
  const firstWhole = yearAround(records.first - 1, yearStart).last + 1;
  const fits = scenario.years && addYears(firstWhole, scenario.years) - 1 <= records.last;
  return { ...resolveDays(scenario, usualYears, fits ? firstWhole : records.first, records), yearStart };
}

function resolveDays({ from, to, years }: Scenario, usualYears: number, usualFirst: number, records?: Period): Period {
  if (from && to && years) throw new SettingError(["years"], say("years-with-dates"));
  const givenLast = to ? parseDay(to) : undefined;
  const countsBack = givenLast !== undefined && (years || (!records && givenLast < usualFirst));
  const countedBack = countsBack ? addYears(givenLast + 1, -(years ?? usualYears)) : undefined;
  const first = (from ? parseDay(from) : countedBack) ?? usualFirst;
  const last = givenLast ?? (records && !years ? records.last : addYears(first, years ?? usualYears) - 1);
  if (last < first)
    throw new SettingError(
      [to ? "to" : "from"],
      say("ends-before-start", { first: formatDay(first), last: formatDay(last) }),
    );
  if (dateOf(first).year < EARLIEST_YEAR)
    throw new SettingError([from ? "from" : "to"], say("starts-too-early", { year: EARLIEST_YEAR }));
  if (last >= addYears(first, MOST_YEARS)) throw new SettingError(["to"], say("run-too-long", { most: MOST_YEARS }));
  return { first, last };
}
