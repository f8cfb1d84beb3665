// What a plant with printed dates needs to know of the site's rain.
import { isInSeason } from "./season.ts";

/** The rainy season of Ségou, where the printed calendars belong, in days of the year. */
export const SEGOU_SEASON = { start: 154, end: 278 } as const;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The share of a year's usual rain that falls from day `first` up to but not including `end`; 1 if none ever falls. */
function rainShareWithin(monthlyRain: readonly number[], first: number, end: number): number {
  let [day, within, total] = [1, 0, 0];
  for (const [month, length] of MONTH_LENGTHS.entries()) {
    total += monthlyRain[month];
    for (let i = 0; i < length; i++) if (isInSeason(day++, first, end)) within += monthlyRain[month] / length;
  }
  return total > 0 ? within / total : 1;
}

/**
 * The text of the serious notice `rain-outside-season`, if a plant keeps its printed dates and most of the site's rain
 * falls outside the days on which it can grow. Rain spread evenly over the year is no reason.
 */
export function rainOutsideSeason(
  { seasons, monthlyRain }: { readonly seasons?: unknown; readonly monthlyRain?: readonly number[] },
  first: number,
  end: number,
): string | undefined {
  if (seasons || !monthlyRain) return undefined;
  const share = rainShareWithin(monthlyRain, first, end);
  if (share >= 0.5 || share >= 0.9 * rainShareWithin(MONTH_LENGTHS, first, end)) return undefined;
  return `${Math.round(100 * (1 - share))}% of the rain falls outside its growing season, which is fixed at days ${first} to ${end} of the year. Set site.calendar=from-rain, so that plants follow this site's rains`;
}
