// A message names settings and columns as a scenario does. The page names them as the screen does.
import { inWords, type Text, type Voice } from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import type { Problem } from "../engine/messages.ts";
import { readNumber, writeNumber } from "../settings/text.ts";
import { finished } from "../state/finished.ts";
import { language, nameOf, optionName, t, words } from "../words/index.ts";

/** Their parameters are known by their names alone. */
const UNSAID = ["site", "weather", "events", "climate"];
/** These hold what the user's files say. A station named "rain" is no word to translate. */
const AS_WRITTEN = /(^|\.)weather\.(station|sheet|missing|units)\b/;
const PARTS: readonly string[] = [...SLOTS, "site", "spinUp", "fields", "links"];

/** "tree.density" as the form has it: “Tree › Density”. */
export function fieldName(path: string | readonly (string | number)[]): string {
  const keys = typeof path === "string" ? path.split(/[.[\]]+/).filter(Boolean) : path;
  const said = keys.filter((key, i) => i === keys.length - 1 || !UNSAID.includes(String(key)));
  const parts = said.map((key) => (/^\d+$/.test(String(key)) ? ` ${Number(key) + 1}` : ` › ${nameOf(String(key))}`));
  return parts.join("").replace(/^ › /, "");
}

/** The value of a setting, in the reader's words unless it is the user's own. */
export function valueName(path: string, value: unknown): string {
  if (AS_WRITTEN.test(path)) return String(value);
  return typeof value === "string" || typeof value === "boolean" ? optionName(String(value)) : writeNumber(value);
}

const quoted = (text: string) => t("quoted", { text });

function columnLabel(name: string): string {
  const { dailyColumns = [], yearlyColumns = [] } = finished.value?.results.start ?? {};
  const column = [...yearlyColumns, ...dailyColumns].find((one) => one.name === name);
  return column ? words.value.label(column) : words.value.text(inWords(name));
}

export const pageTags: Voice["tags"] = {
  path: (path) => quoted(fieldName(path)),
  set(assignment) {
    const [path, ...rest] = assignment.split("=");
    const value = rest.join("=");
    return `${quoted(fieldName(path))} = ${valueName(path, AS_WRITTEN.test(path) ? value : readNumber(value))}`;
  },
  column: (name) => quoted(columnLabel(name)),
  // In English a slot's name is a word already.
  name: (id) => (language.value === "en" && PARTS.includes(id) ? id : words.value.smallName(id)),
  speaker: (name) => (PARTS.includes(name.split(".")[0]) ? fieldName(name) : name),
  page: (text) => text,
  cli: () => "",
};

/** The properties of the element that shows a message. One that has no translation is marked as English. */
export function explain(text: Text): { readonly children: string; readonly lang?: "en" } {
  const children = words.value.say(text, pageTags);
  return typeof text === "string" || words.value.canSay(text) ? { children } : { children, lang: "en" };
}

/** A problem without its path, for a place where the field is in sight. */
export function besideField(fault: Problem): ReturnType<typeof explain> {
  const { children, lang } = explain(fault.problem ?? fault);
  return { children: children.charAt(0).toUpperCase() + children.slice(1), lang };
}
