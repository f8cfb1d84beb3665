import { mean, variance } from "simple-statistics";
import { scrambledHalton } from "../halton.ts";
import type { Method } from "./method.ts";

/**
 * Sobol's shares of the variance. A block is two points A and B, then A with each factor in turn taken from B.
 * The first-order index is Saltelli's estimator, and the total index is Jansen's.
 */
export const sobol: Method = {
  indices: ["total", "firstOrder"],
  usualBlocks: 512,
  fewestBlocks: () => 16,
  runsPerBlock: (factors) => factors + 2,
  design(factors, seed) {
    const sequence = scrambledHalton(2 * factors, seed);
    return (block) => {
      const point = sequence(block);
      const [a, b] = [point.slice(0, factors), point.slice(factors)];
      return [a, b, ...b.map((position, factor) => a.with(factor, position))];
    };
  },
  estimator: (blocks) => (chosen) => {
    const independent = chosen.flatMap((block) => blocks[block].values.slice(0, 2));
    // Centred, or a large mean such as that of soil carbon would drown the first-order index in noise.
    const centre = mean(independent);
    const scale = chosen.length * variance(independent);
    const total = blocks[0].points[0].map(() => 0);
    const firstOrder = [...total];
    for (const block of scale > 0 ? chosen : []) {
      const { values } = blocks[block];
      for (let factor = 0; factor < total.length; factor++) {
        const change = values[factor + 2] - values[0];
        total[factor] += (change * change) / 2 / scale;
        firstOrder[factor] += ((values[1] - centre) * change) / scale;
      }
    }
    return [total, firstOrder];
  },
};
