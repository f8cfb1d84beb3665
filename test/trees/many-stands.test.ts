import { simulate } from "@parkland/models";
import { parklandTree } from "@parkland/tree";
import { expect, test } from "vitest";

const stands = (use: string) =>
  ["guiera", "shea", "faidherbia", "nere"].map((species, i) => ({
    use,
    name: species,
    species,
    density: 2 + i,
    litterFall: i === 1 ? "even" : "under-crown",
  }));

test.each(["cropland", "rangeland"])("%s loses nothing by looking for a stand only on its own patches", (model) => {
  const yearsWith = (keepsToOwnPatch) => {
    const components = { stand: { ...parklandTree, id: "stand", keepsToOwnPatch } };
    return simulate({ model, years: 3, spinUp: 2, tree: stands("stand") }, { components }).years;
  };
  const confined = yearsWith(parklandTree.keepsToOwnPatch);
  expect(confined[2]["transpiration.guiera"]).toBeGreaterThan(0);
  expect(confined).toEqual(yearsWith(undefined));
});
