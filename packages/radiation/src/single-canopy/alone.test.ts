import { runAlone } from "@parkland/testkit";
import { expect, it } from "vitest";
import { singleCanopy } from "./index.ts";

it("dims every patch alike, and gives the tree only what its leaves stop", () => {
  const given = { treeLeafDepth: 1.5, treeWoodDepth: 0.5 };
  const { cells, daily } = runAlone(singleCanopy, { days: 1, given, patches: { crown: 0.2, open: 0.8 } });
  expect(cells.daily.lightTransmission[0]).toEqual([Math.exp(-2), Math.exp(-2)]);
  expect(daily.treeLightShare[0]).toBeCloseTo(0.75 * (1 - Math.exp(-2)), 12);
});
