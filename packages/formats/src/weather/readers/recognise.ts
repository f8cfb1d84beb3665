import type { InputFile } from "../../input-file.ts";
import { readDelimited } from "../../table/delimited.ts";
import { isZip, readSheets, tableLines, textOf } from "../../table/open.ts";
import { OtherKindError } from "../../table/sheet.ts";
import { say } from "../../words/en.ts";
import { readGhcnArchive } from "../layouts/noaa.ts";
import type { Options } from "../options.ts";
import type { Table } from "../table.ts";
import { readApsim } from "./apsim.ts";
import { readCabo } from "./cabo.ts";
import { readDssat } from "./dssat.ts";
import { readJson } from "./json.ts";
import { isNormals } from "./normals.ts";
import { sheetTable, weatherSearch } from "./sheet.ts";
import { readStics } from "./stics.ts";
import { readSwat } from "./swat.ts";
import { readSwat2012 } from "./swat-2012.ts";

/** Tells a file's kind by its content, and reads it. Only a workbook can give several tables. */
export async function readTables(file: InputFile, options: Options): Promise<Table[]> {
  const { name } = file;
  const search = weatherSearch(name, options);
  if (isZip(file)) return (await readSheets(file, search)).map((sheet) => sheetTable(sheet, options));
  const text = textOf(file);
  if (/^\s*(\[\s*)?\{/.test(text)) return [readJson(name, text)];
  const lines = tableLines(name, text);
  if (isNormals(lines)) throw new OtherKindError(say("not-daily.normals", { file: name }));
  return [
    readDssat(name, lines) ??
      readCabo(name, lines) ??
      readApsim(name, lines) ??
      readStics(name, lines) ??
      readSwat(name, lines, options) ??
      readSwat2012(name, lines, options) ??
      readGhcnArchive(name, lines) ??
      sheetTable(readDelimited(name, lines, search), options),
  ];
}
