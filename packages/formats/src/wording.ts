// The parts that the readers' messages share.
import { type Message, messageOf, prefaced, type Text } from "@parkland/coupler";
import type { WeatherSeries } from "@parkland/quantities";
import { clipped, printable } from "./input-file.ts";
import { say } from "./words/en.ts";

/** Users' text between the reader's quotation marks, for a list. */
export const quote = (text: string) => say("quote", { text: clipped(text) });

export const firstFew = (items: readonly (Text | number)[], most = 6) =>
  say("first-few", { items: items.slice(0, most), more: Math.max(0, items.length - most) });

/** With the conjunction between every two. */
export const joined = (items: readonly Text[], conjunction: "and" | "or"): Text =>
  items.length > 0 ? items.reduce((first, second) => say(`joined.${conjunction}`, { first, second })) : "";

/** The problem with its file in front, and its place there. */
export const inFile = (problem: Text, ...place: Text[]) => prefaced(say("in-file", { place }), messageOf(problem));

/** The file and line of the day at an index of the columns, or else just the source. */
export const placeOf = ({ origin, source }: Pick<WeatherSeries, "origin" | "source">, index: number): Text[] =>
  origin?.line[index] ? [origin.files[origin.file[index]], say("line", { line: origin.line[index] })] : [source];

/** A reader's notes in English, and as messages. */
export const noted = (codedNotes: readonly Message[]) => ({
  notes: codedNotes.map(({ message }) => message),
  codedNotes,
});

/** The same without control characters, in its sentence or its values. */
export function printableMessage(text: Text): Message {
  const clean = (value: unknown): unknown => {
    if (typeof value === "string") return printable(value);
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(clean);
    return Object.fromEntries(Object.entries(value).map(([key, inside]) => [key, clean(inside)]));
  };
  return clean(messageOf(text)) as Message;
}
