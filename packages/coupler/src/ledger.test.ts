import { expect, it } from "vitest";
import { SimulationError } from "./index.ts";
import { drinker, start, step, tank, tap, toys, water } from "./toys.fixture.ts";

const withTank = (replacement) => toys.map((toy) => (toy.component === tank ? replacement : toy));

it("books what crosses the boundary, and closes", () => {
  const { water } = step(start(toys), 365).balances();
  expect(water.in).toBe(3 * 365);
  // A fifth of the tank is drunk each day, so it settles at 15 mm.
  expect(water.change).toBeCloseTo(15, 9);
  expect(water.flows).toEqual({ inflow: 1095, grant: expect.closeTo(-1080, 9) });
  expect(Math.abs(water.residual)).toBeLessThan(1e-10);
});

it.each([
  [1e-6, "lost 0.000001 mm"],
  [-2, "gained 2 mm"],
])("stops at a leak of %d with the day, the component and the amount", (leak, amount) => {
  const simulation = step(start(withTank({ component: tank, parameters: { leak } })), 39);
  const attempt = () => step(simulation);
  expect(attempt).toThrow(new RegExp(`^On 2001-02-09, tank \\(tank\\) ${amount} of water`));
  expect(attempt).toThrow(SimulationError);
});

it("blames the receiver that drops what it is sent, not the sender", () => {
  const careless = { component: { ...drinker, conserves: [water] } };
  expect(() => step(start([{ component: tap }, { component: tank }, careless]), 2)).toThrow(
    /2001-01-02, drinker \(drinker\) lost 0.3 mm/,
  );
});

it.each([Number.NaN, Number.POSITIVE_INFINITY])("stops at a flow of %d", (value) => {
  const broken = { ...tap, create: ({ ports }) => ({ pour: () => ports.inflow.fill(value) }) };
  expect(() => step(start([{ component: broken }, { component: tank }]))).toThrow(
    /tank \(tank\) has a stock or flow of water that is not a finite number/,
  );
});
