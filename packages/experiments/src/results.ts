import { type Findings, isStarvation } from "@parkland/charts";
import { caution, type Notice } from "@parkland/coupler";
import { csvRow, showValue } from "@parkland/formats";
import { failedBy, type Outcome } from "./evaluate.ts";
import type { Outcomes } from "./running.ts";
import { say } from "./words/en.ts";

/** Every value, under the names that programs use. */
export interface DataTable {
  readonly columns: readonly string[];
  /** They are made as they are asked for, so a large experiment is never in memory all at once. */
  rows(): Iterable<readonly unknown[]>;
}

export interface Results extends Findings {
  /** The one sentence of `reading` that a terminal has room for. */
  readonly trust?: string;
  /** By a name that can serve for a file. */
  readonly tables: Readonly<Record<string, DataTable>>;
}

/** Every case's outcome, with the yearly fields that any of them has. */
export interface Found {
  outcomeOf(id: number): Outcome;
  readonly fields: readonly string[];
}

const MOST_LISTED = 6;

/** The first few of a list, and how many more it has, as values of a message. */
export const firstOf = (all: readonly (string | number)[]) => ({
  items: all.slice(0, MOST_LISTED),
  more: Math.max(0, all.length - MOST_LISTED),
});

export const outcomeIn = (outcomes: Outcomes, id: number): Outcome => outcomes.get(id) ?? failedBy(say("not-run"));

/** A table as the lines of a CSV file, with lists and mappings written as in a scenario file. */
export function* csvLines({ columns, rows }: DataTable): Generator<string> {
  const cell = (value: unknown) =>
    typeof value === "number" || typeof value === "string" ? value : value == null ? undefined : showValue(value);
  yield csvRow(columns);
  for (const row of rows()) yield csvRow(row.map(cell));
}

/** Outcomes that release 0.1.0 recorded have only warnings. */
export const noticesIn = ({ notices, warnings = [] }: Outcome): readonly Notice[] =>
  notices ?? warnings.map((message) => caution("component-warning", message));

/** The smallest difference, as a share of the values, that is more than rounding. */
const ROUNDING = 1e-11;

export function varies(values: readonly number[]): boolean {
  const finite = values.filter(Number.isFinite);
  return finite.some((value) => Math.abs(value - finite[0]) > ROUNDING * Math.abs(value));
}

/** A component may call its column anything. */
export const chartName = (stem: string, field: string) => `${stem}-${field.replace(/[^\p{L}\d.-]/gu, "_")}`;

const marked = (notice: Notice) =>
  notice.level === "serious" ? `${isStarvation(notice) ? "STARVES" : "SERIOUS"}: ${notice.message}` : notice.message;

/** A row for each case: its settings, its means and its troubles. */
export function runsTable(
  size: number,
  paths: readonly string[],
  fields: readonly string[],
  caseAt: (id: number) => { settings: readonly unknown[]; outcome: Outcome },
): DataTable {
  return {
    columns: ["case", ...paths, ...fields, "yearsAveraged", "warnings", "error"],
    *rows() {
      for (let id = 0; id < size; id++) {
        const { settings, outcome } = caseAt(id);
        const warnings = noticesIn(outcome).flatMap((notice) => (notice.level === "note" ? [] : marked(notice)));
        const means = fields.map((field) => outcome.means?.[field]);
        yield [id + 1, ...settings, ...means, outcome.yearsAveraged, warnings.join(" | "), outcome.error];
      }
    },
  };
}
