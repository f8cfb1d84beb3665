import type { Message } from "@parkland/coupler";
import type { Summary } from "@parkland/models";
import { ENGLISH, type Words } from "../words/words.ts";
import type { RunResults } from "./results.ts";

/** "2001-01-01 to 2030-12-31, on generated weather (…)" */
export function describeRun({ from, to, weather }: Summary, words: Words = ENGLISH): string {
  const period = { from: words.date(from), to: words.date(to) };
  if (!weather.generated)
    return words.t("{from} to {to}, on the records in {source}", { ...period, source: weather.source });
  const source = words.say(weather.codedSource ?? weather.source);
  return words.t("{from} to {to}, on generated weather ({source})", { ...period, source });
}

/** How the weather was read. */
export const weatherNotes = ({ weather }: Summary): readonly Message[] =>
  weather.codedNotes ?? weather.notes.map((message) => ({ message }));

/** Where a saved chart comes from. */
export function runLine({ start: { scenario }, summary }: RunResults, words: Words = ENGLISH): string {
  const what = scenario.name ? `${scenario.name} (${summary.model})` : summary.model;
  return `Parkland ${summary.version} · ${what}, ${describeRun(summary, words)}`;
}
