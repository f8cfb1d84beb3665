// Messages name columns and settings as the code does. A page shows labels, and marks what is to be typed.
import { inWords, type Text } from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import { reportsOf } from "../run/declared.ts";
import type { Words } from "../words/words.ts";
import { type Html, html } from "./html.ts";

const PARTS: readonly string[] = [...SLOTS, "site", "spinUp", "links", "fields"];
/** Stands on both sides of what is to be typed, until the sentence has been escaped. Unicode keeps it for such use. */
const MARK = "\uffff";

const typed = (text: string) => MARK + text + MARK;

const withCode = (pieces: readonly string[]) =>
  html`${pieces.map((piece, i) => (i % 2 === 0 ? piece : html`<code>${piece}</code>`))}`;

/** A declared limit has no tags, in any language. What is spelt as only code is, such as `tree=none`, is set as code. */
export const limitHtml = (limit: string): Html => withCode(limit.split(/(\b[a-z]+(?:[A-Z.=][\w-]{2,})+)/));

/** One that no component of Parkland's reports keeps its name. */
function columnLabel(name: string, words: Words): string {
  const [stem, ...parts] = name.split(".");
  const [report] = reportsOf(stem);
  if (!report) return typed(name);
  const where = parts.map((part) => words.part(inWords(part).toLowerCase()));
  return words.t("“{text}”", { text: [words.text(report.labels?.[stem] ?? inWords(stem)), ...where].join(", ") });
}

/** A message as a page shows it. A plain sentence stays as it is. */
export function withPlainNames(text: Text, words: Words): Html {
  const sentence = words.say(text, {
    path: typed,
    set: typed,
    // In English these are words already, and "radiation" may be the weather's, which the slot's name would miscall.
    name: (id) => (words.language === "en" && PARTS.includes(id) ? id : words.smallName(id)),
    column: (name) => columnLabel(name, words),
    speaker: (name) =>
      PARTS.includes(name) ? words.name(name) : PARTS.includes(name.split(".")[0]) ? typed(name) : name,
  });
  return withCode(sentence.split(MARK));
}
