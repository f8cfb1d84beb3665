import { optional, type StepPorts, type Values } from "@parkland/coupler";
import {
  burntDryMatter,
  burntNitrogen,
  fireShare,
  forageDryMatter,
  forageNitrogen,
  grassHarvestShare,
} from "@parkland/quantities";

/** The ports with which a grass answers grazing, cutting and fire. Spread them into its last step. */
export const offtakeStep = {
  reads: { harvestShare: optional(grassHarvestShare), fireShare: optional(fireShare) },
  writes: { forage: forageDryMatter, forageNitrogen, burnt: burntDryMatter, burntNitrogen },
};

/**
 * Books what is grazed, cut and burnt of a patch's shoots today, and returns the share that is left standing.
 * A harvest is a share of the morning's shoots, so that an amount asked for is the amount taken.
 */
export function bookOfftake(
  ports: StepPorts<typeof offtakeStep> & { readonly standingShoot: Values },
  patch: number,
  shoot: number,
  shootNitrogen: number,
): number {
  const asked = ports.harvestShare[patch];
  const harvested =
    asked > 0 && asked < 1 && shoot > 0 ? Math.min(1, (asked * ports.standingShoot[patch]) / shoot) : asked;
  const burnt = (1 - harvested) * ports.fireShare[0];
  ports.forage[patch] = harvested * shoot;
  ports.forageNitrogen[patch] = harvested * shootNitrogen;
  ports.burnt[patch] = burnt * shoot;
  ports.burntNitrogen[patch] = burnt * shootNitrogen;
  return (1 - harvested) * (1 - ports.fireShare[0]);
}
