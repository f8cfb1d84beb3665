// The command line and the workbench write the same bytes, with every digit.
import { columnsOfYears, type Summary } from "@parkland/models";
import { MOST_BYTES, writeNumber } from "./digits.ts";
import type { RunStart } from "./results.ts";

/**
 * A patch without area has no value. JSON gives the same digits as `String`, which in V8 would put each number's
 * text in long-lived memory.
 */
const cells = (values: readonly (number | undefined)[]) => JSON.stringify(values).slice(1, -1).replaceAll("null", "");

export const dailyCsvHeading = ({ dailyColumns }: RunStart): string =>
  `date,${dailyColumns.map(({ name }) => name).join(",")}\n`;

export const dailyCsvRow = (date: string, values: readonly number[]): string => `${date},${cells(values)}\n`;

const CHUNK_BYTES = 1 << 19;
const [COMMA, NEWLINE] = [0x2c, 0x0a];

/** The rows of `dailyCsvRow` as bytes, several times faster. */
export class DailyCsvWriter {
  private readonly write: (bytes: Uint8Array) => void;
  private chunk = new DataView(new ArrayBuffer(CHUNK_BYTES));
  private used = 0;

  /** @param write Must be done with the bytes when it returns. */
  constructor(write: (bytes: Uint8Array) => void) {
    this.write = write;
  }

  add(date: string, values: readonly number[]): void {
    const room = date.length + 1 + values.length * (MOST_BYTES + 1);
    if (this.used + room > this.chunk.byteLength) this.flush();
    if (room > this.chunk.byteLength) this.chunk = new DataView(new ArrayBuffer(room));
    const { chunk } = this;
    let at = this.used;
    for (let i = 0; i < date.length; i++) chunk.setUint8(at++, date.charCodeAt(i));
    for (let i = 0; i < values.length; i++) {
      chunk.setUint8(at, COMMA);
      at = writeNumber(chunk, at + 1, values, i);
    }
    chunk.setUint8(at, NEWLINE);
    this.used = at + 1;
  }

  /** Call it after the last row. */
  flush(): void {
    this.write(new Uint8Array(this.chunk.buffer, 0, this.used));
    this.used = 0;
  }
}

export function yearlyCsv({ years }: Summary): string {
  const columns = columnsOfYears(years);
  const rows = years.map((year) => `${cells(columns.map((name) => year[name]))}\n`);
  return `${columns.join(",")}\n${rows.join("")}`;
}
