/// <reference lib="webworker" />
import { InputError, messageOf, prefaced, type Text } from "@parkland/coupler";
import { LIMITS } from "./limits.ts";
import { say } from "./words/en.ts";

export interface InputFile {
  /** Names the file in messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Found in a folder, not asked for by name: it is passed over if it is of another kind. */
  readonly optional?: boolean;
}

const LONGEST_QUOTE = 40;
const SNIFFED_BYTES = 400;
/** Bytes 0x80 to 0x9f, which some versions of Node decode as control characters. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** MS-DOS editors ended a file with Ctrl-Z, and some programs fill up a line with NUL. */
const END_MARK = "\u001a";
const PADDING = new RegExp(`[\0${END_MARK}][\0${END_MARK} \t]*`, "g");

/** Users' text without the control characters that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** Users' text for a message. */
export function clipped(text: string): string {
  return printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

export const quoted = (text: string) => `"${clipped(text)}"`;

/** The first few of a list. */
export function listed(items: readonly (string | number)[], most = 6): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

export function errorAt(file: string, line: number, problem: Text): InputError {
  return new InputError(prefaced(say("at-line", { file, line }), messageOf(problem)));
}

function wideEncoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (parity: number) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > start.length / 3 && zeros(0) === 0) return "utf-16le";
  return zeros(0) > start.length / 3 && zeros(1) === 0 ? "utf-16be" : undefined;
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const text = new TextDecoder("windows-1252").decode(bytes.subarray(hasMark ? 3 : 0));
    return text.replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with "\n" for every kind of line end. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes).replace(/\r\n?/g, "\n");
  // Within a line they may stand for lost characters, so there they stay.
  return text.replace(PADDING, (run: string, at: number) =>
    (text[at + run.length] ?? "\n") === "\n"
      ? ""
      : (text[at - 1] ?? "\n") === "\n"
        ? run.replaceAll(END_MARK, "")
        : run,
  );
}

export function linesOf(name: string, text: string): string[] {
  const lines = text.split("\n", LIMITS.lines + 1);
  if (lines.length > LIMITS.lines) throw new InputError(say("too-many-lines", { file: name, limit: LIMITS.lines }));
  const long = lines.findIndex((line) => line.length > LIMITS.lineLength);
  if (long >= 0) throw errorAt(name, long + 1, say("line-too-long", { limit: LIMITS.lineLength }));
  return lines;
}
