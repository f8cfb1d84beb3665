import { daysFrom, isInSeason, rainOutsideSeasonNotice, SEGOU_SEASON, wrapDay } from "@parkland/processes";
import type { RainySeason, Site } from "@parkland/quantities";
import type { ContextOf } from "../shared.ts";
import type { stand } from "../stand/declaration.ts";
import type { phenology } from "./declaration.ts";

type Context = ContextOf<typeof phenology & typeof stand>;

export const DAYS_PER_YEAR = 365;
/** Fruit falls over this many days. */
const RIPE_DAYS = 60;
/** Under short or endless rains the leaf season is held within these many days. */
const [SHORTEST_SEASON, LONGEST_SEASON] = [30, 330];
/** Leaves go on working for about this long after leaf fall has started. */
const DAYS_OF_SLOW_FALL = 60;
/** Days by which the rains may differ from those that a species expects. */
const SEASON_MARGIN = 30;

export const [OPENS, CLOSES] = [1, 2];

/** From `first` up to but not including `end`, in days of the year. */
interface Span {
  readonly first: number;
  readonly end: number;
}

/** What each day of the year means to the trees. */
export interface Calendar {
  readonly followsRain: boolean;
  /** The length of the main leaf season, in days. */
  readonly length: number;
  /** 1 while leaves may flush and do not yet fall. */
  readonly inSeason: Uint8Array;
  /** OPENS on the first day of any leaf season, and CLOSES at the end of the main one. */
  readonly turns: Uint8Array;
  readonly bearsFruit: Uint8Array;
  /** Days left until the last fruit falls, today included; 0 while none is ripe. */
  readonly ripeFor: Uint8Array;
}

const overlap = (a: Span, b: Span) =>
  isInSeason(a.first, b.first, b.end + 1) || isInSeason(b.first, a.first, a.end + 1);

type Timing = Context["parameters"];

/**
 * The leaf seasons that go with a site's rains, the main one first. A tree that leafs in the rains does so in each
 * rainy season. An evergreen, or one that leafs in the dry season, heeds only the wettest.
 */
function leafSeasons(
  rains: readonly RainySeason[],
  { leafSeason, leafHabit, flushShift, leafFallShift }: Timing,
): Span[] {
  const spans = rains.map(({ start, end }) => {
    const [opens, closes] = leafSeason === "wet" ? [start, end] : [end, start];
    const length = daysFrom(opens, closes) + leafFallShift - flushShift;
    const first = wrapDay(opens + flushShift);
    return { first, end: wrapDay(first + Math.min(LONGEST_SEASON, Math.max(SHORTEST_SEASON, length))) };
  });
  const [main, other] = spans;
  if (!other || leafSeason === "dry" || leafHabit === "evergreen") return [main];
  if (!overlap(main, other)) return [main, other];
  const first = isInSeason(main.first, other.first, other.end + 1) ? other.first : main.first;
  const length = Math.max(daysFrom(first, main.end), daysFrom(first, other.end));
  return [{ first, end: wrapDay(first + Math.min(LONGEST_SEASON, length)) }];
}

/** The serious notice for a tree with fixed dates that do not go with the site's rain. */
function mismatchWith(site: Site, p: Timing) {
  const { flushDay, leafFallDay } = p;
  if (p.species !== "none") {
    // A species may well be in leaf outside the rains, but its dates tell when it expects them.
    const length = SEGOU_SEASON.end - SEGOU_SEASON.start;
    const start = flushDay - p.flushShift - (p.leafSeason === "dry" ? length : 0);
    return rainOutsideSeasonNotice(
      site,
      wrapDay(start - SEASON_MARGIN),
      wrapDay(start + length + SEASON_MARGIN),
      "expected",
    );
  }
  if (p.flushTrigger === "date") return undefined;
  const length = Math.min(LONGEST_SEASON, daysFrom(flushDay, leafFallDay) + DAYS_OF_SLOW_FALL);
  return rainOutsideSeasonNotice(site, flushDay, wrapDay(flushDay + length));
}

export function calendarOf({ parameters, environment: { site }, notify }: Context, ripeningDays: number): Calendar {
  const { flushDay, leafFallDay } = parameters;
  const rains = site.seasons?.length ? site.seasons : undefined;
  const spans = rains ? leafSeasons(rains, parameters) : [{ first: flushDay, end: leafFallDay }];
  const mismatch = mismatchWith(site, parameters);
  if (mismatch) notify(mismatch);

  const [main] = spans;
  const [inSeason, turns, bearsFruit, ripeFor] = Array.from({ length: 4 }, () => new Uint8Array(DAYS_PER_YEAR + 2));
  for (let day = 1; day <= DAYS_PER_YEAR + 1; day++) {
    for (const { first, end } of spans) if (isInSeason(day, first, end)) inSeason[day] = 1;
    if (ripeningDays === 0) continue;
    const ripe = daysFrom(main.first, Math.min(day, DAYS_PER_YEAR)) - ripeningDays;
    if (ripe < RIPE_DAYS / 2) bearsFruit[day] = 1;
    if (ripe >= 0 && ripe < RIPE_DAYS) ripeFor[day] = RIPE_DAYS - ripe;
  }
  turns[main.end] = CLOSES;
  for (const { first } of spans) turns[first] = OPENS;
  return {
    followsRain: rains !== undefined,
    length: daysFrom(main.first, main.end),
    inSeason,
    turns,
    bearsFruit,
    ripeFor,
  };
}
