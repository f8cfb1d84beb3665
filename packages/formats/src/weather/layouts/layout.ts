import type { Heading, Table } from "../table.ts";

export type Meaning = Omit<Heading, "text">;

/** A table whose source gives the columns a meaning or a unit that their headings do not show. */
export interface Layout {
  readonly format: string;
  /** Any one of these shows the layout. Each is patterns for headings that all occur, or with ! in front do not. */
  readonly marks: readonly string[];
  /** Where the marks do not suffice: what the first row must have as its station. */
  readonly station?: RegExp;
  /** By a pattern for the heading, in lower case. */
  readonly meanings: Readonly<Record<string, Meaning>>;
  /** Headings that it does not list are no weather, however familiar they look, unless they give a unit. */
  readonly isComplete?: boolean;
  readonly missing?: readonly string[];
  readonly trace?: string;
  /** Does what the headings cannot say: reads title rows and flags, or works out a column. */
  amend?(table: Table, titles: readonly string[]): Table;
}

/** A heading in lower case, without the unit in brackets. */
export const keyOf = ({ text }: Heading) => text.replace(/\s?[([].*/, "").toLowerCase();

/** The first column whose heading fits, or -1. */
export const columnOf = ({ headings }: Table, key: RegExp) => headings.findIndex((heading) => key.test(keyOf(heading)));
