// The command line and the workbench write the same bytes, with every digit.
import type { Summary } from "@parkland/models";
import type { RunStart } from "./results.ts";

/**
 * A patch without area has no value. JSON gives the same digits as `String`, which in V8 would put each number's
 * text in long-lived memory.
 */
const cells = (values: readonly (number | undefined)[]) => JSON.stringify(values).slice(1, -1).replaceAll("null", "");

export const dailyCsvHeading = ({ dailyColumns }: RunStart): string =>
  `date,${dailyColumns.map(({ name }) => name).join(",")}\n`;

export const dailyCsvRow = (date: string, values: readonly number[]): string => `${date},${cells(values)}\n`;

export function yearlyCsv({ years }: Summary): string {
  const columns = [...new Set(years.flatMap((year) => Object.keys(year)))];
  const rows = years.map((year) => `${cells(columns.map((name) => year[name]))}\n`);
  return `${columns.join(",")}\n${rows.join("")}`;
}
