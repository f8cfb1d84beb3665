// The workbench's words, in the language of the moment. A component that calls these follows a change of language.
import { translator, wordsKnown } from "@parkland/charts";
import { type Column, formatDay } from "@parkland/coupler";
import { computed } from "@preact/signals";
import { en, enNames } from "./en.ts";
import { catalogues, language } from "./language.ts";

export { language } from "./language.ts";
export type Key = keyof typeof en;

/** The words of results, which the report shares: columns, charts, notices, numbers and dates. */
export const words = computed(() => wordsKnown(language.value));

const own = computed(() => translator(catalogues, language.value));

export const t = (key: Key, values?: Readonly<Record<string, string | number>>): string => own.value(key, values);

export const isKey = (text: string): text is Key => Object.hasOwn(en, text);

/** A parameter, slot, event or variable, by its name in a scenario. One that is new to the catalogue stays English. */
export const nameOf = (id: string): string => (language.value === "en" && enNames.get(id)) || words.value.name(id);

/** One of a parameter's options. A number, or a name of the user's own, stays as it is. */
export function optionName(id: string | number): string {
  const text = String(id);
  if (text === "true" || text === "false") return t(text === "true" ? "yes" : "no");
  return /^[a-z][a-zA-Z-]{2,}$/.test(text) ? nameOf(text) : text;
}

/** A declaration's description, as the properties of the element that shows it. */
export function described(english = "") {
  const children = words.value.text(english);
  return { children, lang: children === english ? "en" : undefined };
}

/** What a file's heading may call a column. The French is loaded when observations are opened. */
export const labelsOf = (column: Column): string[] => [column.label, wordsKnown("fr").label(column)];

export const unitText = (unit = "-"): string => words.value.unit(unit).replace(/^1\//, "/");

export const period = (first: number, last: number): string =>
  t("period", { from: words.value.date(formatDay(first)), to: words.value.date(formatDay(last)) });
