import { dateOf, dayNumber, formatDay, type Period, parseDay, SettingError } from "@parkland/coupler";
import { MOST_YEARS, type Scenario } from "./scenario.ts";

/** Generated weather belongs to no real year. Runs start here unless told otherwise. */
const FIRST_GENERATED_YEAR = 2001;
const EARLIEST_YEAR = 1;

function addYears(day: number, years: number): number {
  const { year, month, dayOfMonth } = dateOf(day);
  return dayNumber(year + years, month, dayOfMonth);
}

/** The days to simulate. What the scenario leaves open follows from the records, or else from the model's usual length. */
export function resolvePeriod({ from, to, years }: Scenario, usualYears: number, records?: Period): Period {
  if (from && to && years)
    throw new SettingError(["years"], 'cannot be given together with "from" and "to". Leave one out.');
  const givenLast = to ? parseDay(to) : undefined;
  const usualFirst = records?.first ?? dayNumber(FIRST_GENERATED_YEAR, 1, 1);
  const countsBack = givenLast !== undefined && (years || (!records && givenLast < usualFirst));
  const countedBack = countsBack ? addYears(givenLast + 1, -(years ?? usualYears)) : undefined;
  const first = (from ? parseDay(from) : countedBack) ?? usualFirst;
  const last = givenLast ?? (records && !years ? records.last : addYears(first, years ?? usualYears) - 1);
  if (last < first)
    throw new SettingError(
      [to ? "to" : "from"],
      `makes the run end (${formatDay(last)}) before it starts (${formatDay(first)}).`,
    );
  if (dateOf(first).year < EARLIEST_YEAR)
    throw new SettingError([from ? "from" : "to"], `makes the run start before the year ${EARLIEST_YEAR}.`);
  if (last >= addYears(first, MOST_YEARS))
    throw new SettingError(["to"], `makes the run longer than ${MOST_YEARS} years, which is the limit.`);
  return { first, last };
}
