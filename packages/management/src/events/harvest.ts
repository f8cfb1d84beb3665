import type { Space, Values } from "@parkland/coupler";
import { RIPE } from "@parkland/quantities";
import type { ManagementEvent } from "./kinds.ts";

/**
 * Adds one grazing or cut to the share taken from each patch. It acts on what the day's earlier events left.
 * A share may differ before and after ripening (WNDYNAM, 3.1.5). An amount is per hectare of field, and comes from
 * the patches in proportion to what stands above the stubble. Returns whether anything does.
 */
export function addHarvest(
  taken: Float64Array,
  event: ManagementEvent,
  shoot: Values,
  stage: Values,
  { patches, areas }: Space,
): boolean {
  const { share = 0, ripeShare = share, amount, stubble = 0 } = event;
  let offered = 0;
  for (let patch = 0; patch < patches; patch++)
    offered += areas[patch] * Math.max(0, shoot[patch] * (1 - taken[patch]) - stubble);
  if (offered === 0) return false;
  for (let patch = 0; patch < patches; patch++) {
    const standing = shoot[patch] * (1 - taken[patch]);
    const spare = standing - stubble;
    if (spare <= 0) continue;
    const wanted =
      amount === undefined ? standing * (stage[patch] >= RIPE ? ripeShare : share) : (amount * spare) / offered;
    taken[patch] = Math.min(1, taken[patch] + Math.min(wanted, spare) / shoot[patch]);
  }
  return true;
}
