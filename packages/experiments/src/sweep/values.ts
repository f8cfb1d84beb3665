import { InputError } from "@parkland/coupler";
import { say } from "../words/en.ts";
import { MOST_CASES } from "./grid.ts";

/** Splits at the commas that stand outside brackets and quotes. */
export function splitValues(text: string): string[] {
  const parts = [""];
  let depth = 0;
  let quote = "";
  for (const character of text) {
    const last = parts.length - 1;
    if (quote) quote = character === quote ? "" : quote;
    else if (`"'`.includes(character) && (depth > 0 || parts[last].trim() === "")) quote = character;
    else if ("[{".includes(character)) depth++;
    else if ("]}".includes(character)) depth--;
    if (character === "," && depth === 0 && !quote) parts.push("");
    else parts[last] += character;
  }
  return parts.map((part) => part.trim());
}

/** The numbers in text such as "5:50:5"; undefined for any other text. */
export function colonNumbers(text: string): number[] | undefined {
  const numbers = text.split(":").map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  return numbers.length > 1 && numbers.every(Number.isFinite) ? numbers : undefined;
}

/** The values of FROM:TO or FROM:TO:STEP; undefined for any other text. */
export function expandRange(text: string): number[] | undefined {
  const numbers = colonNumbers(text);
  if (!numbers) return undefined;
  const [from, to, step = 1] = numbers;
  if (numbers.length === 2 && !numbers.every(Number.isInteger)) throw new InputError(say("range-needs-step", { text }));
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (numbers.length > 3 || !(step > 0) || count < 2) throw new InputError(say("range-unclear", { text }));
  if (count > MOST_CASES) throw new InputError(say("range-too-long", { text, most: MOST_CASES }));
  // Rounded to the step's scale, so that 0.1 + 0.2 gives 0.3 and -0.3 + 0.3 gives 0.
  const decimals = Math.min(100, Math.max(0, 9 - Math.floor(Math.log10(step))));
  return Array.from({ length: count }, (_, i) => Number((from + i * step).toFixed(decimals)) + 0);
}
