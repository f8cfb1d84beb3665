import { runAlone } from "@parkland/testkit";
import { describe, expect, it } from "vitest";
import { hydraulicTree } from "./index.ts";

const noticeOf = (parameters, code) =>
  runAlone(hydraulicTree, { parameters, years: 1, given: { minTemperature: 10, maxTemperature: 20 } }).notices.find(
    (notice) => notice.code === code,
  );

it("says when it is never warm enough to grow", () => {
  expect(noticeOf({ leafingTemperature: 30 }, "tree-never-grows")).toMatchObject({
    level: "serious",
    message: expect.stringMatching(/never warm enough/),
    values: { topic: "plants-fail" },
  });
});

it("cautions that its stomata ignore a change of CO₂", () => {
  const under = (parameters) => noticeOf(parameters, "stomata-ignore-co2")?.level;
  expect([under({}), under({ carbonDioxide: 700 })]).toEqual([undefined, "caution"]);
});

describe("cutting", () => {
  const cut = (kind, share, removed) => {
    const events = { [kind]: { "01-05": share }, woodExportShare: removed, branchExportShare: removed };
    const given = { minTemperature: 0, maxTemperature: 5, ...events };
    return runAlone(hydraulicTree, { parameters: { initialBiomass: 10 }, days: 10, given }).years[0];
  };
  const store = 0.1 * 8 * Math.exp(-0.03 * 8) * 1e4;

  it("fells a share, and takes away what stood above the ground", () => {
    const year = cut("fellingShare", 0.5, 1);
    expect(year.treeWood / 50_000).toBeCloseTo(1, 2);
    expect(year.timber / (0.5 * 0.8 * (100_000 + store))).toBeCloseTo(1, 2);
  });

  it("starts anew after a clear-cut", () => {
    expect(cut("fellingShare", 1, 0).treeWood).toBeCloseTo(2000, 6);
  });

  it("prunes branches alone", () => {
    expect(cut("pruningShare", 1, 1).treeWood / 100_000).toBeCloseTo(1 - 0.8 * 0.6, 2);
  });
});
