import { ramp } from "@parkland/numerics";

/** Share of the rain on a crown that falls straight through (Conijn 1995, Eq. 3.11). */
export function directThroughfallFraction(canopyDepth: number, closedAt: number): number {
  return Math.max(0, 1 - canopyDepth / closedAt);
}

/** Share of the rain that hits leaves and branches and is held there (Conijn 1995, Fig. 3.6). */
export function interceptedFraction(rain: number, lightShower: number, heavyShower: number, minimum: number): number {
  return 1 - (1 - minimum) * ramp(rain, lightShower, heavyShower);
}
