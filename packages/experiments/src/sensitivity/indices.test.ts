import { describe, expect, it } from "vitest";
import { estimateIndices, METHODS, spreadOf } from "./indices.ts";
import { explainedByRegression } from "./monte-carlo.ts";

function blocksOf(method, factors, count, model, seed = 1) {
  const design = method.design(factors, seed);
  return Array.from({ length: count }, (_, block) => {
    const points = design(block);
    return { points, values: points.map(model) };
  });
}

const analyse = (method, factors, count, model, seed = 1) =>
  estimateIndices(method, blocksOf(method, factors, count, model, seed), seed);

const [A, B] = [7, 0.1];
function ishigami(point) {
  const [x, y, z] = point.map((position) => Math.PI * (2 * position - 1));
  return Math.sin(x) + A * Math.sin(y) ** 2 + B * z ** 4 * Math.sin(x);
}

// The variances follow from integrating the function.
const ofX = (1 + (B * Math.PI ** 4) / 5) ** 2 / 2;
const ofY = A ** 2 / 8;
const ofXZ = (8 * B ** 2 * Math.PI ** 8) / 225;
const EXACT = [
  [ofX + ofXZ, ofX],
  [ofY, ofY],
  [ofXZ, 0],
].map((pair) => pair.map((part) => part / (ofX + ofY + ofXZ)));

describe("Sobol indices", () => {
  it("are within 0.01 of the exact ones of the Ishigami function, whatever its mean", () => {
    for (const offset of [0, 1e6]) {
      const found = analyse(METHODS.sobol, 3, 4096, (point) => offset + ishigami(point)).flat();
      for (const [i, exact] of EXACT.flat().entries()) expect(Math.abs(found[i].value - exact)).toBeLessThan(0.01);
    }
  });

  it("have intervals that hold the exact value at least 95% of the time, and narrow with more samples", () => {
    const estimates = Array.from({ length: 20 }, (_, seed) => analyse(METHODS.sobol, 3, 128, ishigami, seed).flat());
    const hits = estimates.flatMap((found) =>
      EXACT.flat().map((exact, i) => found[i].low <= exact && exact <= found[i].high),
    );
    expect(hits.filter(Boolean).length / hits.length).toBeGreaterThanOrEqual(0.95);
    const [[larger]] = analyse(METHODS.sobol, 3, 2048, ishigami);
    expect(larger.high - larger.low).toBeLessThan((estimates[0][0].high - estimates[0][0].low) / 2.5);
  });

  it("hold among 30 factors, where a plain Halton sequence falls into stripes", () => {
    const found = analyse(METHODS.sobol, 30, 512, (point) => point[28] + 2 * point[29]);
    expect(found[28][0].value).toBeCloseTo(0.2, 1);
    expect(found[29][1].value).toBeCloseTo(0.8, 1);
    expect(found[0].map(({ value }) => value)).toEqual([0, 0]);
  });
});

describe("Morris indices", () => {
  it("give the slopes of a linear function, without scatter", () => {
    const found = analyse(METHODS.morris, 3, 10, ([x, y]) => 5 * x - 2 * y);
    const expected = [5, 5, 0, 2, -2, 0, 0, 0, 0];
    for (const [i, { value }] of found.flat().entries()) expect(value).toBeCloseTo(expected[i], 9);
  });

  it("give the exact effects of the Ishigami function on four levels", () => {
    // At the levels -π, -π/3, π/3 and π, a jump changes |sin| by √3/2 or 0, over 2/3 of the range.
    const [sine, meanZ4, jumpZ4] = [Math.sqrt(3) / 2, (82 / 162) * Math.PI ** 4, (80 / 81) * Math.PI ** 4];
    const exact = [sine * (1 + B * meanZ4), A * sine ** 2, (B * jumpZ4 * sine) / 2].map((change) => 1.5 * change);
    const found = analyse(METHODS.morris, 3, 1000, ishigami);
    for (const [i, [muStar]] of found.entries()) {
      expect(muStar.low).toBeLessThan(exact[i] + 1e-9);
      expect(muStar.high).toBeGreaterThan(exact[i] - 1e-9);
      expect(muStar.high - muStar.low).toBeLessThan(0.15 * exact[i]);
    }
  });
});

describe("Monte Carlo", () => {
  const method = METHODS["monte-carlo"];

  it("gives the standardised coefficients of a linear function", () => {
    const linear = ([x, y]) => 100 + 3 * x - 4 * y;
    const found = analyse(method, 3, 500, linear);
    for (const [i, exact] of [0.6, -0.8, 0].entries()) expect(found[i][0].value).toBeCloseTo(exact, 2);
    expect(explainedByRegression(blocksOf(method, 3, 500, linear))).toBeCloseTo(1, 9);
  });

  it("shows that a regression misses most of the Ishigami function, and gives its spread", () => {
    const blocks = blocksOf(method, 3, 2000, ishigami);
    // Only x has a linear part: 6/π² of its first-order variance.
    expect(explainedByRegression(blocks)).toBeCloseTo((6 / Math.PI ** 2) * EXACT[0][1], 2);
    const { mean, sd } = spreadOf(blocks.map(({ values }) => values[0]));
    expect(mean).toBeCloseTo(A / 2, 1);
    expect(sd).toBeCloseTo(Math.sqrt(ofX + ofY + ofXZ), 1);
  });
});
