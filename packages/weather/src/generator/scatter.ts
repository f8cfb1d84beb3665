// A variable's departures from its season: autoregressive, and conditional on rain (Richardson 1981).
import { clamp } from "@parkland/numerics";
import type { Scatter, Scattered } from "./climate.ts";
import { BURN_IN, DRAWS, drawYear, normals } from "./draws.ts";
import { interpolate, PLACES, placeOf } from "./seasons.ts";

/** Limits what is drawn. Either end may be infinite. */
export type Bounds = readonly [low: number, high: number];

/** A standard normal number as a gamma variate with mean 1 (Wilson and Hilferty 1931). */
function skewed(normal: number, variation: number): number {
  const third = variation / 3;
  const root = Math.max(0, 1 - third * third + third * normal);
  return root * root * root;
}

/** A value with this mean and deviation, skewed away from the nearer bound so that the bound leaves the mean alone. */
function within(low: number, high: number, mean: number, deviation: number, normal: number): number {
  const room = Math.min(mean - low, high - mean);
  if (room === Infinity) return mean + deviation * normal;
  if (room <= 0) return clamp(mean, low, high);
  const variation = Math.min(1, deviation / room);
  return mean - low < high - mean
    ? Math.min(high, low + room * skewed(normal, variation))
    : Math.max(low, high - room * skewed(-normal, variation));
}

/** How a variable is spread on each day of the year. */
export interface Course {
  readonly persistence: number;
  readonly dryMean: Float64Array;
  /** What a wet day adds to the mean. */
  readonly shift: Float64Array;
  readonly deviation: Float64Array;
  /** The weights of the day's clearness and of the variable's own departure. */
  readonly shared: Float64Array;
  readonly own: Float64Array;
}

export function courseOf(name: Scattered, mean: Float64Array, scatter: Scatter, wetChance: Float64Array): Course {
  const shift = interpolate(scatter.wetDayShift);
  const shared = interpolate(name === "clearness" ? 0 : scatter.withClearness);
  return {
    persistence: scatter.persistence,
    dryMean: mean.map((value, place) => value - wetChance[place] * shift[place]),
    shift,
    deviation: interpolate(scatter.deviation),
    shared,
    own: shared.map((correlation) => Math.sqrt(1 - correlation * correlation)),
  };
}

export class ScatterGenerator {
  /** On each day of the year last drawn. */
  readonly values = new Float64Array(PLACES);
  /** The same, as standard normal departures. */
  readonly anomalies = new Float64Array(PLACES);
  private readonly draws = new Float64Array(DRAWS);
  private readonly name: Scattered;
  private readonly bounds: Bounds;
  private readonly course: Course;

  constructor(name: Scattered, course: Course, bounds: Bounds) {
    this.name = name;
    this.bounds = bounds;
    this.course = course;
  }

  draw(seed: number, year: number, days: number, wet: Uint8Array, clearness: Float64Array): void {
    const { draws, values, anomalies } = this;
    const { persistence, dryMean, shift, deviation, shared, own } = this.course;
    const [low, high] = this.bounds;
    drawYear(draws, normals, seed, this.name, year, days);
    const renewal = Math.sqrt(1 - persistence * persistence);
    let departure = draws[0];
    for (let i = 1; i < BURN_IN; i++) departure = persistence * departure + renewal * draws[i];
    for (let day = 0; day < days; day++) {
      const place = placeOf(day, days);
      departure = persistence * departure + renewal * draws[BURN_IN + day];
      const anomaly = shared[place] * clearness[day] + own[place] * departure;
      anomalies[day] = anomaly;
      values[day] = within(low, high, dryMean[place] + wet[day] * shift[place], deviation[place], anomaly);
    }
  }
}
