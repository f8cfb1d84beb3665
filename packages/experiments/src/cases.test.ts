import { dayNumber } from "@parkland/coupler";
import { models, resolveScenario, run, simulate } from "@parkland/models";
import { expect, it } from "vitest";
import { withChanges } from "./changes.ts";
import { evaluate } from "./evaluate.ts";
import { acceptedPart, adjustablesOf, around, between, changesAt, findAdjustable, valueAt } from "./factors.ts";

const recafs = { model: "recafs" };

it("swaps before it sets, and ignores the values of a slot that the case empties", () => {
  const changes = { "tree.density": 30, tree: "parkland-tree" };
  expect(withChanges({ ...recafs, tree: "none" }, changes).tree).toEqual({ use: "parkland-tree", density: 30 });
  expect(withChanges(recafs, { ...changes, tree: "none" }).tree).toBe("none");
});

it("lets a length replace the scenario's last day", () => {
  const { scenario } = resolveScenario(withChanges({ ...recafs, from: "2003-01-01", to: "2020-12-31" }, { years: 2 }));
  expect([scenario.from, scenario.to]).toEqual(["2003-01-01", "2004-12-31"]);
});

it("averages whole years only, after those skipped", () => {
  const scenario = { ...recafs, from: "2001-07-01", to: "2004-03-01" };
  const { years } = simulate(scenario);
  const means = (skipYears) => evaluate(scenario, {}, { keep: "means", skipYears });
  expect(means(0)).toMatchObject({ yearsAveraged: 2, means: { rain: (years[1].rain + years[2].rain) / 2 } });
  expect(means(2).means.rain).toBe(years[2].rain);
  const problem = expect.objectContaining({ values: { skipped: 4, years: 4 } });
  expect(means(4)).toEqual({ error: expect.stringContaining("Skip fewer"), problem, refused: true });
});

it("probes the same daily values that a run writes", async () => {
  const scenario = { ...recafs, years: 1 };
  const events = [];
  await run(scenario, { daily: true }).forEach((event) => void events.push(event));
  const column = events[0].dailyColumns.findIndex(({ name }) => name === "grassShoot");
  const expected = ["2001-08-30", "2001-08-20"].map((day) => events.find(({ date }) => date === day).values[column]);
  const probes = [dayNumber(2001, 8, 30), dayNumber(2001, 8, 20)].map((day) => [day, "grassShoot"]);
  expect(expected[0]).toBeGreaterThan(expected[1]);
  expect(evaluate(scenario, {}, { keep: "probes", step: "daily", probes }).probed).toEqual(expected);
});

it.each(models.map(({ id }) => id))("keeps every numeric parameter of %s within its declared range", (model) => {
  const factors = adjustablesOf({ model }).flatMap((parameter) => around(parameter, 1) ?? []);
  expect(factors.length).toBeGreaterThan(10);
  for (const position of [0, 1]) {
    const point = factors.map(() => position);
    expect(() => resolveScenario(withChanges({ model }, changesAt(factors, point)))).not.toThrow();
  }
});

it("multiplies a table as a whole, and shares a range of whole numbers out evenly", () => {
  const all = adjustablesOf({ ...recafs, tree: { leafShare: [[0, 0.25]] } });
  const table = findAdjustable(all, "tree.leafShare");
  expect(changesAt([between(table, 1, 2)], [1])).toEqual({ "tree.leafShare": [[0, 0.5]] });
  expect(() => between(table, 1, 5)).toThrow("between 0 and 4");
  const days = between(findAdjustable(all, "grass.lastEmergenceDay"), 200, 202);
  expect([0, 0.33, 0.34, 0.66, 0.67, 1].map((at) => valueAt(days, at))).toEqual([200, 200, 201, 201, 202, 202]);
});

it("leaves out a table that must end at 1, and keeps a range that the model accepts", () => {
  const scenario = { model: "dynamite" };
  const spread = (path) => around(findAdjustable(adjustablesOf(scenario), path), 0.1);
  expect(acceptedPart(spread("tree.uptakeProfile"), scenario, {})).toBeUndefined();
  expect(acceptedPart(spread("tree.transpirationRatio"), scenario, {})).toMatchObject({ min: 270, max: 330 });
});
