// The workbench's words, in the language of the moment. A component that calls these follows a change of language.
import { type Language, translator, wordsIn } from "@parkland/charts";
import { type Column, formatDay } from "@parkland/coupler";
import { computed } from "@preact/signals";
import { en, enNames } from "./en.ts";
import { fr } from "./fr.ts";
import { LANGUAGES, language } from "./language.ts";

export { language } from "./language.ts";
export type Key = keyof typeof en;

/** The words of results, which the report shares: columns, charts, notices, numbers and dates. */
export const words = computed(() => wordsIn(language.value));

const own = computed(() => translator({ en, fr }, language.value));

export const t = (key: Key, values?: Readonly<Record<string, string | number>>): string => own.value(key, values);

export const isKey = (text: string): text is Key => Object.hasOwn(en, text);

const entryIn = (dictionary: Readonly<Record<string, string>>, id: string) =>
  Object.hasOwn(dictionary, id) ? dictionary[id] : undefined;

const knownName = (id: string) => (language.value === "en" ? entryIn(enNames, id) : undefined);

/** A parameter, slot, event or variable, by its name in a scenario. One that is new to the catalogue stays English. */
export const nameOf = (id: string): string => knownName(id) ?? words.value.name(id);

/** One of a parameter's options. A number, or a name of the user's own, stays as it is. */
export function optionName(id: string | number): string {
  const text = String(id);
  return knownName(text) ?? (/^[a-z-]{3,}$/.test(text) ? words.value.name(text) : text);
}

/** A declaration's description, as the properties of the element that shows it. */
export function described(_id: string, english = "") {
  const children = words.value.text(english);
  return { children, lang: children === english ? "en" : undefined };
}

export const labelsOf = (column: Column): string[] =>
  (Object.keys(LANGUAGES) as Language[]).map((one) => wordsIn(one).label(column));

export const unitText = (unit = "-"): string => words.value.unit(unit).replace(/^1\//, "/");

export const period = (first: number, last: number): string =>
  t("period", { from: words.value.date(formatDay(first)), to: words.value.date(formatDay(last)) });
