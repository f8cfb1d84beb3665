// Takes a written date apart. What the parts mean is settled for the whole column, in dates.ts.
import { plainText } from "./text.ts";

export type Order = "dmy" | "mdy" | "ymd";

export interface DateText {
  /** Three numbers as written; or a year and a day of the year; or one number, a spreadsheet's count of days. */
  readonly parts: readonly number[];
  /** Where the text itself shows it. */
  readonly order?: Order;
  readonly hasShortYear?: boolean;
  /** Since midnight. */
  readonly minutes?: number;
}

const MONTHS = [
  /^jan(v|uary|vier)?$/,
  /^(feb(ruary)?|fev(r|rier)?)$/,
  /^mar(s|ch)?$/,
  /^(apr(il)?|avr(il)?)$/,
  /^ma[yi]$/,
  /^(june?|juin)$/,
  /^(july?|juil(l|let)?)$/,
  /^(aug(ust)?|aout?)$/,
  /^sep(t|tember|tembre)?$/,
  /^oct(ober|obre)?$/,
  /^nov(ember|embre)?$/,
  /^dec(ember|embre)?$/,
];
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun|lun|mardi|mar\.? (?=\d+ [a-z])|mer|jeu|ven|sam|dim)[a-z]*\.?,? */;
const TIME = /(?:^|t|,? +)(\d\d?)[:h](\d\d)(?::\d\d(?:[.,]\d+)?)? ?(am|pm)? ?(?:z|utc|gmt|[+-]\d\d:?(?:\d\d)?)?$/;
/** 20200801T06, with or without minutes and seconds. */
const COMPACT_TIME = /(?<=\d)t(\d\d)(?:(\d\d)(?:\d\d)?)?z?$/;
const LONGEST_DATE = 50;
const MINUTES_PER_DAY = 1440;

/** 1 to 12 for a month's name in English or French; otherwise 0. */
export function monthNamed(text: string): number {
  const name = plainText(text).replace(/\.$/, "");
  return MONTHS.findIndex((month) => month.test(name)) + 1;
}

/** The minutes since midnight of a time at the end of a text, and what comes before it. */
export function splitTime(text: string): { rest: string; minutes?: number } {
  const time = TIME.exec(text) ?? COMPACT_TIME.exec(text);
  if (!time) return { rest: text };
  const hour = time[3] ? (Number(time[1]) % 12) + (time[3] === "pm" ? 12 : 0) : Number(time[1]);
  return { rest: text.slice(0, time.index), minutes: hour * 60 + Number(time[2] ?? 0) };
}

function fromDigits(digits: string, fraction: string | undefined): DateText | undefined {
  const at = (start: number, length: number) => Number(digits.slice(start, start + length));
  const part = Number(`0.${fraction ?? 0}`);
  if (digits.length === 5)
    return { parts: [Number(digits)], minutes: part > 0 ? Math.round(part * MINUTES_PER_DAY) : undefined };
  if (part > 0) return undefined;
  if (digits.length === 6) return { parts: [at(0, 2), at(2, 2), at(4, 2)], hasShortYear: true };
  if (digits.length === 7) return { parts: [at(0, 4), at(4, 3)] };
  // The 19 or 20 of a year cannot be a month, so it shows that the year comes last.
  if (/^\d{4}(19|20)\d\d$/.test(digits)) return { parts: [at(0, 2), at(2, 2), at(4, 4)] };
  if (![8, 10, 12, 14].includes(digits.length)) return undefined;
  return {
    parts: [at(0, 4), at(4, 2), at(6, 2)],
    order: "ymd",
    minutes: digits.length > 8 ? at(8, 2) * 60 + at(10, 2) : undefined,
  };
}

function fromWords(words: readonly string[]): DateText | undefined {
  if (words.length === 2 && /^\d{4} \d{3}$/.test(words.join(" "))) return { parts: words.map(Number) };
  if (words.length !== 3) return undefined;
  const named = words.findIndex((word) => !/^\d/.test(word));
  const parts = words.map((word, i) => (i === named ? monthNamed(word) || Number.NaN : Number(word)));
  if (named === 2 || parts.some(Number.isNaN)) return undefined;
  if (words[0].length >= 4 && named !== 0) return { parts, order: "ymd" };
  if (words[2].length !== 2 && words[2].length !== 4) return undefined;
  const hasShortYear = words[2].length === 2;
  return { parts, hasShortYear, order: named < 0 ? undefined : named === 0 ? "mdy" : "dmy" };
}

export function parseDateText(cell: string): DateText | undefined {
  if (cell.length === 10 && /^\d{4}-\d\d-\d\d$/.test(cell)) {
    return { parts: [Number(cell.slice(0, 4)), Number(cell.slice(5, 7)), Number(cell.slice(8))], order: "ymd" };
  }
  if (cell.length > LONGEST_DATE) return undefined;
  const { rest, minutes } = splitTime(plainText(cell).replace(/^'/, "").replace(WEEKDAY, ""));
  const digits = /^(\d+)(?:[.,](\d+))?$/.exec(rest);
  const date = digits
    ? fromDigits(digits[1], digits[2])
    : fromWords(rest.replace(/(?<=\d)(st|nd|rd|th|er)\b/, "").match(/\d+|[a-z]+/g) ?? []);
  return date && minutes !== undefined ? { ...date, minutes } : date;
}
