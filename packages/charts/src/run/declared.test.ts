import { defineQuantity } from "@parkland/coupler";
import { defineComponent } from "@parkland/quantities";
import { expect, test } from "vitest";
import { answerOf, keyFigures, mainChart, seasonCharts, yearlyCharts, yearlyTable } from "../index.ts";
import { record } from "./results.fixture.ts";

const honey = defineQuantity({
  name: "honey",
  description: "Honey taken from the hives",
  unit: "kg/ha/d",
  shape: "field",
  kind: "flux",
  report: {
    daily: "honey",
    yearly: { honey: "sum" },
    charts: [
      { title: "Taken from the field", yearly: "honey", rank: -1 },
      { title: "The hives", place: 999 },
    ],
    headline: { rank: 1, role: "yield", answer: { rank: 1, says: "The hives give {amount} kg/ha{often}" } },
  },
});

const hives = defineComponent({
  id: "hives",
  slot: "herd",
  description: "Bees",
  parameters: {},
  state: {},
  steps: { gather: { writes: { honey } } },
  create: ({ ports }) => ({ gather: () => ports.honey.fill(1) }),
});

test("a new output is drawn, tabled and given as the answer, by its declaration alone", async () => {
  const { results } = await record({ model: "sahel", years: 3, herd: { use: "hives" } }, 2, { components: { hives } });
  expect(answerOf(results)).toMatch(/^The hives give 365 kg\/ha a year, as the mean of 3 years/);
  expect(mainChart(results)[0].title).toBe("Honey");
  expect(keyFigures(results)[1]).toMatchObject({ label: "Honey", value: 365 });
  expect(yearlyTable(results).headings).toContain("Honey (kg/ha)");
  const { legend } = yearlyCharts([results]).find(({ title }) => title === "Taken from the field");
  expect(legend.map(({ label }) => label).slice(0, 2)).toEqual(["Honey", "Grazed or cut"]);
  expect(seasonCharts([results]).at(-1).title).toBe("The hives");
});

test("a column that declares nothing is shown as the usual one of its name is", async () => {
  const { results } = await record({ model: "sahel", years: 1 });
  const bare = (columns) => columns.map(({ charts, headline, ...column }) => column);
  const { dailyColumns, yearlyColumns } = results.start;
  const start = { ...results.start, dailyColumns: bare(dailyColumns), yearlyColumns: bare(yearlyColumns) };
  const shown = (run) => [answerOf(run), ...[...yearlyCharts([run]), ...seasonCharts([run])].map(({ title }) => title)];
  expect(shown({ ...results, start })).toEqual(shown(results));
  expect(shown(results)).toEqual(expect.arrayContaining(["Grass at its peak", "Grass biomass"]));
});
