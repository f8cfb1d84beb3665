import type { Measurement } from "@parkland/quantities";
import { convert, parseUnit, plainText, type Unit } from "./units.ts";

export type DecimalMark = "point" | "comma";

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** 1,234 and 1.234 may be a fraction or thousands. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { point: /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, comma: /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
const MISSING_WORDS = /^(|na|n\/a|n\.a\.?|nan|null|none|nd|n\.d\.?|m|mq|missing|manquante?|[-.?*/]+|#[a-z/0]+[!?]?)$/;
const TRACE_WORDS = /^(t|tr|traces?)\.?$/;
const MISSING_CODES = new Set([
  -99, -99.9, -99.99, -999, -999.9, -9999, -9999.9, -99999, 999, 999.9, 9999, 9999.9, 99999,
]);
/** In the plain unit. Within this range a code is a value: -99 tenths of a degree, or 9999 kJ/m². */
const ORDINARY = { coldest: -60, highest: 150 };
const LONGEST_NUMBER = 60;

export const isNumber = (text: string) => text.length <= LONGEST_NUMBER && PLAIN_NUMBER.test(text);

/** Which marks the cells of a column use beyond doubt, and the first cell that could be read either way. */
export function decimalEvidence(cells: readonly string[]): { point: boolean; comma: boolean; unclear: number } {
  const evidence = { point: false, comma: false, unclear: -1 };
  for (let i = 0; i < cells.length; i++) {
    const point = cells[i].lastIndexOf(".");
    const comma = cells[i].lastIndexOf(",");
    if (point === comma || evidence[point > comma ? "point" : "comma"] || !/\d/.test(cells[i])) continue;
    if (!EITHER_WAY.test(cells[i])) evidence[point > comma ? "point" : "comma"] = true;
    else if (evidence.unclear < 0) evidence.unclear = i;
  }
  return evidence;
}

function parseWritten(text: string, mark: DecimalMark): number | undefined {
  const signed = text
    .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, "")
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^(.*\d)-$/, "-$1");
  const ungrouped = GROUPED[mark].test(signed) ? signed.replaceAll(mark === "point" ? "," : ".", "") : signed;
  const number = ungrouped.replace(",", ".");
  return isNumber(number) ? Number(number) : undefined;
}

export interface CellFormat {
  readonly measurement: Measurement;
  readonly unit: Unit;
  readonly mark: DecimalMark;
  readonly missing: readonly string[];
  readonly trace?: string;
}

/** Returns a function that gives a cell's value in the plain unit, NaN if it is missing, or undefined if it is no number. */
export function cellReader({
  measurement,
  unit,
  mark,
  missing,
  trace,
}: CellFormat): (cell: string) => number | undefined {
  const ownWords = new Set(missing.map(plainText));
  const ownCodes = new Set(missing.map((code) => parseWritten(code, "point")));
  const mayBeTrace = measurement === "rain" || measurement === "sunshine";
  const lowest = ["tmin", "tmax", "temperature", "dewPoint"].includes(measurement) ? ORDINARY.coldest : 0;

  const fromNumber = (number: number | undefined) => {
    if (number === undefined || !Number.isFinite(number)) return undefined;
    const value = convert(number, unit);
    const isCode = ownCodes.has(number) || (MISSING_CODES.has(number) && (value < lowest || value > ORDINARY.highest));
    return isCode ? Number.NaN : value;
  };

  return (cell) => {
    if (cell === "") return Number.NaN;
    if (mayBeTrace && cell === trace) return 0;
    if (mark === "point" && isNumber(cell)) return fromNumber(Number(cell));
    if (cell.length > LONGEST_NUMBER) return undefined;
    const text = plainText(cell).replace(/[−–—]/g, "-").replace(/^'/, "");
    if (ownWords.has(text) || MISSING_WORDS.test(text)) return Number.NaN;
    if (mayBeTrace && TRACE_WORDS.test(text)) return 0;
    const number = parseWritten(text, mark);
    if (number !== undefined) return fromNumber(number);
    // A unit typed beside the number is accepted if it is the column's own.
    const [, digits = "", suffix = ""] = /^([-+\d.,]+) ?(.+)$/.exec(text) ?? [];
    const typed = parseUnit(measurement, suffix);
    const isOwn = typed?.factor === unit.factor && (typed.offset ?? 0) === (unit.offset ?? 0);
    return isOwn ? fromNumber(parseWritten(digits, mark)) : undefined;
  };
}
