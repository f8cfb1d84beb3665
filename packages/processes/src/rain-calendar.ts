// What a plant with printed dates needs to know of the site's rain.
import type { Notice } from "@parkland/coupler";
import { isInSeason } from "./season.ts";
import { notice } from "./words/en.ts";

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

interface RainySite {
  readonly seasons?: unknown;
  readonly monthlyRain?: readonly number[];
}

/**
 * The serious notice `rain-outside-season`, if a plant keeps its printed dates and most of the site's rain falls outside
 * the days on which it can grow, or on which it expects rain. Rain spread evenly over the year is no reason.
 */
export function rainOutsideSeasonNotice(
  { seasons, monthlyRain }: RainySite,
  first: number,
  end: number,
  season: "growing" | "expected" = "growing",
): Notice | undefined {
  if (seasons || !monthlyRain) return undefined;
  const share = rainShareWithin(monthlyRain, first, end);
  if (share >= 0.5 || share >= 0.9 * rainShareWithin(MONTH_LENGTHS, first, end)) return undefined;
  const values = { share: Math.round(100 * (1 - share)), season, first, end };
  return notice("rain-outside-season", values, { "site.calendar": "from-rain" });
}

/** The same as an English sentence. */
export const rainOutsideSeason = (site: RainySite, first: number, end: number): string | undefined =>
  rainOutsideSeasonNotice(site, first, end)?.message;
