// Flow between the root zone and what lies below it, in mm/d and positive downward.

/** m. Keeps the gradient finite when the water table stands at the surface. */
const LEAST_HEIGHT = 1e-3;

/** Of the root zone's middle above the water table; where the table lies within the zone, of its unsaturated part's middle. */
export function heightAboveWaterTable(depth: number, rootZoneDepth: number): number {
  return Math.max(LEAST_HEIGHT, depth - Math.min(depth, rootZoneDepth) / 2);
}

/**
 * Darcy's law (Brolsma et al. 2010, Eq. 3.2), which may not carry the root zone past equilibrium in one day.
 * @param surplus mm above the equilibrium of Eq. 3.3.
 */
export function exchangeWithGroundwater(
  conductivity: number,
  suction: number,
  height: number,
  surplus: number,
): number {
  const flow = (conductivity * (height - suction)) / height;
  return Math.abs(flow) < Math.abs(surplus) ? flow : surplus;
}

/**
 * Without a water table (Brolsma et al. 2010, 3.3.2).
 * @param surplus mm above field capacity.
 */
export function freeDrainage(conductivity: number, surplus: number): number {
  return Math.max(0, Math.min(conductivity, surplus));
}
