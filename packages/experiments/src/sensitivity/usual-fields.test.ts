import { defineQuantity } from "@parkland/coupler";
import { defineComponent } from "@parkland/quantities";
import { lastValueFrom } from "rxjs";
import { expect, test } from "vitest";
import { runSensitivity } from "./run-sensitivity.ts";

const honey = defineQuantity({
  name: "honey",
  description: "Honey taken from the hives",
  unit: "kg/ha/d",
  shape: "field",
  kind: "flux",
  report: { yearly: { honey: "sum" }, headline: { rank: 1 } },
});

const hives = defineComponent({
  id: "hives",
  slot: "herd",
  description: "Bees",
  parameters: {},
  state: {},
  steps: { gather: { writes: { honey } } },
  create: () => ({ gather() {} }),
});

test.each([
  [{ model: "cropland" }, "grainYield, treeWood, transpiration, soilCarbon"],
  [
    { model: "rangeland", tree: "parkland-tree" },
    "grassPeakShoot, treeWood, liveweightGain, transpiration, soilCarbon",
  ],
  [{ model: "sahel", herd: "hives" }, "honey, grassPeakShoot, transpiration, soilCarbon"],
])("the declared headlines of %j are analysed by default", async (scenario, expected) => {
  // No run gives a result, so each field that was chosen has its notice.
  const runner = { capacity: 1, run: async ({ ids }) => ids.map(() => ({ means: {} })) };
  const options = { runner, resources: { components: { hives } } };
  const events = runSensitivity({ ...scenario, years: 1, spinUp: 0 }, { vary: ["weather.rainFactor"] }, options);
  const { results } = await lastValueFrom(events);
  expect(results.notices.map(({ values }) => values.column).join(", ")).toBe(expected);
});
