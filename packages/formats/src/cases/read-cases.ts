import type { Message } from "@parkland/coupler";
import { components, siteParameters } from "@parkland/models";
import { SLOTS } from "@parkland/quantities";
import type { InputFile } from "../input-file.ts";
import { refuseJson } from "../json-text.ts";
import { parseValue } from "../scenario-file.ts";
import { nameKey, readTable } from "../table/index.ts";
import { noted } from "../wording.ts";
import { say } from "../words/en.ts";

/** A table of cases: each row's values, by the paths above the columns. */
export interface Cases {
  readonly paths: readonly string[];
  readonly levels: readonly Readonly<Record<string, unknown>>[];
  /** What was left out or assumed. */
  readonly notes: readonly string[];
  readonly codedNotes?: readonly Message[];
}

const SETTINGS = ["model", "name", "seed", "from", "to", "years", "site", ...SLOTS];
const NAMES_OF_NAME = ["nom", "case", "cas", "label"];

/** A heading in Parkland's own letter case. Parts that it does not know, such as a stand's name, stay as written. */
function pathOf(heading: string): string {
  if (NAMES_OF_NAME.includes(nameKey(heading))) return "name";
  const spelt = (part: string, known: readonly string[]) =>
    known.includes(part) ? part : (known.find((name) => nameKey(name) === nameKey(part)) ?? part);
  const [first, ...rest] = heading.split(".");
  const section = spelt(first, SETTINGS);
  const declared = components.filter(({ slot }) => slot === section).map(({ parameters }) => parameters);
  const names = (section === "site" ? [siteParameters] : declared).flatMap(Object.keys);
  return [section, ...rest.map((part, i) => (i === rest.length - 1 ? spelt(part, names) : part))].join(".");
}

/**
 * Reads a table with a path above each column and a case in each row. A blank cell keeps the scenario's value.
 * @param checkPath Throws for a heading that no case could use.
 */
export async function readCases(file: InputFile, checkPath?: (path: string) => void): Promise<Cases> {
  refuseJson(file, say("table-of.cases"));
  const knows = (heading: string) => SETTINGS.includes(pathOf(heading).split(".")[0]);
  const table = await readTable(file, { knows, example: "name,tree.density", keepsTotals: true });
  const paths = table.columns.map(({ name }) => pathOf(name));
  try {
    for (const path of paths) checkPath?.(path);
  } catch (error) {
    throw table.locate(table.headingLine, error);
  }
  const levels: Record<string, unknown>[] = [];
  for (const row of table.rows) {
    const changes: Record<string, unknown> = {};
    for (const [i, column] of table.columns.entries()) {
      const cell = row.cells[column.index];
      if (cell === "") continue;
      const number = paths[i] === "name" ? undefined : table.number(row, column);
      const parsed = () => parseValue(cell).catch((error) => Promise.reject(table.locate(row.line, error)));
      changes[paths[i]] = paths[i] === "name" ? cell : Number.isFinite(number) ? number : await parsed();
    }
    levels.push(changes);
  }
  const units = table.columns.flatMap(({ name, unit }) =>
    unit ? say("unit-not-read", { file: table.file, unit, heading: name }) : [],
  );
  return { paths, levels, ...noted([...table.codedNotes, ...units]) };
}
