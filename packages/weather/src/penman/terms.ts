// Penman's equation with the constants of SUCROS2 (van Laar et al. 1997), to which Conijn (1995) refers.
import { clamp } from "@parkland/numerics";

/** kPa/K. */
const PSYCHROMETER_CONSTANT = 0.067;
/** MJ/kg. */
const LATENT_HEAT = 2.4;
/** MJ/m²/d/K⁴. */
const STEFAN_BOLTZMANN = 4.897e-9;
const FREEZING_POINT = 273;
const MAGNUS = { atFreezing: 0.611, a: 17.4, b: 239 };
/** Net emissivity against the root of the vapour pressure in hPa. */
const BRUNT = { dry: 0.56, slope: 0.079, hectopascalsPerKpa: 10 };
/** Atmospheric transmission under full cloud, and what a clear sky adds. */
const ANGSTROM = { a: 0.25, b: 0.45 };
const OVERCAST_LONGWAVE_SHARE = 0.1;
/** mm/d/kPa, and s/m. */
const WIND_FUNCTION = { still: 2.63, perSpeed: 0.54 };

/** kPa at a temperature in °C. */
export function saturatedVapourPressure(temperature: number): number {
  return MAGNUS.atFreezing * Math.exp((MAGNUS.a * temperature) / (temperature + MAGNUS.b));
}

/** Δ/(Δ + γ): the weight of radiation in Penman's equation (Conijn 1995, Eq. 3.9b). */
export function radiationWeight(temperature: number, saturatedPressure: number): number {
  const slope = (MAGNUS.a * MAGNUS.b * saturatedPressure) / ((temperature + MAGNUS.b) * (temperature + MAGNUS.b));
  return slope / (slope + PSYCHROMETER_CONSTANT);
}

/** MJ/m²/d. */
export function longwaveLoss(temperature: number, vapourPressure: number, atmosphericTransmission: number): number {
  const kelvinSquared = (temperature + FREEZING_POINT) * (temperature + FREEZING_POINT);
  const emissivity = BRUNT.dry - BRUNT.slope * Math.sqrt(BRUNT.hectopascalsPerKpa * vapourPressure);
  const clearness = clamp((atmosphericTransmission - ANGSTROM.a) / ANGSTROM.b);
  return (
    STEFAN_BOLTZMANN *
    kelvinSquared *
    kelvinSquared *
    emissivity *
    (OVERCAST_LONGWAVE_SHARE + (1 - OVERCAST_LONGWAVE_SHARE) * clearness)
  );
}

/** Net radiation as the mm/d that it could evaporate. */
export function netRadiation(shortwave: number, albedo: number, longwaveLoss: number): number {
  return ((1 - albedo) * shortwave - longwaveLoss) / LATENT_HEAT;
}

/** The drying power of the air, in mm/d. */
export function dryingPower(vapourPressureDeficit: number, wind: number): number {
  return WIND_FUNCTION.still * (1 + WIND_FUNCTION.perSpeed * wind) * vapourPressureDeficit;
}
