// Between what a user types and the values of a scenario. Faulty text is kept as text, for the checks to refuse.

import { language } from "../words/language.ts";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** "1,500" is one and a half to some and fifteen hundred to others, except in French. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const PLAIN_WORD = /^(?!true$|false$|null$)\p{L}[\p{L}\d./-]*$/iu;

/** A number, with a decimal point or comma; undefined for no text. */
export function readNumber(text: string): number | string | undefined {
  const typed = text.trim();
  if (typed === "") return undefined;
  const pointed = language.value !== "fr" && AMBIGUOUS.test(typed) ? typed : typed.replace(",", ".").replace("−", "-");
  return NUMBER.test(pointed) && Number.isFinite(Number(pointed)) ? Number(pointed) : typed;
}

/** Numbers with spaces or semicolons between them. A comma parts them only before a space. */
export function readList(text: string): unknown[] | undefined {
  const items = text
    .replace(/^\s*\[|\]\s*$/g, "")
    .split(/,\s+|,$|[;\s]+/)
    .filter(Boolean);
  return items.length > 0 ? items.map(readNumber) : undefined;
}

function nested(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(nested).join(", ")}]`;
  if (typeof value === "string") return PLAIN_WORD.test(value) ? value : JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  return `{${Object.entries(value)
    .map(([key, entry]) => `${nested(key)}: ${nested(entry)}`)
    .join(", ")}}`;
}

/** A value as it would be typed after `--set`. */
export function writeValue(value: unknown): string {
  if (value === undefined) return "";
  return typeof value === "string" ? value : nested(value);
}

/** With all its digits, and the decimal mark of the language. */
export const writeNumber = (value: unknown): string =>
  typeof value === "number" && language.value === "fr" ? String(value).replace(".", ",") : writeValue(value);

export const writeList = (value: unknown): string =>
  Array.isArray(value) ? value.map(writeNumber).join(language.value === "fr" ? "; " : ", ") : writeValue(value);

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
