// Fills in ICU messages. English needs no locale data, whose loading would slow the start of every run.
import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { isMessage, type Message, type MessageValue, type MessageValues } from "./message.ts";

/** How a reader is spoken to: in which language, and on a page or in a terminal. */
export interface Voice {
  readonly language: string;
  /** The ICU message of an entry, if there is one in this language. */
  template(entry: string): string | undefined;
  /** Digits such as "-12.50", as the language writes them. */
  figure(digits: string): string;
  /** By tag, what becomes of the text within it, or of each item of a list. Other tags leave their text as it is. */
  readonly tags: Readonly<Record<string, (text: string) => string>>;
  /** The items within `<and>` or `<or>`. */
  join(items: readonly string[], conjunction: "and" | "or"): string;
}

const parsed = new Map<string, MessageFormatElement[]>();

export function elementsOf(template: string): MessageFormatElement[] {
  const elements = parsed.get(template) ?? parse(template);
  parsed.set(template, elements);
  return elements;
}

function itemsOf(value: MessageValue | undefined, voice: Voice): string[] {
  if (typeof value === "number") return [voice.figure(String(value))];
  if (Array.isArray(value)) return value.flatMap((item) => itemsOf(item, voice));
  return [isMessage(value) ? sentenceOf(value, voice) : String(value)];
}

/** By a decimal pattern: "0" for whole numbers, "0.0" for tenths, "+0.0" with a sign, and "0.##" for up to two places. */
function digitsOf(value: number, pattern: string): string {
  const places = pattern.split(".")[1] ?? "";
  const digits = value.toFixed(places.length);
  return (pattern.startsWith("+") && value > 0 ? "+" : "") + (places.includes("#") ? Number(digits) : digits);
}

const pluralOf = (count: number, language: string) =>
  language === "en" ? (count === 1 ? "one" : "other") : new Intl.PluralRules(language).select(count);

/** The text of some elements. A lone blank that holds a list gives its items, for a tag to take one by one. */
function fill(elements: readonly MessageFormatElement[], values: MessageValues, voice: Voice, count = 0): string[] {
  const parts = elements.map((element): string[] => {
    if (element.type === TYPE.literal) return [element.value];
    if (element.type === TYPE.pound) return itemsOf(count, voice);
    const name = element.value;
    switch (element.type) {
      case TYPE.number:
        return [voice.figure(digitsOf(Number(values[name]), typeof element.style === "string" ? element.style : "0"))];
      case TYPE.select:
        return fill((element.options[String(values[name])] ?? element.options.other).value, values, voice, count);
      case TYPE.plural: {
        const { options } = element;
        const number = Number(values[name]);
        const option = options[`=${number}`] ?? options[pluralOf(number, voice.language)] ?? options.other;
        return fill(option.value, values, voice, number);
      }
      case TYPE.tag: {
        // A setting is there to be typed, so its number keeps the point.
        const items = fill(element.children, values, name === "set" ? { ...voice, figure: String } : voice, count);
        return name === "and" || name === "or"
          ? [voice.join(items, name)]
          : items.map((item) => voice.tags[name]?.(item) ?? item);
      }
      default:
        return itemsOf(values[name], voice);
    }
  });
  return parts.length === 1 ? parts[0] : [parts.map((items) => items.join(", ")).join("")];
}

export const filled = (template: string, values: MessageValues, voice: Voice): string =>
  fill(elementsOf(template), values, voice).join(", ");

/** A message as a voice says it. One that the voice has no entry for stays English. */
export function sentenceOf({ message, entry, values = {}, before = [], after = [] }: Message, voice: Voice): string {
  const template = entry === undefined ? undefined : voice.template(entry);
  if (template === undefined) return message;
  const around = (parts: readonly Message[]) => parts.map((part) => sentenceOf(part, voice)).join("");
  return around(before) + filled(template, values, voice) + around(after);
}
