import type { Notice, Voice } from "@parkland/coupler";
import type { Chart } from "../chart.ts";
import type { Table } from "../run/tables.ts";
import type { Words } from "../words/words.ts";

/** What an experiment or a comparison found, for reading. */
export interface Findings {
  readonly title: string;
  /** What was run. */
  readonly about: string;
  /** The answer in a few sentences, the main one first. */
  readonly answer: readonly string[];
  /** How to read the answer, and how far to trust it. */
  readonly reading: readonly string[];
  /** Rounded, with plain labels. */
  readonly overview: readonly Table[];
  /** What a page shows in place of the overview, where it has room for more. */
  readonly details?: readonly Table[];
  /** By a name that can serve for a file. */
  readonly charts: Readonly<Record<string, Chart>>;
  readonly notices: readonly Notice[];
  /** Of the texts, if they were not written in English. */
  readonly language?: string;
  /** What each of its sentences, tables and charts becomes in other words. Without it, they stay as they are. */
  readonly translations?: (words: Words) => ReadonlyMap<unknown, unknown>;
}

/**
 * Findings in a language, but for their notices, which `words.notice` translates. What you have added to them stays as it is.
 * @param tags As for `words.say`: a page leaves out the advice that only a terminal can follow.
 */
export function findingsIn<T extends Findings>(findings: T, words: Words, tags?: Voice["tags"]): T {
  const { title, about, answer, reading, overview, details, charts, language = "en", translations } = findings;
  if (!translations || (words.language === language && !tags)) return findings;
  const say: Words["say"] = (text) => words.say(text, tags);
  const known = translations(Object.assign(Object.create(words), { say }));
  const anew = <Piece>(piece: Piece) => (known.get(piece) ?? piece) as Piece;
  return {
    ...findings,
    title: anew(title),
    about: anew(about),
    answer: answer.map(anew),
    reading: reading.map(anew),
    overview: overview.map(anew),
    details: details?.map(anew),
    charts: Object.fromEntries(Object.entries(charts).map(([name, chart]) => [name, anew(chart)])),
    language: words.language,
    translations: undefined,
  };
}
