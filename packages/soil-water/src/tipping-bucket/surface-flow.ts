import { ramp } from "@parkland/numerics";

/** The most throughfall that can enter the soil in a day (Conijn 1995, Fig. 3.14). */
export function infiltrationCapacity(
  leafArea: number,
  fullSwardLeafArea: number,
  bare: number,
  covered: number,
): number {
  return bare + (covered - bare) * ramp(leafArea, 0, fullSwardLeafArea);
}

/** Water shed onto the field by the land around it (Conijn 1995, 3.7.3). */
export function runOnFromSurroundings(rain: number, surroundingInfiltration: number, catchmentRatio: number): number {
  return catchmentRatio * Math.max(0, rain - surroundingInfiltration);
}
