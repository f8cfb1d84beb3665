import { parklandTree } from "@parkland/tree";
import { expect, test } from "vitest";
import { startRun } from "./index.ts";
import { watchTrees } from "./tree-scene.ts";

test("a user's tree that owns patches is drawn without an outline of its own", () => {
  const components = { own: { ...parklandTree, id: "own", outline: undefined } };
  const run = startRun({ model: "recafs", years: 1, grass: "none", tree: "own" }, { components });
  const trees = watchTrees(run);
  while (run.simulation.clock.day < run.period.last) {
    run.simulation.advance();
    trees.add();
  }
  const [{ rings }] = trees.scenes();
  expect(rings.map(({ patch }) => patch)).toEqual(["crown", "rootZone", "open"]);
  expect(Math.PI * rings[2].reach ** 2).toBeCloseTo(10_000 / 10, 6);
});
