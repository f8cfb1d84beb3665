import { Table } from "@parkland/numerics";
import { nextStressDays } from "@parkland/processes";
import { notice } from "../../words/en.ts";
import { bindFullLeaves } from "../crown/full-crown.ts";
import type { TreeContext } from "../declaration.ts";
import { LEAF, type Rates } from "../shared.ts";
import { type Calendar, CLOSES, OPENS } from "./calendar.ts";
import { FLUSH, GROWTH, LEAF_FALL, LEAFLESS } from "./declaration.ts";
import { bindSeasonCheck } from "./season-check.ts";

const DAYS_FROM_RAIN_TO_FLUSH = 3;
/** Estimated. */
const DAYS_FROM_CUT_TO_FLUSH = 14;

/** The leaves' calendar, and their death by season and by drought (Conijn 1995, 3.6.1.1 and 3.6.1.3). */
export function bindPhenology(context: TreeContext, rates: Rates, calendar: Calendar) {
  const { ports, state, parameters, clock, period, notify } = context;
  const { flushRain, longestFlush, budShare, stressThreshold, droughtLeafFallAt } = parameters;
  const { stage, daysInStage, flushIn, flushes, flushTarget, stressDays, mass } = state;
  const isEvergreen = parameters.leafHabit === "evergreen";
  const waitsForRain = parameters.flushTrigger === "rain";
  /** The stage from which a new season can start a flush while leaves remain. */
  const flushesInLeaf = isEvergreen ? GROWTH : calendar.followsRain ? LEAF_FALL : LEAFLESS;
  const steadyShedding = isEvergreen ? 1 / parameters.leafLifespan : 0;
  const fullLeaves = bindFullLeaves(context);
  const seasons = bindSeasonCheck(context, rates, calendar);
  const leafFallRate = new Table(parameters.leafFallRate);
  const droughtDeathRate = new Table(parameters.droughtDeathRate);

  function enter(next: number): void {
    stage[0] = next;
    daysInStage[0] = 0;
  }

  function isTimeToFlush(inSeason: boolean): boolean {
    if (flushIn[0] > 0) return --flushIn[0] === 0;
    if (!inSeason) return false;
    if (!waitsForRain || ports.waterIsAmple[0] > 0) return flushes[0] === 0;
    if (ports.rain[0] >= flushRain) flushIn[0] = DAYS_FROM_RAIN_TO_FLUSH;
    return false;
  }

  return {
    /** Enters the stage that the date, the rain or the drought so far calls for. */
    startDay(): void {
      const inSeason = calendar.inSeason[clock.dayOfYear] === 1;
      const turn = calendar.turns[clock.dayOfYear];
      if (turn === CLOSES) seasons.judge();
      if (clock.day === period.last) seasons.giveVerdict();
      if (turn === OPENS) {
        flushes[0] = 0;
        state.newMass.fill(0);
        state.newNitrogen.fill(0);
      }
      const mayFlush = stage[0] === LEAFLESS || (stage[0] === flushesInLeaf && flushes[0] === 0);
      if (mayFlush && isTimeToFlush(inSeason)) {
        enter(FLUSH);
        flushes[0]++;
        flushTarget[0] = fullLeaves();
      } else if (!isEvergreen && (stage[0] === FLUSH || stage[0] === GROWTH)) {
        if (!inSeason || droughtDeathRate.at(stressDays[0]) >= droughtLeafFallAt) enter(LEAF_FALL);
      }
    },

    /** The share of the leaves and fruit that dies today. */
    leafDeath(): number {
      const seasonal = stage[0] === LEAF_FALL ? leafFallRate.at(daysInStage[0]) : steadyShedding;
      const drought = droughtDeathRate.at(stressDays[0]);
      // An evergreen that drought has cut back to less than its buds drops the rest, and can then flush anew.
      if (isEvergreen && drought > 0 && mass[LEAF] < budShare * flushTarget[0]) return 1;
      return Math.min(1, seasonal + drought);
    },

    /** Trees that a cut has left bare in their season sprout again from their reserves. */
    resprout(): void {
      if (mass[LEAF] === 0 && (isEvergreen || calendar.inSeason[clock.dayOfYear]) && stage[0] !== LEAFLESS)
        flushIn[0] = DAYS_FROM_CUT_TO_FLUSH;
    },

    /** Leaves a stage that the day's growth has completed. */
    endDay(): void {
      if (stage[0] === LEAFLESS) return;
      daysInStage[0]++;
      if (rates.waterDemand > 0)
        stressDays[0] = nextStressDays(stressDays[0], rates.transpirationRatio, stressThreshold);
      if (mass[LEAF] === 0) {
        if (stage[0] === FLUSH && state.reserves[0] === 0) notify(notice("no-reserves", { topic: "plants-fail" }));
        enter(LEAFLESS);
        stressDays[0] = 0;
      } else if (stage[0] === FLUSH) {
        const isFull = mass[LEAF] >= flushTarget[0] * (1 - rates.death[LEAF]) * (1 - 1e-12);
        if (isFull || state.reserves[0] === 0 || daysInStage[0] >= longestFlush) enter(GROWTH);
      }
    },
  };
}
