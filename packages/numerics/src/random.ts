import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** The finaliser of MurmurHash3: every bit of the input reaches every bit of the result. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/**
 * Uniform numbers in [0, 1) that depend on nothing but the keys, such as a seed, a purpose and a year.
 * A component that opens a stream per year has no generator to save, and resumes exactly.
 */
export function randomStream(...keys: readonly (number | string)[]): () => number {
  const text = keys.join("/");
  const state = [1, 2, 3, 4].map((word) => {
    let hash = scramble(word);
    for (let i = 0; i < text.length; i++) hash = scramble(hash ^ text.charCodeAt(i));
    return hash;
  });
  const generator = xoroshiro128plusFromState(state);
  return () => uniformFloat64(generator);
}
