import { type Notice, warningsOf } from "@parkland/coupler";
import { inverse, type Matrix } from "ml-matrix";
import { type Factor, scaleAt, valueAt } from "../factors.ts";
import { notice } from "../words/en.ts";
import { errorsBetweenYears, studentT } from "./intervals.ts";
import type { Trial } from "./least-squares.ts";

/** Beyond this multiple correlation, other parameters can stand in for one. */
const HIGHEST_CORRELATION = 0.99;
/** Keeps the matrix invertible when parameters are exact substitutes. */
const RIDGE = 1e-10;
/** Slopes below this are rounding. Residuals are in units of the observations' scatter. */
const NO_EFFECT = 1e-7;
/** As a share of the range. */
const NEAR_BOUND = 1e-3;
/** A 95% interval is about this many standard errors wide. */
const INTERVAL_WIDTH = 4;

export interface FittedParameter {
  readonly factor: Factor;
  readonly value: number;
  /** From the slopes at the fit, supposing independent errors. Undefined for a parameter without effect. */
  readonly standardError: number | undefined;
  /** The 95% interval from resampling whole years. Undefined without enough of them, or without an effect. */
  readonly interval?: readonly [low: number, high: number];
  readonly warnings: readonly string[];
  /** The same as notices. */
  readonly notices?: readonly Notice[];
}

/** Never advises going beyond what the declaration allows. */
function onBound({ path, min, limits, isOpen }: Factor, bound: number): Notice {
  const rounded = (value: number) => Number(value.toPrecision(6));
  const ended = { path, isLower: bound === min, bound: rounded(bound) };
  const limit = isOpen ? bound : limits?.[bound === min ? 0 : 1];
  if (limit === bound) return notice("parameter-poorly-fitted.limit", ended);
  return notice("parameter-poorly-fitted.bound", { ...ended, limit: limit === undefined ? "none" : rounded(limit) });
}

/**
 * How well the observations fix each parameter.
 * @param slopes A row for each parameter, over its whole range.
 * @param years That of each residual.
 */
export function assess(
  factors: readonly Factor[],
  fit: Trial,
  slopes: Matrix,
  years?: readonly number[],
): FittedParameter[] {
  const sizes = factors.map((_, i) => slopes.getRowVector(i).norm("frobenius"));
  const directions = slopes.clone().mulColumnVector(sizes.map((size) => (size > NO_EFFECT ? 1 / size : 0)));
  const likeness = directions.mmul(directions.transpose());
  for (const i of factors.keys()) likeness.set(i, i, 1 + RIDGE);
  const inflation = inverse(likeness);
  const scatter = Math.sqrt(fit.cost / (fit.residuals.length - factors.length));
  const betweenYears = years && errorsBetweenYears(slopes, fit.residuals, years);
  const freedom = Math.min(new Set(years).size - 1, fit.residuals.length - factors.length);

  return factors.map((factor, i) => {
    const { path, min, max, whole } = factor;
    const value = valueAt(factor, fit.point[i]);
    if (sizes[i] <= NO_EFFECT) {
      const notices = [notice("parameter-poorly-fitted.idle", { path })];
      return { factor, value, standardError: undefined, warnings: warningsOf(notices), notices };
    }
    const notices: Notice[] = [];
    const shareOfRange = (scatter * Math.sqrt(inflation.get(i, i))) / sizes[i];
    const range = max - min + (whole ? 1 : 0);
    // A few years can agree by chance, so the interval is never narrower than independent errors would make it.
    const reach = betweenYears && studentT(freedom) * Math.max(betweenYears[i], shareOfRange) * range;
    const [least, most] = factor.limits ?? (factor.isOpen ? [min, max] : [-Infinity, Infinity]);
    const interval =
      reach === undefined ? undefined : ([Math.max(least, value - reach), Math.min(most, value + reach)] as const);
    if (Math.sqrt(1 - 1 / inflation.get(i, i)) > HIGHEST_CORRELATION) {
      const tie = (j: number) => (j === i ? -1 : Math.abs(inflation.get(i, j)) / Math.sqrt(inflation.get(j, j)));
      const [partner] = [...factors.keys()].sort((a, b) => tie(b) - tie(a));
      notices.push(notice("parameter-poorly-fitted.tied", { path, partner: factors[partner].path }));
    } else if (INTERVAL_WIDTH * shareOfRange > 1 || 2 * (reach ?? 0) > range) {
      notices.push(notice("parameter-poorly-fitted.loose", { path }));
    }
    const bound = [min, max].find(
      (limit) => Math.abs(value - limit) <= NEAR_BOUND * (max - min) * scaleAt(factor, fit.point[i]),
    );
    if (bound !== undefined) notices.push(onBound(factor, bound));
    return { factor, value, standardError: shareOfRange * range, interval, warnings: warningsOf(notices), notices };
  });
}
