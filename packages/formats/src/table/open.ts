// Tells a file's kind by its content, whatever its name.
import { decodeText, type InputFile, linesOf } from "../input-file.ts";
import { readDelimited } from "./delimited.ts";
import { otherKind, SAVE_AS } from "./other-kinds.ts";
import { type Header, OtherKindError, type Search, type Sheet } from "./sheet.ts";

const ZIP = [0x50, 0x4b, 0x03, 0x04];

export const isZip = ({ bytes }: InputFile) => ZIP.every((byte, i) => bytes[i] === byte);

/** The text of a file that may hold a table. */
export function textOf({ name, bytes }: InputFile): string {
  const other = otherKind(bytes);
  if (other) throw new OtherKindError(`${name} ${other}`);
  const text = decodeText(bytes);
  const [opening] = /\S/.exec(text) ?? [];
  if (!opening) throw new OtherKindError(`${name} is empty.`);
  if (text.includes("\u0000")) throw new OtherKindError(`${name} is neither text nor an .xlsx workbook. ${SAVE_AS}`);
  if (opening === "<")
    throw new OtherKindError(
      `${name} is a web page or XML, not a table. If it was downloaded, the download may have failed. ${SAVE_AS}`,
    );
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
