/** The share of the rain that a closed canopy holds in average weather: Bultot's parabola (Noij et al. 1993, Eq. III.4). */
export function baseInterception(monthRain: number, square: number, share: number): number {
  return square * monthRain + share;
}

/** Light showers are intercepted more than heavy ones (Eq. III.4). */
export function showerFactor(shower: number, meanShower: number): number {
  return (2 * meanShower) / (shower + meanShower);
}

/** Eq. III.4 and III.10. */
export function canopyCover(leafDepth: number): number {
  return 1 - Math.exp(-leafDepth);
}
