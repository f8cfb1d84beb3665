import { randomStream, scaleOf } from "@parkland/numerics";
import { mean, quantile, sampleStandardDeviation } from "simple-statistics";
import type { Block, Method } from "./method.ts";
import { monteCarlo } from "./monte-carlo.ts";
import { morris } from "./morris.ts";
import { sobol } from "./sobol.ts";

export const METHODS = { morris, sobol, "monte-carlo": monteCarlo } as const;
export type MethodName = keyof typeof METHODS;

const RESAMPLES = 400;
const CONFIDENCE_LIMITS = [0.025, 0.975];

/** With its 95% confidence interval. */
export interface Estimate {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** For each factor, the method's indices. The intervals are percentiles from resampling whole blocks. */
export function estimateIndices(method: Method, blocks: readonly Block[], seed: number): Estimate[][] {
  const estimate = method.estimator(blocks);
  const random = randomStream(seed, "bootstrap");
  const best = estimate([...blocks.keys()]);
  const resampled = Array.from({ length: RESAMPLES }, () =>
    estimate(blocks.map(() => Math.floor(random() * blocks.length))),
  );
  return best[0].map((_, factor) =>
    best.map((values, index) => {
      const again = resampled.map((indices) => indices[index][factor]);
      const [low, high] = CONFIDENCE_LIMITS.map((share) => quantile(again, share));
      return { value: values[factor], low, high };
    }),
  );
}

/** How widely a result varies over the runs. */
export function spreadOf(values: number[], unit?: string): Record<"mean" | "sd" | "p5" | "median" | "p95", number> {
  const sorted = values.toSorted((a, b) => a - b);
  const { back } = scaleOf(unit);
  const [p5, median, p95] = quantile(sorted, [0.05, 0.5, 0.95]).map(back);
  return { mean: back(mean(values)), sd: sampleStandardDeviation(values), p5, median, p95 };
}
