// How drought and a lack of oxygen cut water uptake (Noij et al. 1993, Part III, 3.1.6).
import { clamp } from "@parkland/numerics";

/** The report fits its curve through 0 and 1, which it never reaches. We take 0.01 and 0.99: these are their log odds. */
const EDGE = Math.log(99);
/** Beyond this a logistic curve is 1 to the last digit. */
const SATURATED_LOG_ODDS = 37;

const EASY = { share: 0.9, upToDemand: 2, fallPerMm: 0.1 };
const HARD = { share: 0.3, fromDemand: 6, reach: 3 };

/** The share σ of the available water that can be taken without stress, for a demand in mm/d (Eq. III.18). */
export function easyShare(demand: number): number {
  if (demand > HARD.fromDemand) return Math.max(HARD.share, HARD.reach / demand);
  return EASY.share - EASY.fallPerMm * clamp(demand - EASY.upToDemand, 0, Infinity);
}

/** The water content below which uptake slows (Eq. III.17). */
export function reductionPoint(demand: number, wiltingPoint: number, fieldCapacity: number): number {
  return wiltingPoint + (1 - easyShare(demand)) * (fieldCapacity - wiltingPoint);
}

function logistic(logOdds: number): number {
  return logOdds > SATURATED_LOG_ODDS ? 1 : 1 / (1 + Math.exp(-logOdds));
}

/** Actual over potential uptake (Eq. III.16). Its two limbs share the constant a. */
export function sinkTerm(
  content: number,
  wiltingPoint: number,
  reduction: number,
  saturation: number,
  minAir: number,
): number {
  const c = (2 * EDGE) / (reduction - wiltingPoint);
  const logA = EDGE + c * wiltingPoint;
  const b = (logA + EDGE) / minAir;
  return logistic(b * (saturation - content) - logA) * logistic(c * content - logA);
}
