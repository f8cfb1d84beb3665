import { Matrix, solve } from "ml-matrix";
import { scrambledHalton } from "../halton.ts";
import type { Block, Method } from "./method.ts";

/** The correlations among the columns of some rows. A constant column is correlated with nothing. */
function correlations(rows: readonly (readonly number[])[]): Matrix {
  const width = rows[0].length;
  const centre = rows[0].map((_, i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);
  const sums = new Float64Array(width * width);
  for (const row of rows) {
    for (let i = 0; i < width; i++) {
      const deviation = row[i] - centre[i];
      for (let j = 0; j <= i; j++) sums[i * width + j] += deviation * (row[j] - centre[j]);
    }
  }
  const between = (i: number, j: number) =>
    sums[Math.max(i, j) * width + Math.min(i, j)] / Math.sqrt(sums[i * width + i] * sums[j * width + j]) || 0;
  return new Matrix(centre.map((_, i) => centre.map((_, j) => (i === j ? 1 : between(i, j)))));
}

/** Standardised coefficients of the last column's linear regression on the others, and the variance explained. */
function regress(rows: readonly (readonly number[])[]): { coefficients: number[]; explained: number } {
  const all = correlations(rows);
  const last = all.columns - 1;
  const withResult = all.subMatrix(0, last - 1, last, last);
  const coefficients = solve(all.subMatrix(0, last - 1, 0, last - 1), withResult);
  return { coefficients: coefficients.to1DArray(), explained: coefficients.dot(withResult) };
}

const rowsOf = (blocks: readonly Block[]) => blocks.map(({ points, values }) => [...points[0], values[0]]);

/** R²: the coefficients describe a result only as far as this is near 1. */
export const explainedByRegression = (blocks: readonly Block[]) => regress(rowsOf(blocks)).explained;

/** All factors drawn at once, and each result regressed on them. */
export const monteCarlo: Method = {
  indices: ["coefficient"],
  usualBlocks: 1000,
  fewestBlocks: (factors) => 3 * factors + 10,
  runsPerBlock: () => 1,
  design(factors, seed) {
    const sequence = scrambledHalton(factors, seed);
    return (block) => [sequence(block)];
  },
  estimator(blocks) {
    const rows = rowsOf(blocks);
    return (chosen) => [regress(chosen.map((block) => rows[block])).coefficients];
  },
};
