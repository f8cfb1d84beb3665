import type { Remedy } from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";

/** The settings that have a flag of their own. */
const OWN_FLAGS = new Map([
  ["site.place", "--site"],
  ["spinUp.years", "--spin-up"],
  ["weather.files", "--weather"],
  ...["from", "to", "years", "seed"].map((path) => [path, `--${path}`] as const),
]);
/** Stands for a value that the user chooses. */
const BLANK = "VALUE";

/** One word for a shell. Double quotes serve on Windows too, so they are used where nothing within them is special. */
function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_=./:+-]+$/u.test(text)) return text;
  return /["“”„$`\\!%]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** As `--set` reads it back. A text that could pass for anything else is quoted, and no control character is printed. */
function typed(value: unknown): string {
  if (value === null) return BLANK;
  if (typeof value === "string" && Number.isNaN(Number(value)) && !/^(true|false)$|^[[{"'\s]|\s$|\p{Cc}/u.test(value))
    return value;
  return JSON.stringify(value).replace(/\p{Cc}/gu, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function wordsFor(path: string, value: unknown, offered: readonly string[]): string[] {
  const own = OWN_FLAGS.get(path);
  if (own && offered.includes(own)) return [own, ...[value ?? BLANK].flat().map(String)];
  const isSlot = SLOTS.some((slot) => slot === path.replace(/^fields\.[^.]+\./, ""));
  return isSlot
    ? ["--use", `${path}=${value ?? BLANK}`]
    : [path.includes(".") ? "--set" : "", `${path}=${typed(value)}`];
}

/** A remedy as flags to paste. Undefined where the command, which has the flags `offered`, cannot make that change. */
export function flagsOf(remedy: Remedy, offered: readonly string[]): string | undefined {
  const changes = Object.entries(remedy).map(([path, value]) => wordsFor(path, value, offered));
  return changes.every(([flag]) => offered.includes(flag)) ? changes.flat().map(shellWord).join(" ") : undefined;
}
