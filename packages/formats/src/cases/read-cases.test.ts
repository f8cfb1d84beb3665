import { expect, test } from "vitest";
import { readCases } from "./read-cases.ts";

test.each([
  ["Name,Tree.Density,Remarks\nopen,10,near the well", [{ name: "open", "tree.density": 10 }]],
  ["# A note\nname,seed\n#3 north plot,1\nmean,", [{ name: "#3 north plot", seed: 1 }, { name: "mean" }]],
  ["nom;tree;tree.density\n1;none;12,5", [{ name: "1", tree: "none", "tree.density": 12.5 }]],
  [
    "weather.files\nwx/north.csv\nwx/south.csv",
    [{ "weather.files": "wx/north.csv" }, { "weather.files": "wx/south.csv" }],
  ],
  ['grass.leafShare\n"[1, 2]"\n"[3, 4]"', [{ "grass.leafShare": [1, 2] }, { "grass.leafShare": [3, 4] }]],
])("reads %j", async (text, levels) => {
  expect((await readCases({ name: "cases.csv", bytes: new TextEncoder().encode(text) })).levels).toEqual(levels);
});

test.each([
  ['{"type":"FeatureCollection","features":[]}', /is GeoJSON.*name,site.place/],
  ['[{"name":"a","seed":1}]', /is JSON, not a table/],
])("names the kind of %s", async (text, message) => {
  await expect(readCases({ name: "cases", bytes: new TextEncoder().encode(text) })).rejects.toThrow(message);
});
