// WNDYNAM (CABO, about 1991), 3.1.4. Water is in mm above air dry, and a front is given as the capacity above it.

/** GWDBF1: the front moves with the rain that neither the air nor the wetted soil has room for. */
export function frontAdvance(infiltration: number, demand: number, capacity: number, water: number): number {
  return Math.max(0, infiltration - demand - (capacity - water));
}

/** DTF: after flowering, water above field capacity sinks into the lower compartment. */
export function downwardTransport(water: number, capacity: number): number {
  return Math.max(0, water - capacity);
}

/** ETRS and ETDS: the soil dries to wilting point while the grass grows, and to air dry once it is ripe. */
export function evapotranspiration(demand: number, water: number, boundWater: number, isDrySeason: boolean): number {
  return Math.min(demand, Math.max(0, isDrySeason ? water : water - boundWater));
}
