import fc from "fast-check";
import { expect, it } from "vitest";
import { fence, start, step, tank, tap } from "./toys.fixture.ts";

const fenced = (areas) => start([{ component: tap }, { component: tank }, { component: fence(areas) }]);
const stateOf = (simulation, name) => [...simulation.save().buffers[`state/tank/${name}`]];
const close = (values) => values.map((value) => expect.closeTo(value, 12));

it("averages what arrives with a strip of land, and leaves the giver and the counters as they were", () => {
  // After day 1 the patches hold 3, 6 and 9 mm. Day 2 adds the same again.
  const simulation = step(
    fenced([
      [0.2, 0.3, 0.5],
      [0.4, 0.1, 0.5],
    ]),
    2,
  );
  expect(stateOf(simulation, "stored")).toEqual(close([4.5 + 3, 6 + 6, 9 + 9]));
  expect(stateOf(simulation, "age")).toEqual([2, 4, 6]);
});

it("moves the outer boundary first when patches grow", () => {
  const simulation = step(
    fenced([
      [0.1, 0.1, 0.8],
      [0.3, 0.1, 0.6],
    ]),
    2,
  );
  const middle = (0.1 * 6 + 0.2 * 9) / 0.3;
  expect(stateOf(simulation, "stored")).toEqual(close([(0.1 * 3 + 0.2 * middle) / 0.3 + 3, middle + 6, 18]));
});

it("gives a patch that had no area everything from its neighbour", () => {
  const simulation = step(
    fenced([
      [0.5, 0.5, 0],
      [0.5, 0.3, 0.2],
    ]),
    2,
  );
  expect(stateOf(simulation, "stored")[2]).toBe(6 + 9);
  expect(stateOf(simulation, "age")[2]).toBe(2 + 3);
});

it("conserves mass however the boundaries jump", () => {
  const cut = fc.integer({ min: 0, max: 10 });
  const areas = fc
    .tuple(cut, cut)
    .map(([a, b]) => [Math.min(a, b) / 10, Math.abs(a - b) / 10, 1 - Math.max(a, b) / 10]);
  fc.assert(
    fc.property(fc.array(areas, { minLength: 2, maxLength: 20 }), (series) => {
      expect(Math.abs(step(fenced(series), series.length).balances().water.residual)).toBeLessThan(1e-11);
    }),
    { seed: 1 },
  );
});
