import { InputError } from "@parkland/coupler";
import { expect, it } from "vitest";
import { grow } from "./trees.fixture.ts";

it.each([
  [{ solitaryDensity: 200 }, "tree.solitaryDensity must not exceed the density of a closed canopy (167/ha)"],
  [{ optimumNitrogenShare: 0.3 }, "tree.optimumNitrogenShare times maxLeafNitrogen must exceed"],
  [{ initialStemNitrogen: 4 }, "tree.initialStemNitrogen must not exceed"],
])("refuses %j", (parameters, message) => {
  expect(() => grow(parameters)).toThrow(message);
  expect(() => grow(parameters)).toThrow(InputError);
});

it.each([
  [{}, {}, "stayed leafless (on 2001-08-28)"],
  [{ initialReserves: 100 }, {}, "more than 1.5 times the highest level"],
  [{ initialReserves: 0, flushTrigger: "date" }, {}, "no reserves to form buds"],
  [{ rootDepth: 12 }, { layers: [4, 4] }, "the soil ends at 8 m"],
  [{}, { from: "2001-07-10" }, "the run starts after flushDay"],
])("tells of %j with %j in a year without rain", (parameters, options, message) => {
  const { notices } = grow(parameters, { years: 1, given: { rain: 0 }, ...options });
  expect(notices.map((notice) => notice.message).join("\n")).toContain(message);
});
