import { randomStream } from "@parkland/numerics";
import { mean, sampleStandardDeviation, shuffle } from "simple-statistics";
import type { Block, Method } from "./method.ts";

const LEVELS = 4;
const JUMP = LEVELS / 2;

/** The change in the result per whole range of each factor, along one trajectory. */
function elementaryEffects({ points, values }: Block): number[] {
  return points[0].map((start, factor) => {
    const step = points.findIndex((point) => point[factor] !== start);
    return (values[step] - values[step - 1]) / (points[step][factor] - start);
  });
}

/** Morris's screening: trajectories that move one factor at a time, in random order, over a grid of four levels. */
export const morris: Method = {
  indices: ["muStar", "mu", "sigma"],
  usualBlocks: 20,
  fewestBlocks: () => 4,
  runsPerBlock: (factors) => factors + 1,
  design: (factors, seed) => (block) => {
    const random = randomStream(seed, "morris", block);
    const levels = Array.from({ length: factors }, () => Math.floor(random() * LEVELS));
    const here = () => levels.map((level) => level / (LEVELS - 1));
    const points = [here()];
    for (const factor of shuffle([...levels.keys()], random)) {
      levels[factor] = (levels[factor] + JUMP) % LEVELS;
      points.push(here());
    }
    return points;
  },
  estimator(blocks) {
    const effects = blocks.map(elementaryEffects);
    return (chosen) => {
      const byFactor = effects[0].map((_, factor) => chosen.map((block) => effects[block][factor]));
      return [
        byFactor.map((values) => mean(values.map(Math.abs))),
        byFactor.map((values) => mean(values)),
        byFactor.map((values) => sampleStandardDeviation(values)),
      ];
    };
  },
};
