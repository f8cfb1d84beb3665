/** A function whose root is wanted. `evaluate` sets both fields, so that a solve allocates nothing. */
export interface Equation {
  value: number;
  slope: number;
  evaluate(x: number): void;
}

const MOST_ITERATIONS = 100;

/**
 * Newton's method kept inside a bracket, falling back on bisection, for equations with kinks or steep walls.
 * The value must not be positive at `negativeAt` nor negative at `positiveAt`; either may be the larger.
 */
export function findRoot(
  equation: Equation,
  negativeAt: number,
  positiveAt: number,
  guess: number,
  tolerance: number,
): number {
  let below = negativeAt;
  let above = positiveAt;
  let x = (guess - below) * (guess - above) <= 0 ? guess : (below + above) / 2;
  let lastStep = 2 * Math.abs(above - below);
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    equation.evaluate(x);
    if (equation.value === 0) return x;
    if (equation.value < 0) below = x;
    else above = x;
    const newton = x - equation.value / equation.slope;
    const converges = (newton - below) * (newton - above) <= 0 && Math.abs(newton - x) <= lastStep / 2;
    const next = converges ? newton : (below + above) / 2;
    lastStep = Math.abs(next - x);
    x = next;
    if (lastStep <= tolerance) return x;
  }
  throw new RangeError(`No root was found between ${negativeAt} and ${positiveAt}.`);
}
