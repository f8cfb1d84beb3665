// Chapter 2.2.3 of the WNDYNAM report, which chapter 3 retains. Amounts are in kg/ha.

/** RNURS: uptake follows the supply in the soil, not the plant's need. */
export function uptakeRate(soilNitrogen: number, uptakeTime: number, maxUptake: number): number {
  return Math.min(soilNitrogen / uptakeTime, maxUptake);
}

/** MONRT and MONSH: the nitrogen that an organ can give up. */
export function mobileNitrogen(nitrogen: number, mass: number, minConcentration: number): number {
  return Math.max(0, nitrogen - minConcentration * mass);
}

/** NDEMRS: growing shoots draw towards their optimum on what the roots can spare, and return any excess. */
export function flowToShoots(
  optimum: number,
  shootNitrogen: number,
  mobileInRoots: number,
  redistributionTime: number,
): number {
  return Math.min((optimum - shootNitrogen) / redistributionTime, mobileInRoots);
}
