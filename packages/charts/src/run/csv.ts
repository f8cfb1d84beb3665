// The command line and the workbench write the same bytes, with every digit.
import { columnsOfYears, type Summary } from "@parkland/models";
import type { RunStart } from "./results.ts";

/**
 * A patch without area has no value. JSON gives the same digits as `String`, which in V8 would put each number's
 * text in long-lived memory.
 */
const cells = (values: readonly (number | undefined)[]) => JSON.stringify(values).slice(1, -1).replaceAll("null", "");

export const dailyCsvHeading = ({ dailyColumns }: RunStart): string =>
  `date,${dailyColumns.map(({ name }) => name).join(",")}\n`;

export const dailyCsvRow = (date: string, values: readonly number[]): string => `${date},${cells(values)}\n`;

const CHUNK_LENGTH = 1 << 16;

/** Hands on the rows of `dailyCsvRow` as bytes, many at a time. */
export class DailyCsvWriter {
  private readonly write: (bytes: Uint8Array) => void;
  private rows = "";

  constructor(write: (bytes: Uint8Array) => void) {
    this.write = write;
  }

  add(date: string, values: readonly number[]): void {
    this.rows += dailyCsvRow(date, values);
    if (this.rows.length >= CHUNK_LENGTH) this.flush();
  }

  /** Call it after the last row. */
  flush(): void {
    this.write(new TextEncoder().encode(this.rows));
    this.rows = "";
  }
}

export function yearlyCsv({ years }: Summary): string {
  const columns = columnsOfYears(years);
  const rows = years.map((year) => `${cells(columns.map((name) => year[name]))}\n`);
  return `${columns.join(",")}\n${rows.join("")}`;
}
