import { notice, say } from "../words/en.ts";
import type { CropContext } from "./declaration.ts";

/** Why a season gave no grain. The last three follow the order of `limitedDays`. */
export const [NONE, NO_RAIN, NO_GERMINATION, SEEDLINGS_DIED, UNRIPE, HEAT, WATER] = [0, 1, 2, 3, 4, 5, 6];

/** A crop that is not ripe after this many days is cleared. */
export const LONGEST_SEASON = 240;

const REASONS = [
  ...["no-window", "no-rain", "dry-seed", "seedlings-died", "unripe", "heat"],
  ...["water", "nitrogen", "phosphorus", "light"],
] as const;
export const LIGHT = REASONS.length - 1;

/** Tells the user of seasons without grain, and at the end of the run if there were no others. */
export function bindSetbacks({ state, notify }: CropContext) {
  const reason = (advises: boolean) => say(`setback.${REASONS[state.setback[0]]}`, { advises, days: LONGEST_SEASON });
  return {
    note(setback: number): void {
      state.setback[0] = setback;
      notify(notice(setback === UNRIPE ? "crop-unripe" : "season-lost", { reason: reason(false) }));
    },
    judgeRun(isStanding: boolean): void {
      // A run that ends before its first harvest cannot be judged.
      if (state.hasYielded[0] || (isStanding && state.setback[0] === NONE)) return;
      notify(notice("crop-never-grows", { topic: "plants-fail", reason: reason(true) }));
    },
  };
}
