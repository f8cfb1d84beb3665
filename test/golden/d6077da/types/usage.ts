// What the generated programs beside this one miss, as it rests on inferred types.
import { type Words, wordsIn } from "@parkland/charts";
import type { Column, Notice } from "@parkland/coupler";
import type { ManagementEvent, Order } from "@parkland/management";
import { findModel, type Model, preview, simulate, streamRun, sumBy } from "@parkland/models";
import { defineComponent, grassShoot, rain } from "@parkland/quantities";
import { map } from "rxjs";

export const labelOf = (column: Column): string => column.label.toUpperCase();
export const entryOf = (column: Column): { label: string } => column;
export const undated: ManagementEvent = { kind: "cutting", date: undefined, when: "grassShoot > 900" };
export const labels: string[] = preview({ model: "cropland" }).yearly.map(({ label }) => label);
export const isRuled = (event: ManagementEvent): boolean => event.date === undefined && event.when !== undefined;
export const model: Model = { ...findModel("cropland"), id: "mine", kind: "own" };
export const notice: Notice = { level: "caution", code: "my-own", message: "Mind this" };
export const said = (words: Words = wordsIn("fr")): string[] => simulate({ model: "cropland" }).notices.map(words.notice);
export const label: string = wordsIn("fr").label(preview({ model: "cropland" }).daily[0]);

const cut: Order = { kind: "cutting", stubble: 300 };
const live = streamRun({ model: "sahel", years: 1 });
live.watch(rain).pipe(sumBy("year")).subscribe(({ value }) => value.toFixed(1));
live.steer(live.watch(grassShoot).pipe(map(() => cut))).finish().then(({ years }) => years[0].forage.toFixed(0));

export const gauge = defineComponent({
  id: "gauge",
  slot: "management",
  description: "Tells of rain",
  parameters: {},
  state: {},
  steps: { watch: { reads: { rain } } },
  create: ({ ports, notify }) => ({
    watch() {
      if (ports.rain[0] > 0) notify("note", "it-rains", "It rains");
    },
  }),
});
