import { randomStream } from "@parkland/numerics";
import { PLACES } from "./seasons.ts";

/** Days of the year before that are drawn again, so that spells and anomalies carry on through 1 January. */
export const BURN_IN = 32;
export const DRAWS = BURN_IN + PLACES;

type Fill = (draws: Float64Array, from: number, to: number, uniform: () => number) => void;

export const uniforms: Fill = (draws, from, to, uniform) => {
  for (let i = from; i < to; i++) draws[i] = uniform();
};

/** Marsaglia's polar method. */
export const normals: Fill = (draws, from, to, uniform) => {
  for (let i = from; i < to; ) {
    const x = 2 * uniform() - 1;
    const y = 2 * uniform() - 1;
    const square = x * x + y * y;
    if (square >= 1 || square === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    draws[i++] = x * scale;
    if (i < to) draws[i++] = y * scale;
  }
};

/**
 * Random numbers for the burn-in and then for each day of a year. A year's stream gives its last days first,
 * so the next year can repeat them cheaply.
 */
export function drawYear(
  draws: Float64Array,
  fill: Fill,
  seed: number,
  purpose: string,
  year: number,
  days: number,
): void {
  fill(draws, 0, BURN_IN, randomStream(seed, purpose, year - 1));
  const uniform = randomStream(seed, purpose, year);
  fill(draws, days, days + BURN_IN, uniform);
  fill(draws, BURN_IN, days, uniform);
}
