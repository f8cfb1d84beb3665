import { expect, it } from "vitest";
import { grantNitrogen } from "./grant.ts";

it.each([
  ["in full when there is enough", 20, [1, 3], [6, 4]],
  ["by mass flow when even that is too much", 1.5, [1, 3], [1, 0.5]],
  ["beyond mass flow by root length", 5, [1, 3], [2.5, 2.5]],
  ["to no plant more than it asked", 9, [1, 3], [5, 4]],
  ["by the claims where a plant gives no root length", 5, [1, 0], [3.2, 1.8]],
])("grants nitrogen %s", (_, available, lengths, expected) => {
  const ports = {
    nitrogenClaims: [[6], [4]],
    massFlows: [[2], [1]],
    rootLengths: lengths.map((length) => [length]),
    nitrogenUptakes: [[0], [0]],
  };
  expect(grantNitrogen(ports, 0, available)).toBeCloseTo(expected[0] + expected[1], 12);
  expect(ports.nitrogenUptakes.flat()).toEqual(expected.map((amount) => expect.closeTo(amount, 12)));
});

it("gives a plant that claims alone all that there is, and takes back yesterday's grant to another", () => {
  const ports = {
    nitrogenClaims: [[6], [0]],
    massFlows: [[2], [0]],
    rootLengths: [[1], [3]],
    nitrogenUptakes: [[0], [9]],
  };
  expect(grantNitrogen(ports, 0, 1.5)).toBe(1.5);
  expect(ports.nitrogenUptakes.flat()).toEqual([1.5, 0]);
});
