import type { TreeContext } from "../declaration.ts";
import { allCrowns, LEAF, type Rates, ROOT } from "../shared.ts";
import type { Calendar } from "./calendar.ts";
import { FLUSH } from "./declaration.ts";

/** Root growth, as a share of the roots, below which a season counts as lost. Only production feeds the roots. */
const LEAST_GROWTH = 1e-4;
/** A flush younger than this has had no time to grow. */
const YOUNG_FLUSH = 15;
const HAS_GROWN = 1;

/** mm a year. Without end where the weather does not show it, so that no limit follows from it. */
export function usualRain({ environment }: TreeContext): number {
  return environment.site.monthlyRain?.reduce((sum, mm) => sum + mm) ?? Number.POSITIVE_INFINITY;
}

/** The most woody cover found in African savannas at a yearly rain (Sankaran et al. 2005; the line is recalled). */
export function mostWoodyCover(rain: number): number {
  return Math.max(0, 0.0014 * rain - 0.142);
}

/** Says why the trees have not grown: at the end of a leaf season, and at the end of a run in which they never did. */
export function bindSeasonCheck(context: TreeContext, rates: Rates, { length }: Calendar) {
  const { state, parameters, clock, period, space, ports, notify } = context;
  const { mass, newMass, flushes, flushIn, flushTarget, reserves, stage, daysInStage, record } = state;
  const isBare = () => mass[LEAF] === 0;
  const hasGrown = () => newMass[ROOT] > LEAST_GROWTH * mass[ROOT];

  const reasons: readonly (readonly [applies: () => boolean, text: string])[] = [
    [
      () => isBare() && flushes[0] === 0,
      `no day brought enough rain for a flush (flushRain, ${parameters.flushRain} mm), so they stayed leafless`,
    ],
    [() => isBare() && flushTarget[0] === 0, "flushLeaves gives them no leaves"],
    [() => isBare() && reserves[0] === 0, "they had no reserves to form buds"],
    [isBare, "drought or cutting took their leaves"],
    [() => rates.nitrogenFactor < 0.1, "their leaves held too little nitrogen or phosphorus"],
    [() => rates.transpirationRatio < 0.5, "their roots found no water"],
    [
      () => true,
      "their leaves were too few or too shaded, or lightUseEfficiency or shootShare leaves the roots nothing",
    ],
  ];

  // Conijn's tree belongs to no place, and trees on groundwater answer to its recharge.
  const livesOnRain = parameters.species !== "none" && parameters.tapRootDepth <= parameters.waterTableDepth;
  const mostCover = livesOnRain ? mostWoodyCover(usualRain(context)) : 1;
  const tooDense = `the crowns cover more than the ${(100 * mostCover).toFixed(0)}% that savannas reach on this rain. Drought kills no trees in the model, so a real stand would thin out. Lower density`;

  function judge(): void {
    if (allCrowns(space) > mostCover && ports.waterIsAmple[0] === 0) notify("caution", "cover-beyond-rain", tooDense);
    if (hasGrown()) record[0] = HAS_GROWN;
    const isYoung = flushIn[0] > 0 || (stage[0] === FLUSH && daysInStage[0] < YOUNG_FLUSH);
    if (hasGrown() || isYoung || clock.day - period.first < length) return;
    const reason = reasons.findIndex(([applies]) => applies());
    if (record[0] !== HAS_GROWN) record[0] = -(reason + 1);
    notify("caution", "season-without-growth", `the trees did not grow for a season: ${reasons[reason][1]}`);
  }

  function giveVerdict(): void {
    if (record[0] < 0 && !hasGrown())
      notify("serious", "tree-never-grows", `the trees never grew: ${reasons[-record[0] - 1][1]}`);
  }

  return { judge, giveVerdict };
}
