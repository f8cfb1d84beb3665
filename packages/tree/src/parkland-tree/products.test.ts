import { FEED } from "@parkland/processes";
import { expect, it } from "vitest";
import { byDay, grow } from "./trees.fixture.ts";

it("yields shea fruit from June to August", () => {
  const fruit = byDay(grow({ species: "shea" }, { years: 1 }), "fruitYield");
  expect([fruit.findIndex((kg) => kg > 0), fruit.findLastIndex((kg) => kg > 0)]).toEqual([170, 229]);
});

it("feeds a herd its pods, and only the leaves within reach", () => {
  const { cells, columns } = grow({ species: "balanites" }, { years: 1, given: { feedShare: 1 } });
  const isEaten = (kind) => cells.daily.eatenDryMatter.map((day) => day[kind] > 0);
  const browsed = isEaten(FEED.browse);
  expect([browsed.includes(true), isEaten(FEED.pods).includes(true)]).toEqual([true, true]);
  // The first day takes all within reach, and no later one bites deeper.
  const leaves = columns.treeLeaves.filter((_, day) => browsed[day]);
  expect(Math.min(...leaves) / leaves[0]).toBeGreaterThan(0.98);
});
