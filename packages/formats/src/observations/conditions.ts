import { InputError } from "@parkland/coupler";
import { clipped } from "../input-file.ts";
import { nameKey, type Table, type TableRow } from "../table/index.ts";
import { say } from "../words/en.ts";
import { requireHeading } from "./headings.ts";

const TESTS: Readonly<Record<string, (value: number, limit: number) => boolean>> = {
  ">=": (value, limit) => value >= limit,
  "<=": (value, limit) => value <= limit,
  "!=": (value, limit) => value !== limit,
  ">": (value, limit) => value > limit,
  "<": (value, limit) => value < limit,
  "=": (value, limit) => value === limit,
};

export interface Condition {
  readonly text: string;
  readonly heading: string;
  readonly sign: string;
  readonly limit: string;
}

/** Reads a condition on rows, such as `quality>=0.8` or `plot=north`. */
export function parseCondition(text: string): Condition {
  const [, heading, sign, limit] =
    /^([^<>=!]+)(>=|<=|!=|>|<|=)=?([^<>=]+)$/.exec(text)?.map((part) => part.trim()) ?? [];
  if (heading && limit && (Number.isFinite(Number(limit)) || sign === "=" || sign === "!="))
    return { text, heading, sign, limit };
  throw new InputError(say("not-a-condition", { text: clipped(text), signs: Object.keys(TESTS).join(" ") }));
}

/** A row without a value meets no condition on a number. */
export function testOf(table: Table, { heading, sign, limit }: Condition): (row: TableRow) => boolean {
  const column = requireHeading(table, heading);
  if (Number.isNaN(Number(limit)))
    return ({ cells }) => (nameKey(cells[column.index]) === nameKey(limit)) === (sign === "=");
  return (row) => {
    const value = table.number(row, column) ?? Number.NaN;
    return value > -999 && TESTS[sign](value, Number(limit));
  };
}
