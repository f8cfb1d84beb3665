// With site.calendar=from-rain, a printed date keeps its place in the rainy season, and not in the year.
import { daysFrom, rainOutsideSeasonNotice, SEGOU_SEASON, wrapDay } from "@parkland/processes";
import type { Context, RainySeason } from "@parkland/quantities";
import { say } from "./words/en.ts";

/** For a date that only the printed calendar uses. */
export const underPrintedCalendar = { actsWhen: { "site.calendar": ["printed"] } };

/** Days of the year, both included. They may span New Year. */
export interface Window {
  readonly first: number;
  readonly last: number;
}

export const dayAfter = (dayOfYear: number, days: number) => wrapDay(dayOfYear + Math.ceil(days));

export const lengthOf = ({ start, end }: RainySeason) => Math.max(1, daysFrom(start, end));

/** The day that lies as far from a season's start as a printed day does from that of Ségou. */
export const sameDayIn = (season: RainySeason, printedDay: number) =>
  dayAfter(season.start, printedDay - SEGOU_SEASON.start);

/** By day of the year: 1 within any of the windows. */
export function daysWithin(windows: readonly Window[]): Uint8Array {
  const days = new Uint8Array(367);
  for (const { first, last } of windows) {
    if (first <= last) days.fill(1, first, last + 1);
    else days.fill(1, first).fill(1, 1, last + 1);
  }
  return days;
}

/** By day of the year: 1 on the first day of any of the windows. */
export const openingDays = (windows: readonly Window[]) =>
  daysWithin(windows.map(({ first }) => ({ first, last: first })));

export const inWords = (windows: readonly Window[]) =>
  say("days", { spans: windows.map(({ first, last }) => say("span", { first, last })) });

type AnyContext = Pick<Context<never, never, never>, "environment" | "notify">;

/** Tells the user if the days on which a grass with printed dates can grow miss the site's rain. */
export function checkSeason({ environment, notify }: AnyContext, first: number, end: number): void {
  const missed = rainOutsideSeasonNotice(environment.site, first, end);
  if (missed) notify(missed);
}
