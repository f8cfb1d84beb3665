import fc from "fast-check";
import { expect, it } from "vitest";
import { Crowns } from "./absorption.ts";

function absorb(stands) {
  const crowns = new Crowns(stands.length);
  for (const [i, [top, base, depth]] of stands.entries()) crowns.place(i, top, base, depth);
  return { transmitted: crowns.absorb(), shares: [...crowns.absorbed] };
}

it("gives overlapping crowns the shares computed from the equations", () => {
  const { shares } = absorb([
    [20, 10, 0.5 * 3],
    [14, 7, 0.5 * 2],
  ]);
  expect(shares[0]).toBeCloseTo(0.7371, 4);
  expect(shares[1]).toBeCloseTo(0.1808, 4);
});

it("lets a bare crown darken nothing", () => {
  expect(
    absorb([
      [20, 10, 0],
      [4, 2, 1],
    ]).shares,
  ).toEqual([0, expect.closeTo(1 - Math.exp(-1), 12)]);
});

it("absorbs as much as one canopy, however many crowns there are and in whatever order", () => {
  const tenths = (max) => fc.integer({ min: 0, max }).map((value) => value / 10);
  fc.assert(
    fc.property(fc.array(fc.tuple(tenths(30), tenths(30), tenths(20)), { maxLength: 6 }), (stands) => {
      const { transmitted, shares } = absorb(stands);
      expect(transmitted).toBeCloseTo(Math.exp(-stands.reduce((sum, [, , depth]) => sum + depth, 0)), 10);
      expect(shares.reduce((sum, share) => sum + share, transmitted)).toBeCloseTo(1, 12);
      expect(absorb(stands.toReversed()).shares.toReversed()).toEqual(shares.map((share) => expect.closeTo(share, 12)));
    }),
    { seed: 1 },
  );
});
