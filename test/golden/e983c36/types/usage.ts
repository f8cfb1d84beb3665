// What the generated programs beside this one miss, as it rests on inferred types.
import { parameter } from "@parkland/coupler";
import type { ManagementEvent } from "@parkland/management";
import { findComponent, run, simulate, startRun, type Year } from "@parkland/models";
import { defineComponent, rain } from "@parkland/quantities";
import { fourPool } from "@parkland/soil-nutrients";
import { assertConforms } from "@parkland/testkit";

export const dateOf = (event: ManagementEvent): string => event.date; // reading ManagementEvent
export const stops: number = fourPool.parameters.decompositionStops.value;
export const id: string = findComponent("grass", "annual-grass").id;
export const rainOf = (year: Year): number => year.rain + year.grassPeakShoot + year.forage;
export const years: readonly Year[] = simulate({ model: "recafs", years: 1, tree: { density: 5 } }).years;
export const date: string = startRun({ model: "sahel" }).advanceTo("2001-06-01").snapshot().date;
run({ model: "sahel" }, { daily: true }).subscribe((event) => event.type === "start" && event.dailyColumns[0].unit.length);

const gauge = defineComponent({
  id: "gauge",
  slot: "management",
  description: "Warns of a storm",
  parameters: { storm: parameter.number({ value: 50, unit: "mm", range: [0, 500], from: "setting", description: "A storm" }) },
  state: { seen: { description: "Storms seen", unit: "-", shape: "field" } },
  steps: { watch: { reads: { rain } } },
  create: ({ ports, parameters, state, warn }) => ({
    watch() {
      if (ports.rain[0] > parameters.storm && state.seen[0]++ === 0) warn("A storm");
    },
  }),
});
assertConforms(gauge);
