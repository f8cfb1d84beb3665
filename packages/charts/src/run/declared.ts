// What quantities and components declare for a report.
import type { Column, Quantity, Report } from "@parkland/coupler";
import { components, quantitiesOf } from "@parkland/models";
import { stemOf } from "./labels.ts";
import type { RunResults } from "./results.ts";

let written: readonly Quantity[] | undefined;

/** All that Parkland's own components write. */
export function writtenQuantities(): readonly Quantity[] {
  written ??= components.flatMap((component) => quantitiesOf(component, "writes").map(({ quantity }) => quantity));
  return written;
}

let byColumn: ReadonlyMap<string, readonly Report[]> | undefined;

/** Of those, the reports that give a column. */
export function reportsOf(stem: string): readonly Report[] {
  if (!byColumn) {
    const found = new Map<string, Report[]>();
    for (const { report = {} } of writtenQuantities())
      for (const name of [report.daily ?? [], Object.keys(report.yearly ?? {})].flat())
        found.set(name, [...(found.get(name) ?? []), report]);
    byColumn = found;
  }
  return byColumn.get(stem) ?? [];
}

/** A column of a user's component that declares nothing is shown as Parkland's of the same name is. */
export function withUsualPlaces(columns: readonly Column[], period: "daily" | "yearly"): Column[] {
  return columns.map((column) => {
    if (column.charts || column.chart || column.headline) return column;
    const stem = stemOf(column.name);
    const yearly = period === "yearly" ? stem : undefined;
    const usual = reportsOf(stem).filter((report) => yearly || report.daily === stem);
    const lines = usual.map(({ charts = [] }) => charts.filter((line) => line.yearly === yearly));
    const { headline } =
      usual.find((report) => report.headline && Object.keys(report.yearly ?? {})[0] === yearly) ?? {};
    return { ...column, headline, charts: lines.find(({ length }) => length > 0) };
  });
}

/** The whole field's columns that sum up a run, the most telling first. */
export const headlines = ({ start }: RunResults): Column[] =>
  withUsualPlaces(start.yearlyColumns, "yearly")
    .filter(({ headline, part }) => headline && !part)
    .sort((a, b) => Number(a.headline?.rank) - Number(b.headline?.rank));
