import { decodeText, type InputFile, linesOf } from "../../input-file.ts";
import type { Options } from "../options.ts";
import { NotWeatherError, type Table } from "../table.ts";
import { readApsim } from "./apsim.ts";
import { readCabo } from "./cabo.ts";
import { readDelimited } from "./delimited.ts";
import { readDssat } from "./dssat.ts";
import { isNormals } from "./normals.ts";
import { readPowerJson } from "./power-json.ts";

const SAVE_AS = "Save it as .xlsx or CSV.";
const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** Files that cannot be read, by their first bytes. */
const OTHER_KINDS: readonly (readonly [start: readonly number[], problem: string])[] = [
  [[0xd0, 0xcf, 0x11, 0xe0], `is an old Excel workbook (.xls), or has a password. ${SAVE_AS}`],
  [[0x1f, 0x8b], "is compressed with gzip. Unpack it first."],
  [[0x25, 0x50, 0x44, 0x46], "is a PDF. Copy its table into a spreadsheet."],
  [[0x43, 0x44, 0x46, 0x01], "is a NetCDF file. Export the series of your site as CSV."],
  [[0x89, 0x48, 0x44, 0x46], "is a NetCDF or HDF file. Export the series of your site as CSV."],
];

/** Tells a file's kind by its content, and reads it. Only a workbook can give several tables. */
export async function readTables({ name, bytes }: InputFile, options: Options): Promise<Table[]> {
  const startsWith = (start: readonly number[]) => start.every((byte, i) => bytes[i] === byte);
  if (startsWith(ZIP)) return (await import("./xlsx.ts")).readWorkbook({ name, bytes }, options);
  const other = OTHER_KINDS.find(([start]) => startsWith(start));
  if (other) throw new NotWeatherError(`${name} ${other[1]}`);

  const text = decodeText(bytes);
  const [opening] = /\S/.exec(text) ?? [];
  if (!opening) throw new NotWeatherError(`${name} is empty.`);
  if (text.includes("\u0000")) throw new NotWeatherError(`${name} is neither text nor an .xlsx workbook. ${SAVE_AS}`);
  if (opening === "<")
    throw new NotWeatherError(
      `${name} is a web page or XML, not a table. If it was downloaded, the download may have failed. ${SAVE_AS}`,
    );
  if (opening === "{") return [readPowerJson(name, text)];
  // Text copied from a web page may bring its code fence.
  const lines = linesOf(name, text).map((line) => (line.startsWith("```") ? "" : line));
  if (isNormals(lines))
    throw new NotWeatherError(
      `${name} holds monthly normals, not daily records. Give it alone, and it will drive the weather generator.`,
    );
  return [
    readDssat(name, lines, options) ??
      readCabo(name, lines) ??
      readApsim(name, lines) ??
      readDelimited(name, lines, options),
  ];
}
