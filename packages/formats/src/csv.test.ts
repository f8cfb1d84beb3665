import { expect, it } from "vitest";
import { csvCell, csvRow } from "./csv.ts";

it.each([
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-2+3", "'-2+3"],
  ["a;=1", `"a;'=1"`],
  ['say "a,b"', '"say ""a,b"""'],
])("keeps %s text in a spreadsheet", (text, cell) => expect(csvCell(text)).toBe(cell));

it("leaves numbers as they are", () =>
  expect(csvRow([-1.5, "-2", Number.NaN, undefined, "sandy-loam"])).toBe("-1.5,-2,,,sandy-loam\n"));
