// How seasons fall into years of results. A season counts in the year in which it ends.
import { yearAround } from "@parkland/coupler";
import type { CropContext } from "./declaration.ts";
import { BARE } from "./development.ts";
import { NONE } from "./setbacks.ts";
import { bareDate, type Window } from "./windows.ts";

const UNFINISHED =
  "the run ends before the standing crop is harvested, so that crop has no yield yet. Run to a later date";

function remedyFor(windows: readonly Window[], { month, dayOfMonth } = { month: 1, dayOfMonth: 1 }): string {
  const date = bareDate(windows);
  return dayOfMonth === 1 && month === Number.parseInt(date, 10)
    ? "It stands until the month of the next sowing: choose an earlier crop.species, or sow less often"
    : `Set site.yearStart=${date}, between harvest and sowing`;
}

export function bindYears({ ports, state, clock, period, notify }: CropContext, windows: readonly Window[]) {
  const { phase, isYearOpen, yearHarvests, owesFailure, hasYielded, setback } = state;
  const remedy = remedyFor(windows, period.yearStart);
  const isCut = `a crop still stands when a year of results ends, so its harvest counts in the next row. A row in which no season ends has no yield, and is left out of means and risks. ${remedy}`;
  const isCrowded = `a year of results holds more harvests than there are seasons, so the yearly yields and their mean are too high. ${remedy}`;
  let year = yearAround(period.first, period.yearStart);

  /** With one season a year, a failure that shares its row with a harvest is shown in the next row, which has none. */
  function noteLoss(): void {
    if (windows.length === 1 && yearHarvests[0] > 0) owesFailure[0] = 1;
    isYearOpen[0] = 0;
  }

  function noteHarvest(): void {
    isYearOpen[0] = owesFailure[0] = 0;
    if (++yearHarvests[0] > windows.length) notify("serious", "harvests-in-one-year", isCrowded);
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
      if (stands) notify("caution", "harvest-in-next-year", isCut);
      if (owesFailure[0] && isYearOpen[0]) isYearOpen[0] = owesFailure[0] = 0;
    } else if (stands && clock.day === period.last) notify("caution", "season-never-finished", UNFINISHED);
    const isFirstSeason = !hasYielded[0] && setback[0] === NONE;
    // A part year before the first sowing keeps every column. A run that ends there has a serious notice.
    const isWithoutCrop = isFirstSeason && state.sowings[0] === 0 && clock.day < year.last;
    ports.awaitsHarvest[0] = isWithoutCrop ? 0 : isFirstSeason ? 1 : isYearOpen[0];
  }

  return { noteLoss, noteHarvest, openDay, closeDay };
}
