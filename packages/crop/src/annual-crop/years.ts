// How seasons fall into years of results. A season counts in the year in which it ends.
import { yearAround } from "@parkland/coupler";
import { notice, say } from "../words/en.ts";
import type { CropContext } from "./declaration.ts";
import { BARE } from "./development.ts";
import { NONE } from "./setbacks.ts";
import { bareDate, type Window } from "./windows.ts";

function adviceFor(windows: readonly Window[], { month, dayOfMonth } = { month: 1, dayOfMonth: 1 }) {
  const date = bareDate(windows);
  return dayOfMonth === 1 && month === Number.parseInt(date, 10)
    ? say("shorten-season")
    : say("move-year-start", { date }, { "site.yearStart": date });
}

export function bindYears({ ports, state, clock, period, notify }: CropContext, windows: readonly Window[]) {
  const { phase, isYearOpen, yearHarvests, owesFailure, hasYielded, setback } = state;
  const advised = () => ({ advice: adviceFor(windows, period.yearStart) });
  let year = yearAround(period.first, period.yearStart);

  /** With one season a year, a failure that shares its row with a harvest is shown in the next row, which has none. */
  function noteLoss(): void {
    if (windows.length === 1 && yearHarvests[0] > 0) owesFailure[0] = 1;
    isYearOpen[0] = 0;
  }

  function noteHarvest(): void {
    isYearOpen[0] = owesFailure[0] = 0;
    if (++yearHarvests[0] > windows.length) notify(notice("harvests-in-one-year", advised()));
  }

  function openDay(): void {
    if (clock.day > year.last) year = yearAround(clock.day, period.yearStart);
    if (clock.day !== year.first) return;
    isYearOpen[0] = 1;
    yearHarvests[0] = 0;
  }

  function closeDay(): void {
    const stands = phase[0] > BARE;
    if (clock.day === year.last) {
      if (stands) notify(notice("harvest-in-next-year", advised()));
      if (owesFailure[0] && isYearOpen[0]) isYearOpen[0] = owesFailure[0] = 0;
    } else if (stands && clock.day === period.last) notify(notice("season-never-finished"));
    const isFirstSeason = !hasYielded[0] && setback[0] === NONE;
    // A part year before the first sowing keeps every column. A run that ends there has a serious notice.
    const isWithoutCrop = isFirstSeason && state.sowings[0] === 0 && clock.day < year.last;
    ports.awaitsHarvest[0] = isWithoutCrop ? 0 : isFirstSeason ? 1 : isYearOpen[0];
  }

  return { noteLoss, noteHarvest, openDay, closeDay };
}
