import { expect, test } from "vitest";
import { Straw } from "./straw.ts";

test("straw tells a context that a program made itself a level, a code and a sentence", () => {
  const told = [];
  const context = {
    parameters: { standingStraw: false, strawDigestibility: [[0, 0.5]] },
    state: {},
    ports: { litter: new Float64Array(4) },
    linked: { feedShare: true },
    space: { patches: 1 },
    notify: (level, code, message) => told.push(level, code, message),
  };
  new Straw(context, {});
  expect(told).toEqual(["caution", "no-standing-straw", expect.stringMatching(/^dead shoots/)]);
});
