export interface QuadraturePoint {
  /** From 0 to 1. */
  readonly at: number;
  /** The weights add up to 1. */
  readonly weight: number;
}

const NEWTON_STEPS = 8;

/** The Legendre polynomial of this degree, and its slope. */
function legendre(degree: number, x: number): { value: number; slope: number } {
  let [before, value] = [1, x];
  for (let k = 2; k <= degree; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
  return { value, slope: (degree * (x * value - before)) / (x * x - 1) };
}

/** Gauss-Legendre points in rising order. They integrate polynomials of degree below twice their number exactly. */
export function gaussPoints(count: number): QuadraturePoint[] {
  return Array.from({ length: count }, (_, i) => {
    let x = -Math.cos((Math.PI * (i + 3 / 4)) / (count + 1 / 2));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(count, x);
      x -= value / slope;
    }
    return { at: (1 + x) / 2, weight: 1 / ((1 - x * x) * legendre(count, x).slope ** 2) };
  });
}
