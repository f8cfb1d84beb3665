import { InputError, suggestion } from "@parkland/coupler";
import { clipped, printable } from "../input-file.ts";
import { nameKey } from "../table/text.ts";
import { say } from "../words/en.ts";
import type { Options } from "./options.ts";
import type { Heading, Role } from "./table.ts";
import { isMeasurement } from "./units.ts";

/** For each role, the columns that hold it, best first. */
export type Columns = { readonly [R in Role]?: readonly number[] };

const IGNORED = "none";

function findColumn(headings: readonly Heading[], wanted: string | number): number {
  const written = String(wanted).trim();
  const withoutUnit = (text: string) => nameKey(text.replace(/[([].*/, ""));
  const tests = [
    (text: string) => text === written,
    (text: string) => nameKey(text) === nameKey(written),
    (text: string) => withoutUnit(text) === nameKey(written),
  ];
  if (typeof wanted === "number" && Number.isInteger(wanted) && wanted >= 1 && wanted <= headings.length)
    return wanted - 1;
  return (
    tests.map((test) => headings.findIndex(({ text }) => text !== "" && test(text))).find((index) => index >= 0) ?? -1
  );
}

/** The user's mapping, and for the other roles whatever the headings say. */
export function chooseColumns(headings: readonly Heading[], options: Options): Columns {
  const columns: { [R in Role]?: number[] } = {};
  const mapped = Object.entries(options.columns) as [Role, Options["columns"][string]][];
  for (const [role, wanted] of mapped) {
    const found = [wanted]
      .flat()
      .map((name) => (name === IGNORED ? -1 : findColumn(headings, name)))
      .filter((index) => index >= 0);
    if (found.length > 0) columns[role] = found;
  }
  const taken = new Set(Object.values(columns).flat());
  const settled = new Set(mapped.filter(([role, wanted]) => wanted === IGNORED || columns[role]).map(([role]) => role));
  // "P" may be rain or pressure, so it gives way to a heading in words.
  const isTerse = ({ text }: Heading) => nameKey(text.replace(/[([].*/, "")).length <= 2;
  const spelledOut = new Set(headings.filter((heading) => !isTerse(heading)).map(({ role }) => role));
  for (const [index, heading] of headings.entries()) {
    const { role } = heading;
    if (!role || taken.has(index) || settled.has(role) || (isTerse(heading) && spelledOut.has(role))) continue;
    columns[role] ??= [];
    columns[role].push(index);
  }
  return columns;
}

export const countMeasurements = (columns: Columns) => Object.keys(columns).filter(isMeasurement).length;

/** Refuses a mapping to a heading that none of the files has. */
export function checkMapping(
  source: string,
  tables: readonly { readonly headings: readonly Heading[] }[],
  options: Options,
): void {
  for (const [role, wanted] of Object.entries(options.columns)) {
    const absent = [wanted]
      .flat()
      .find((name) => name !== IGNORED && tables.every(({ headings }) => findColumn(headings, name) < 0));
    if (absent === undefined) continue;
    const known = [...new Set(tables.flatMap(({ headings }) => headings.map(({ text }) => printable(text))))].filter(
      Boolean,
    );
    throw new InputError(
      say("unknown-column", {
        role,
        heading: clipped(String(absent)),
        file: source,
        suggestion: suggestion(String(absent), known),
      }),
    );
  }
}
