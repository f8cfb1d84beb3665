import { randomStream } from "@parkland/numerics";

/**
 * The day of the year on which a storm, disease or lightning kills the stand, or 0 (Brolsma et al. 2010, 3.2.5).
 * Every stand of a run draws the same numbers, so that one event strikes them all, as in the paper.
 */
export function dayOfDisaster(seed: number, year: number, daysInYear: number, yearlyChance: number): number {
  const uniform = randomStream(seed, "stand death", year);
  return uniform() < yearlyChance ? 1 + Math.floor(uniform() * daysInYear) : 0;
}
