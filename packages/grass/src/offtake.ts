import { optional, type StepPorts } from "@parkland/coupler";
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

/** Books what is grazed, cut and burnt of a patch's shoots today, and returns the share that is left standing. */
export function bookOfftake(
  ports: StepPorts<typeof offtakeStep>,
  patch: number,
  shoot: number,
  shootNitrogen: number,
): number {
  const harvested = ports.harvestShare[patch];
  const burnt = (1 - harvested) * ports.fireShare[0];
  ports.forage[patch] = harvested * shoot;
  ports.forageNitrogen[patch] = harvested * shootNitrogen;
  ports.burnt[patch] = burnt * shoot;
  ports.burntNitrogen[patch] = burnt * shootNitrogen;
  return (1 - harvested) * (1 - ports.fireShare[0]);
}
