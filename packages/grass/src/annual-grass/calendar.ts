import { Table } from "@parkland/numerics";
import { byDayOfYear, dayLength, daysFrom, SEGOU_SEASON } from "@parkland/processes";
import type { RainySeason } from "@parkland/quantities";
import { dayAfter, lengthOf, type Window } from "../calendar.ts";
import type { GrassContext } from "./declaration.ts";
import { parameters as printed } from "./parameters.ts";

const SEGOU_LATITUDE = 13.4;
const SEGOU_LENGTH = lengthOf(SEGOU_SEASON);
const SHORTEST_DAY = 355;
/** An estimate of how the Sahel's season shortens northward, from 182 days at 11° to 98 at 17°. */
const SEASON_DAYS_PER_DEGREE = 15;
/** Days. A short season stays open to germination for this long, or to its end. */
const SHORTEST_WINDOW = 45;

/** The printed margins to the season's start and end, which shrink in a season that is shorter than Ségou's. */
function windowIn(season: RainySeason, delay: number): Window {
  const length = lengthOf(season);
  const scale = Math.min(1, length / SEGOU_LENGTH);
  const opens = scale * delay;
  const closes = length - scale * (SEGOU_SEASON.end - printed.lastEmergenceDay.value);
  return {
    first: dayAfter(season.start, opens),
    last: dayAfter(season.start, Math.max(closes, Math.min(length, opens + SHORTEST_WINDOW))),
  };
}

/** The days on which seeds may germinate. Each window raises one sward that ripens. */
export function germinationWindows({ parameters, environment }: GrassContext): Window[] {
  const { firstEmergenceDay: first, lastEmergenceDay: last } = parameters;
  return environment.site.seasons?.map((season) => windowIn(season, parameters.germinationDelay)) ?? [{ first, last }];
}

/**
 * Development before flowering by day of the year, as latitude and day length allow (Conijn 1995, Eq. 3.26).
 * The printed tables describe Sahelian grasses, which flower as their own rains end. A local grass does the same at
 * whatever day length its latitude has then. With the calendar from the rain, the tables are therefore read at the
 * Sahelian latitude with a season as long, and at Ségou's day length at the same point of its season.
 */
export function vegetativeRateByDay({ parameters: p, environment }: GrassContext): Float64Array {
  const { latitude, seasons } = environment.site;
  const latitudeEffect = new Table(p.latitudeEffect);
  const dayLengthEffect = new Table(p.dayLengthEffect);
  const rate = (degrees: number, hours: number) =>
    p.vegetativeRate * latitudeEffect.at(degrees) * dayLengthEffect.at(hours);
  if (!seasons?.length)
    return byDayOfYear((day) => rate(Math.abs(latitude), dayLength(latitude, day, p.twilightSunHeight)));
  return byDayOfYear((day) => {
    const season = seasons.reduce((a, b) => (daysFrom(b.start, day) < daysFrom(a.start, day) ? b : a));
    const length = lengthOf(season);
    const atSegou = Math.min(SHORTEST_DAY, SEGOU_SEASON.start + (daysFrom(season.start, day) * SEGOU_LENGTH) / length);
    return rate(
      SEGOU_LATITUDE - (length - SEGOU_LENGTH) / SEASON_DAYS_PER_DEGREE,
      dayLength(SEGOU_LATITUDE, atSegou, p.twilightSunHeight),
    );
  });
}
