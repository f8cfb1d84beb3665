// The command line and the workbench write the same bytes, with every digit.
import type { Summary } from "@parkland/models";
import type { RunStart } from "./results.ts";

/** A patch without area has no value. */
const cell = (value: number | undefined) => (value === undefined || Number.isNaN(value) ? "" : String(value));

export const dailyCsvHeading = ({ dailyColumns }: RunStart): string =>
  `date,${dailyColumns.map(({ name }) => name).join(",")}\n`;

export const dailyCsvRow = (date: string, values: readonly number[]): string =>
  `${date},${values.map(cell).join(",")}\n`;

export function yearlyCsv({ years }: Summary): string {
  const columns = [...new Set(years.flatMap((year) => Object.keys(year)))];
  const rows = years.map((year) => `${columns.map((name) => cell(year[name])).join(",")}\n`);
  return `${columns.join(",")}\n${rows.join("")}`;
}
