import { lastValueFrom } from "rxjs";
import { expect, it } from "vitest";
import { runSweep } from "./run-sweep.ts";

const sweep = async (vary, design = {}) =>
  (await lastValueFrom(runSweep({ model: "rangeland", years: 10 }, { vary, ...design }))).results;
const rowsOf = ({ columns, rows }) =>
  Array.from(rows(), (row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));

it("gives the risk at each rate, and the highest rate that holds its weight in four years out of five", async () => {
  const { tables, overview, charts, notices } = await sweep(
    { "herd.stockingRate": [0.8, 0, 0.02, 0.05] },
    { skipYears: 2 },
  );
  const risks = rowsOf(tables["stocking-risk"]);
  expect(risks.map((row) => row["herd.stockingRate"])).toEqual([0.02, 0.05, 0.8]);
  for (const risk of risks) {
    const years = rowsOf(tables.yearly)
      .filter((year) => year["herd.stockingRate"] === risk["herd.stockingRate"])
      .slice(2);
    expect(risk).toMatchObject({ years: 8, riskOfLoss: years.filter((year) => year.liveweightGain < 0).length / 8 });
  }
  expect(rowsOf(tables["carrying-capacity"])).toEqual([{ carryingCapacity: 0.05, lowestRateTooHigh: 0.8 }]);
  expect(JSON.stringify(overview)).toContain("Risk by stocking rate");
  expect(overview[0].rows.map((row) => row.at(-1))).toContain("STARVES");
  expect(JSON.stringify(overview)).not.toContain("probably wrong");
  expect(charts).toHaveProperty("plot-stocking-risk");
  expect(notices.map(({ code }) => code)).toContain("few-years-for-capacity");
});

it("keeps other settings apart, and claims no limit that it has not found", async () => {
  const { tables } = await sweep({ "herd.supplement": [0, 5], "herd.stockingRate": [0.8, 1] });
  expect(rowsOf(tables["carrying-capacity"])).toEqual([
    { "herd.supplement": 0, carryingCapacity: undefined, lowestRateTooHigh: 0.8 },
    { "herd.supplement": 5, carryingCapacity: 1, lowestRateTooHigh: undefined },
  ]);
});

it("counts deaths against a rate that seldom loses weight", async () => {
  const goats = { model: "rangeland", herd: { species: "goats" } };
  const { tables, answer } = (await lastValueFrom(runSweep(goats, { vary: { "herd.stockingRate": [0.05, 0.2] } })))
    .results;
  const [, heavy] = rowsOf(tables["stocking-risk"]);
  expect(heavy.riskOfLoss).toBeLessThan(0.2);
  expect(heavy.worstDeaths).toBeGreaterThan(90);
  expect(answer[0]).toContain("0.05 TLU/ha (20 ha per TLU); 0.2 is too many. Try rates between them");
});
