import { randomStream } from "@parkland/numerics";
import { shuffle } from "simple-statistics";

/** Digits are drawn until they tell apart this many points. */
const RESOLUTION = 2 ** 40;

function primes(count: number): number[] {
  const found: number[] = [];
  for (let n = 2; found.length < count; n++) if (found.every((prime) => n % prime !== 0)) found.push(n);
  return found;
}

/**
 * Points that fill the unit cube more evenly than random ones: Halton's sequence, with every digit of every
 * dimension permuted at random, which breaks up the plain sequence's stripes in high dimensions.
 * Any point can be had without those before it, as shards need.
 */
export function scrambledHalton(dimensions: number, seed: number): (index: number) => number[] {
  const permutations = primes(dimensions).map((base) => {
    const random = randomStream(seed, "halton", base);
    const digits = Array.from({ length: base }, (_, digit) => digit);
    return Array.from({ length: Math.ceil(Math.log(RESOLUTION) / Math.log(base)) }, () => shuffle(digits, random));
  });
  return (index) =>
    permutations.map((places) => {
      const base = places[0].length;
      let [rest, weight, position] = [index, 1, 0];
      for (const permuted of places) {
        weight /= base;
        position += weight * permuted[rest % base];
        rest = Math.floor(rest / base);
      }
      return position;
    });
}
