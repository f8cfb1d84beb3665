import { dateOf, formatDay, type Notice, type Period, type Plan, saidBy, yearAround } from "@parkland/coupler";
import { meanOf } from "@parkland/numerics";
import type { Site } from "@parkland/quantities";
import { rainYearStart } from "@parkland/weather";
import { notice } from "../words/en.ts";

const HALF_MONTH = 15;
/** Shares of the mean month's rain: above the first a season is under way, and below the second it is dry. */
const [RAINY, DRY] = [0.75, 0.5];

/** Says so if the years of results start within the rainy season, where a grass has its growing season. A crop tells for itself. */
export function cutSeasons({ parts }: Plan, period: Period, { monthlyRain }: Site): Notice[] {
  const turn = yearAround(period.first, period.yearStart).last + 1;
  const hasSeasons = parts.some(({ component: { slot } }) => slot === "grass");
  if (!monthlyRain || !hasSeasons || (turn > period.last && period.first > turn - 365)) return [];
  const mean = meanOf(monthlyRain);
  const [before, after] = [turn - HALF_MONTH, turn + HALF_MONTH].map((day) => monthlyRain[dateOf(day).month - 1]);
  const better = `${String(rainYearStart(monthlyRain) + 1).padStart(2, "0")}-01`;
  const isBest = better === formatDay(turn).slice(-5);
  if (isBest || (before + after) / 2 <= RAINY * mean || Math.min(...monthlyRain) >= DRY * mean) return [];
  return [saidBy("site", notice("season-cut", { better }, { "site.yearStart": better }))];
}
