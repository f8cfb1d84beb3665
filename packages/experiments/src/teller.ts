// Findings are worked out once, and can then be told in any language.
import { ENGLISH, type Findings, pathLabel, type Words } from "@parkland/charts";
import type { MessageValues } from "@parkland/coupler";
import { labelOf, type Wording } from "./labels.ts";
import { say } from "./words/en.ts";

const hasUnit = (unit?: string): unit is string => Boolean(unit) && unit !== "-" && unit !== "1";

/** An experiment's sentences, labels and amounts in one language. */
function tellerOf(words: Words, wording: Wording) {
  const t = (key: Parameters<typeof say>[0], values?: MessageValues) => words.say(say(key, values));
  const unit = (name: string) =>
    name.startsWith("1/") ? t("per", { unit: words.unit(name.slice(2)) }) : words.unit(name);
  const withUnit = (text: string, name?: string) => (hasUnit(name) ? `${text} (${unit(name)})` : text);
  const { settings, columns } = wording;
  const label = (name: string) =>
    settings?.paths.includes(name)
      ? pathLabel(name, settings.scenario, words)
      : words.label(columns?.find((column) => column.name === name) ?? { label: labelOf(wording, name) });
  return {
    words,
    t,
    number: words.number,
    unit,
    withUnit,
    label,
    title: (name: string) => withUnit(label(name), wording.units[name]),
    /** A label as it stands within a sentence. */
    setting: (name: string) => t("setting", { label: label(name).toLowerCase() }),
    amount: (value: number, name?: string) => words.number(value) + (hasUnit(name) ? ` ${words.unit(name)}` : ""),
    range: (low: number, high: number) => t("from-to", { low: words.number(low), high: words.number(high) }),
  };
}

export type Teller = ReturnType<typeof tellerOf>;
type Told = Omit<Findings, "notices">;

const piecesOf = ({ title, about, answer, reading, overview, details = [], charts }: Told) => [
  title,
  about,
  ...answer,
  ...reading,
  ...overview,
  ...details,
  ...Object.values(charts),
];

/** Findings in English, which `findingsIn` can have told anew. By then the outcomes may be gone, so `tell` must not read them. */
export function told<T extends Told>(
  wording: Wording,
  tell: (teller: Teller) => T,
): T & Pick<Findings, "translations"> {
  const english = tell(tellerOf(ENGLISH, wording));
  return {
    ...english,
    translations(words) {
      const pieces = piecesOf(tell(tellerOf(words, wording)));
      return new Map(piecesOf(english).map((piece, i) => [piece, pieces[i]]));
    },
  };
}
