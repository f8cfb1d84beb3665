import { isNumber } from "../numbers.ts";

/** Headings and titles are looked for in this many lines at the top of a file. */
export const TOP_LINES = 300;

export interface Fields {
  readonly line: number;
  readonly fields: readonly string[];
}

/** The lines that hold anything once their comments are gone, split at the spaces. */
export function fieldsOf(lines: readonly string[], comment: RegExp, separator = /\s+/): Fields[] {
  return lines.flatMap((text, i) => {
    const content = text.replace(comment, "").trim();
    return content === "" ? [] : [{ line: i + 1, fields: content.split(separator) }];
  });
}

export const holdsNumbers = (entry: Fields | undefined, count: number) =>
  entry?.fields.length === count && entry.fields.every(isNumber);
