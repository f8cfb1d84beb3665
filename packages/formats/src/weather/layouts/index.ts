import type { Heading, Table } from "../table.ts";
import { isMeasurement, parseUnit } from "../units.ts";
import { keyOf, type Layout } from "./layout.ts";
import { LAYOUTS } from "./services.ts";

const LONGEST_KEY = 100;
const compiled = new Map<string, RegExp>();

function fits(key: string, pattern: string): boolean {
  const expression = compiled.get(pattern) ?? new RegExp(`^(?:${pattern})$`);
  compiled.set(pattern, expression);
  return expression.test(key);
}

function layoutsOf(headings: readonly Heading[], row: readonly string[] = []): Layout[] {
  const keys = headings.filter(({ text }) => text.length <= LONGEST_KEY).map(keyOf);
  const holds = (part: string) => keys.some((key) => fits(key, part.replace(/^!/, ""))) !== part.startsWith("!");
  const id = row[headings.findIndex((heading) => fits(keyOf(heading), "station|stn"))] ?? "";
  return LAYOUTS.filter(
    ({ marks, station }) => marks.some((mark) => mark.split(" ").every(holds)) && (station?.test(id) ?? true),
  );
}

/** The headings as their source means them. A unit that a heading gives goes before the source's. */
export function inLayout(headings: readonly Heading[], firstRow?: readonly string[]): readonly Heading[] {
  const layouts = layoutsOf(headings, firstRow);
  if (layouts.length === 0) return headings;
  const meanings = layouts.flatMap((layout) => Object.entries(layout.meanings));
  return headings.map((heading) => {
    const { text, unit } = heading;
    const [, meaning] = meanings.find(([pattern]) => fits(keyOf(heading), pattern)) ?? [];
    if (!meaning) return layouts[0].isComplete && isMeasurement(heading.role) && !unit ? { text } : heading;
    const { role, height, covers } = meaning;
    if (unit && isMeasurement(role) && parseUnit(role, unit))
      return { text, role, height, unit, covers: covers === "rate" ? undefined : covers };
    // Users convert columns and keep the headings, so the size of the values is tested in every layout.
    return { text, ...meaning, isAssumed: true };
  });
}

/** Names the table's format, and does to it what that format needs. */
export function withLayout(table: Table, titles: readonly string[]): Table {
  const layouts = layoutsOf(table.headings, table.rows[0]);
  if (layouts.length === 0) return table;
  const [{ format, trace, missing = [] }] = layouts;
  const { headings } = table;
  const rows = headings.some(({ rewrite }) => rewrite)
    ? table.rows.map((row) => row.map((cell, i) => headings[i]?.rewrite?.(cell) ?? cell))
    : table.rows;
  const named: Table = {
    ...table,
    rows,
    format: format || (layouts[1]?.format ?? table.format),
    trace,
    missing: [...(table.missing ?? []), ...missing],
  };
  return layouts.reduce((amended, layout) => layout.amend?.(amended, titles) ?? amended, named);
}
