import { expect, it } from "vitest";
import { Grid } from "./grid.ts";
import { LandEquivalent } from "./land-equivalent.ts";
import { expandRange, splitValues } from "./values.ts";

const axis = (path, ...values) => ({ paths: [path], levels: values.map((value) => ({ [path]: value })) });

it("splits values at commas outside brackets and quotes", () => {
  expect(splitValues(`1, [2,[3,4]],{a: 1, b: "]"},"x,y",N'Guigmi.csv,b`)).toEqual([
    "1",
    "[2,[3,4]]",
    '{a: 1, b: "]"}',
    '"x,y"',
    "N'Guigmi.csv",
    "b",
  ]);
});

it("expands ranges without rounding noise, and refuses unclear ones", () => {
  expect(expandRange("1:3")).toEqual([1, 2, 3]);
  expect(expandRange("-0.3:0.3:0.1")).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(expandRange("C:\\rain.csv")).toBeUndefined();
  for (const text of ["0.5:1.5", "5:1", "1:5:0", "5:5:50", "1:2:3:4", "1:1e12"])
    expect(() => expandRange(text), text).toThrow(`The range ${text}`);
});

it("makes every combination once, the last axis fastest", () => {
  const grid = new Grid([axis("tree.density", 5, 10), axis("seed", 1, 2, 3)]);
  const cases = Array.from({ length: grid.size }, (_, id) => Object.values(grid.at(id)).join("/"));
  expect(cases).toEqual(["5/1", "5/2", "5/3", "10/1", "10/2", "10/3"]);
  expect(() => new Grid([axis("seed", 1), axis("seed", 2)])).toThrow("varied twice");
  expect(() => new Grid([axis("seeds", 1)])).toThrow('Did you mean "seed"');
});

it("holds a mixture against the best pure tree stand on the same site", () => {
  const land = new LandEquivalent();
  const means = { production: 700, "production.grass": 600, soleGrassProduction: 800, soleTreeProduction: 100 };
  land.add({ "tree.density": 5, seed: 1 }, means);
  land.add({ "tree.density": 50, seed: 1 }, { soleTreeProduction: 200 });
  land.add({ "tree.density": 50, seed: 2 }, { soleTreeProduction: 900 });
  expect(land.ratios({ "tree.density": 5, seed: 1 }, means).landEquivalentRatio).toBe(600 / 800 + 100 / 200);
  expect(land.ratios({ "tree.density": 5, seed: 1 }, { ...means, soleGrassProduction: 0 })).toEqual({});
});
