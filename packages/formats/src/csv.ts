const FORMULA_START = /^[\s\p{Cc}]*[=+\-@＝＋－＠]/u;
export const PLAIN_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** One cell of a CSV file. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
export function csvCell(value: string | number | undefined): string {
  // The same digits as `String`, which in V8 would put each number's text in long-lived memory.
  if (Number.isFinite(value)) return JSON.stringify(value);
  if (typeof value !== "string") return value === undefined || Number.isNaN(value) ? "" : String(value);
  if (PLAIN_NUMBER.test(value)) return value;
  // A spreadsheet that splits at semicolons or tabs starts a new cell after each, inside quotes too.
  const text = value
    .split(/(?<=[;\t\r\n])/)
    .map((part) => (FORMULA_START.test(part) ? `'${part}` : part))
    .join("");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of a CSV file, with its line end. */
export function csvRow(values: readonly (string | number | undefined)[]): string {
  return `${values.map(csvCell).join(",")}\n`;
}
