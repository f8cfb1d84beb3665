/** Holds a value between two limits; by default between 0 and 1. */
export function clamp(value: number, min = 0, max = 1): number {
  return value < min ? min : Math.min(value, max);
}

/** 0 up to `from`, 1 from `to` on, and a straight line between. */
export function ramp(value: number, from: number, to: number): number {
  return value <= from ? 0 : value >= to ? 1 : (value - from) / (to - from);
}
