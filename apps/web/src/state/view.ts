import { signal } from "@preact/signals";

export const TABS = {
  years: "Year by year",
  seasons: "Seasons",
  budgets: "Budgets",
  table: "Table",
  components: "Components",
  weather: "Weather",
} as const;

export type Tab = keyof typeof TABS;

export const tab = signal<Tab>("years");

/** The year shown day by day. Undefined is the last whole one. */
export const chosenYear = signal<number | "all" | undefined>(undefined);

/** A narrow screen has room for only one of the two. */
export const pane = signal<"results" | "settings">("results");
