import { expect, it } from "vitest";
import { byDay, grow, noticeOf } from "../trees.fixture.ts";

const within = (day, first, last) => day >= first && day <= last;

it("flushes three days after a good rain, from reserves, shrinking the crown", () => {
  const rain = ({ dayOfYear: day }) => ({ 140: 50, 160: 19 })[day] ?? (within(day, 170, 270) && day % 4 === 2 ? 25 : 0);
  // Buds take next to no light.
  const treeLightShare = ({ dayOfYear }) => (dayOfYear < 190 ? 0.001 : 0.04);
  const run = grow({}, { years: 1, given: { rain, treeLightShare } });
  const [leaves, reserves, cover] = ["treeLeaves", "treeReserves", "crownCover"].map((name) => byDay(run, name));
  expect(leaves.findIndex((mass) => mass > 0)).toBe(173);
  expect(leaves[173]).toBeCloseTo(0.05 * 60, 1);
  expect(reserves[190]).toBeLessThan(reserves[172] - 20);
  expect(cover[180]).toBeLessThan(cover[172]);
  expect(cover[300]).toBeGreaterThan(cover[172]);
});

it("keeps the leaves of a dry-season tree across New Year", () => {
  const tree = { flushTrigger: "date", flushDay: 290, leafFallDay: 110 };
  const leaves = byDay(grow(tree, { years: 2, given: { soilMoisture: 0.2 } }), "treeLeaves");
  expect([289, 365 + 230].map((day) => leaves[day])).toEqual([0, 0]);
  expect(leaves[366]).toBeGreaterThan(leaves[365]);
  expect(leaves.slice(290, 365 + 150).every((mass) => mass > 0)).toBe(true);
});

it("flushes in each of two rainy seasons", () => {
  const seasons = [
    { start: 60, end: 140 },
    { start: 270, end: 340 },
  ];
  const rain = ({ dayOfYear: day }) =>
    day % 5 === 0 && seasons.some(({ start, end }) => within(day, start, end)) ? 25 : 0;
  const leaves = byDay(grow({}, { site: { seasons }, given: { rain, soilMoisture: 0.2 } }), "treeLeaves");
  expect([leaves[365 + 110] > 30, leaves[365 + 230], leaves[365 + 315] > 30]).toEqual([true, 0, true]);
});

it.each([
  [{}, { rain: 0 }, /no day brought enough rain/],
  [{ flushLeaves: [[0, 0]] }, {}, /flushLeaves/],
  [{ lightUseEfficiency: [[0, 0]] }, {}, /lightUseEfficiency/],
])("says why a tree never grows: %j, given %j", (parameters, given, reason) => {
  expect(noticeOf(grow(parameters, { years: 2, given }), "tree-never-grows")).toMatchObject({
    level: "serious",
    message: expect.stringMatching(reason),
    values: { topic: "plants-fail" },
  });
});
