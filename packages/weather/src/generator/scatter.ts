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

export class ScatterGenerator {
  /** On each day of the year last drawn. */
  readonly values = new Float64Array(PLACES);
  /** The same, as standard normal departures. */
  readonly anomalies = new Float64Array(PLACES);
  private readonly draws = new Float64Array(DRAWS);
  private readonly name: Scattered;
  private readonly bounds: Bounds;
  private readonly persistence: number;
  private readonly dryMean: Float64Array;
  private readonly shift: Float64Array;
  private readonly deviation: Float64Array;
  private readonly shared: Float64Array;
  private readonly own: Float64Array;

  constructor(name: Scattered, mean: Float64Array, scatter: Scatter, bounds: Bounds, wetChance: Float64Array) {
    this.name = name;
    this.bounds = bounds;
    this.persistence = scatter.persistence;
    this.shift = interpolate(scatter.wetDayShift);
    this.dryMean = mean.map((value, place) => value - wetChance[place] * this.shift[place]);
    this.deviation = interpolate(scatter.deviation);
    this.shared = interpolate(name === "clearness" ? 0 : scatter.withClearness);
    this.own = this.shared.map((correlation) => Math.sqrt(1 - correlation * correlation));
  }

  draw(seed: number, year: number, days: number, wet: Uint8Array, clearness: Float64Array): void {
    const { draws, persistence, values, anomalies, dryMean, shift, deviation, shared, own } = this;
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
