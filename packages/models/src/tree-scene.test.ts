import { parklandTree } from "@parkland/tree";
import { expect, test } from "vitest";
import { startRun } from "./index.ts";
import { watchTrees } from "./tree-scene.ts";

function sceneOf(outline) {
  const components = { own: { ...parklandTree, id: "own", outline } };
  const run = startRun({ model: "recafs", years: 1, grass: "none", tree: "own" }, { components });
  const trees = watchTrees(run);
  while (run.simulation.clock.day < run.period.last) {
    run.simulation.advance();
    trees.add();
  }
  return trees.scenes()[0];
}

test("a user's tree that owns patches is drawn without an outline of its own", () => {
  const { rings } = sceneOf(undefined);
  expect(rings.map(({ patch }) => patch)).toEqual(["crown", "rootZone", "open"]);
  expect(Math.PI * rings[2].reach ** 2).toBeCloseTo(10_000 / 10, 6);
});

test("one that declares an outline is drawn by that", () => {
  const draw = () => ({ height: 7, crownBase: 2, rings: [{ patch: 2, reach: 30 }] });
  expect(sceneOf({ reads: [], draw })).toMatchObject({ height: 7, rings: [{ patch: "open", reach: 30 }] });
});
