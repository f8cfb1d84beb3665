// Sums gas exchange over a day whose course is made from daily weather. It replaces the paper's lookup table.
import { gaussPoints, NOT_YET, type QuadraturePoint } from "@parkland/numerics";
import { air } from "@parkland/processes";
import { CARBON_PER_MICROMOLE, type GasExchange } from "./gas-exchange.ts";
import type { Traits } from "./parameters/index.ts";

const HOURS = 24;
const HALF_HOURS = 48;
const GAUSS_POINTS = gaussPoints(6);
/** A parabola that is 0 at 0 and at 1, and whose mean is 1, is this times x (1 - x). */
const PARABOLA = 6;

/** Numbers per moment: its seconds, its radiation over the 24-hour mean (Eq. 3.7), and its warmth from 0 to 1 (Eq. 3.4). */
const MOMENT_SIZE = 3;

function halfHoursIn(light: number): QuadraturePoint[] {
  const sunrise = (1 - light) / 2;
  const pointAt = (_: unknown, i: number) => ({
    at: ((i + 1 / 2) / HALF_HOURS - sunrise) / light,
    weight: 1 / (HALF_HOURS * light),
  });
  return Array.from({ length: HALF_HOURS }, pointAt).filter(({ at }) => at > 0 && at < 1);
}

/** The moments at which a day with these hours of light is sampled (Brolsma et al. 2010, 3.2.2). */
export function momentsOf(dayLength: number, { daySampling, warmestAfterNoon }: Traits): number[] {
  const light = dayLength / HOURS;
  const sunrise = (1 - light) / 2;
  const moments: number[] = [];
  if (light <= 0) return moments;
  for (const { at, weight } of daySampling === "gauss" ? GAUSS_POINTS : halfHoursIn(light)) {
    const warmth = (1 - Math.cos(2 * Math.PI * (sunrise + at * light - warmestAfterNoon / HOURS))) / 2;
    moments.push(weight * light * air.secondsPerDay, (PARABOLA * at * (1 - at)) / light, warmth);
  }
  return moments;
}

export class Daylight {
  /** Set before `sum`: °C, Pa, the 24-hour mean in W/m², and the share of the day that the sun shone. */
  tmin = NOT_YET;
  tmax = NOT_YET;
  vapourPressure = NOT_YET;
  shortwave = NOT_YET;
  sunshine = NOT_YET;
  /** Set by `sum`, for a dry canopy: mm, mm and kg of carbon per m². */
  transpiration = NOT_YET;
  potentialTranspiration = NOT_YET;
  assimilation = NOT_YET;

  sum(canopy: GasExchange, moments: readonly number[]): void {
    const emissivity = air.netEmissivity(this.vapourPressure, this.sunshine);
    this.transpiration = 0;
    this.potentialTranspiration = 0;
    this.assimilation = 0;
    for (let i = 0; i < moments.length; i += MOMENT_SIZE) {
      const seconds = moments[i];
      const brightness = moments[i + 1];
      const warmth = moments[i + 2];
      canopy.temperature = this.tmin + warmth * (this.tmax - this.tmin);
      canopy.saturation = air.saturation(canopy.temperature);
      canopy.deficit = Math.max(0, canopy.saturation - this.vapourPressure);
      canopy.shortwave = brightness * this.shortwave;
      canopy.longwaveLoss = emissivity * air.blackBody(canopy.temperature);
      canopy.exchange();
      this.transpiration += seconds * canopy.transpiration;
      this.potentialTranspiration += seconds * canopy.potentialTranspiration;
      this.assimilation += seconds * canopy.assimilation * CARBON_PER_MICROMOLE;
    }
  }
}
