// The library speaks English, of paths and flags. The page speaks the user's language, of the fields on the screen.
import type { Problem } from "../engine/messages.ts";
import { type Key, language, nameOf, optionName, t, words } from "../words/index.ts";
import { ASSIGNMENT, PATH, PLACEHOLDER } from "./remedies.ts";

/** Their parameters are known by their names alone. */
const UNSAID = ["site", "weather", "events", "climate"];

/** "tree.density" as the form has it: “Tree › Density”. */
export function fieldName(path: string | readonly (string | number)[]): string {
  const keys = typeof path === "string" ? path.split(/[.[\]]+/).filter(Boolean) : path;
  const said = keys.filter((key, i) => i === keys.length - 1 || !UNSAID.includes(String(key)));
  const parts = said.map((key) => (/^\d+$/.test(String(key)) ? ` ${Number(key) + 1}` : ` › ${nameOf(String(key))}`));
  return parts.join("").replace(/^ › /, "");
}

const quoted = (text: string) => t("quoted", { text });

/** What is wrong with a value. */
const OF_A_VALUE: readonly (readonly [RegExp, Key])[] = [
  [
    /^must be a (?<whole>whole )?number from (?<min>\S+) to (?<max>[^\s,]+)(?<unit> \(.*?\))?, but is (?<given>.*?)\.(?:$| )/,
    "error.range",
  ],
  [/^must be a number above (?<min>\S+) and up to (?<max>\S+)(?<unit> \(.*?\)), but is (?<given>.*)\.$/, "error.above"],
  [/^must be 12 numbers, or one for all months, from (?<min>\S+) to (?<max>[^\s,]+)(?<unit> \(.*?\))?/, "error.months"],
  [/^must be a real date written YYYY-MM-DD(?<yearly>, or MM-DD)?/, "error.date"],
  [/^must be none, or a number from (?<min>\S+) to (?<max>\S+) \(m, not cm\)/, "error.depth"],
  [/^\(.*\) and sand \(.*\) add up to over 100%/, "error.over100"],
  [/^\(.*\) and clay \(.*\) look like fractions/, "error.fractions"],
  [/^is missing\. Give sand and clay/, "error.texture"],
  [/^for (?<month>\w+) is 0, but the month has rain/, "error.noRainDays"],
  [/^for (?<month>\w+) exceeds the days in the month/, "error.tooManyDays"],
  [/^for (?<month>\w+) exceeds tmax/, "error.tminAboveTmax"],
];

/** The usual refusals of files. Their advice stands on the buttons. */
const OF_A_FILE: readonly (readonly [RegExp, Key])[] = [
  [/^This scenario runs on weather files(?<files> \(.*\))?\. Drop/, "error.awaitsFiles"],
  [/^There are (?<count>\d+) stations in (?<file>.*?): /, "error.stations"],
  [/^(?<file>.*?) has no (?<variables>[\w, ]+), which this run needs\./, "error.lacksVariables"],
  [
    /^(?<file>.*?): (?:the day )?(?<day>[\d-]{10}) (?:is missing|has no [\w, ]+?)(?:, and (?<count>\d+) later.*)?\. Complete/,
    "error.gap",
  ],
  [/^(?<file>.*?) covers (?<day>\S+) to (?<lastDay>\S+), but the run is from/, "error.notCovered"],
  [/^(?<file>.*?): \S+ lies outside the run, (?<day>\S+) to (?<lastDay>\S+)\. Change/, "error.outsideRun"],
];

function wordsFor(name: string, text = ""): string {
  if (name === "day" || name === "lastDay") return words.value.date(text);
  if (name === "variables") return words.value.list(text.split(", ").map((variable) => nameOf(variable).toLowerCase()));
  if (name === "file") return text.replace(/, line (\d+)$/, (_, line) => `, ${t("error.line", { line })}`);
  if (name === "month") return new Date(`1 ${text} 2001`).toLocaleDateString(language.value, { month: "long" });
  if ((name === "min" || name === "max") && language.value === "fr") return text.replace(".", ",");
  if (name === "whole" || name === "yearly") return text ? "yes" : "no";
  if (name === "unit")
    return text
      .replace(/; divide.*\)/, ")")
      .replace(" by mass", "")
      .replace(/, not cm|, which is[^)]*/, "")
      .replace(/\((.*)\)/, (_, unit) => `(${words.value.unit(unit)})`);
  return name === "count" ? text || "0" : text;
}

function known(patterns: typeof OF_A_FILE, message: string): string | undefined {
  for (const [pattern, key] of patterns) {
    const found = pattern.exec(message);
    const groups = Object.entries(found?.groups ?? {});
    if (found) return t(key, Object.fromEntries(groups.map(([name, text]) => [name, wordsFor(name, text)])));
  }
  return undefined;
}

const FLAGS: readonly (readonly [RegExp, string])[] = [
  [/add --site (?:[a-z-]+(?=:)|NAME[^.]*)/g, "choose a site"],
  [/--site would/g, "a site would"],
  [/Change --from and --to/g, "Change the run's first and last day"],
  [/Add --use ([a-z-]+)=none \(.*?\)/g, "Remove the $1"],
  [/Run with --spin-up 0/g, "Run without a spin-up"],
  [/"parkland weather"/g, "The Weather tab"],
  [/ \(--(?:spin-up 0|site)\)| (?:with|avec) --(?:set \S+=[A-Z]+|weather|site(?: [a-z-]+(?=,))?)/g, ""],
  [/--set /g, ""],
];
const FOR_A_TERMINAL = /(?:^|[\s("«])--[a-z]{2}|parkland [a-z]+/;

/** A message with fields in place of paths, and without the advice that only a terminal could follow. */
export function forThePage(message: string): string {
  const plain = FLAGS.reduce((text, [flag, words]) => text.replace(flag, words), message);
  const sentences = plain.split(/(?<=[.?]) (?=[^a-z])/);
  return sentences
    .filter((sentence, i) => i === 0 || !FOR_A_TERMINAL.test(sentence))
    .join(" ")
    .replace(ASSIGNMENT, (_, path, value) =>
      PLACEHOLDER.test(value) ? quoted(fieldName(path)) : `${quoted(fieldName(path))} = ${optionName(value)}`,
    )
    .replace(new RegExp(PATH, "g"), (path) => quoted(fieldName(path)));
}

/** The weather variables whose names are no words. Quoted, or as part of a file's name, they are the user's own. */
const VARIABLES = /(?<![\w./"“-])(?:tmin|tmax|vapourPressure)(?![\w=-]|\.\w)/g;

export const withVariablesInWords = (text: string): string =>
  text.replace(VARIABLES, (name) => nameOf(name).toLowerCase());

export interface Explanation {
  readonly text: string;
  /** Set where the catalogue lacks the message, which then stays English. */
  readonly lang?: "en";
}

/** A problem without its path, for a place where the field is in sight. */
export function besideField({ message }: Problem): Explanation {
  const rest = message.slice(message.indexOf(" ") + 1).replace(/^is not valid: /, "");
  const text = known(OF_A_VALUE, rest);
  return text ? { text } : { text: forThePage(rest.charAt(0).toUpperCase() + rest.slice(1)), lang: "en" };
}

export function explain(problem: Problem): Explanation {
  const text = known(OF_A_FILE, problem.message);
  if (text) return { text };
  if (!problem.path?.length) return { text: forThePage(problem.message), lang: "en" };
  const beside = besideField(problem);
  if (beside.lang) return { text: forThePage(problem.message), lang: "en" };
  return { text: t("error.inField", { field: fieldName(problem.path), problem: beside.text }) };
}
