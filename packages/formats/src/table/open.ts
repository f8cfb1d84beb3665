// Tells a file's kind by its content, whatever its name.

import { decodeText, type InputFile, linesOf } from "../input-file.ts";
import { say } from "../words/en.ts";
import { readDelimited } from "./delimited.ts";
import { otherKind } from "./other-kinds.ts";
import { type Header, OtherKindError, type Search, type Sheet } from "./sheet.ts";

const ZIP = [0x50, 0x4b, 0x03, 0x04];

export const isZip = ({ bytes }: InputFile) => ZIP.every((byte, i) => bytes[i] === byte);

/** The text of a file that may hold a table. */
export function textOf({ name, bytes }: InputFile): string {
  const other = otherKind(name, bytes);
  if (other) throw new OtherKindError(other);
  const text = decodeText(bytes);
  const [opening] = /\S/.exec(text) ?? [];
  if (!opening) throw new OtherKindError(say("empty-file", { file: name }));
  if (text.includes("\u0000")) throw new OtherKindError(say("other-kind.binary", { file: name }));
  if (opening === "<") throw new OtherKindError(say("other-kind.page", { file: name }));
  return text;
}

/** Text copied from a web page may bring its code fence. */
export const tableLines = (name: string, text: string) =>
  linesOf(name, text).map((line) => (line.startsWith("```") ? "" : line));

/** The tables of a kind in a file. Only a workbook can hold several. */
export async function readSheets<H extends Header>(file: InputFile, search: Search<H>): Promise<Sheet<H>[]> {
  if (isZip(file)) return (await import("./workbook.ts")).readWorkbook(file, search);
  return [readDelimited(file.name, tableLines(file.name, textOf(file)), search)];
}
