import { dayNumber, daysInMonth, daysInYear, formatDay, type Message } from "@parkland/coupler";
import { clipped, errorAt } from "../input-file.ts";
import { say } from "../words/en.ts";
import type { DateText, Order } from "./date-text.ts";

export interface DateOptions {
  readonly dateOrder?: Order | "auto";
  /** Of the first two-digit year. */
  readonly century?: number | "auto";
  /** Where the user can set these, such as "weather". Otherwise remedies are changes to the file. */
  readonly settings?: string;
}

/** Two-digit years up to this one are taken to be after 2000. */
const LAST_SHORT_YEAR_AFTER_2000 = 35;
const LAST_YEAR = 9999;
const SPREADSHEET_DAY_0 = dayNumber(1899, 12, 30);
const POSITIONS: Readonly<Record<Order, readonly [year: number, month: number, day: number]>> = {
  dmy: [2, 1, 0],
  mdy: [2, 0, 1],
  ymd: [0, 1, 2],
};

/** Returns a function that gives two-digit years their century, row after row, so that 00 follows on from 99. */
function centuryFinder(century: DateOptions["century"] = "auto"): (shortYear: number) => number {
  let first: number | undefined;
  let previous: number | undefined;
  return (shortYear) => {
    first ??= shortYear;
    const near =
      previous === undefined
        ? undefined
        : [previous, previous + 1, previous - 1].find((year) => year % 100 === shortYear);
    const start =
      century === "auto"
        ? shortYear <= LAST_SHORT_YEAR_AFTER_2000
          ? 2000
          : 1900
        : century + (shortYear < first ? 100 : 0);
    previous = near ?? start + shortYear;
    return previous;
  };
}

/** Day numbers under one order of day, month and year; NaN for a date that does not exist. */
function daysUnder(
  dates: readonly DateText[],
  assumed: Order,
  century: DateOptions["century"],
  dayZero = SPREADSHEET_DAY_0,
): Float64Array {
  const withCentury = centuryFinder(century);
  return Float64Array.from(dates, ({ parts, order = assumed, hasShortYear }) => {
    if (parts.length === 1) return dayZero + parts[0];
    const at = POSITIONS[parts.length === 2 ? "ymd" : order];
    const year = hasShortYear ? withCentury(parts[at[0]]) : parts[at[0]];
    if (year < 1 || year > LAST_YEAR || !parts.every(Number.isInteger)) return Number.NaN;
    if (parts.length === 2)
      return parts[1] >= 1 && parts[1] <= daysInYear(year) ? dayNumber(year, 1, parts[1]) : Number.NaN;
    const month = parts[at[1]];
    const day = parts[at[2]];
    return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month)
      ? dayNumber(year, month, day)
      : Number.NaN;
  });
}

/** Five digits are a spreadsheet's count of days, unless they run from day 1 of a year or jump at its end: 99365, 00001. */
function looksLikeYearAndDay(dates: readonly DateText[]): boolean {
  const days = dates.map(({ parts }) => (parts.length === 1 ? parts[0] % 1000 : 0));
  return days.every((day) => day >= 1 && day <= 366) && days.includes(1);
}

function countWhere(days: Float64Array, test: (day: number, i: number) => boolean): number {
  return days.reduce((count, day, i) => count + Number(test(day, i)), 0);
}

export interface DateColumn {
  readonly file: string;
  readonly dates: readonly DateText[];
  /** The order that the heading gives. */
  readonly order?: Order;
  readonly hasYearDayDates?: boolean;
  /** From which a spreadsheet counts its days. */
  readonly dayZero?: number;
  lineOf(row: number): number;
  textOf(row: number): string;
}

const statedOrder = ({ dateOrder }: DateOptions) => (dateOrder === "auto" ? undefined : dateOrder);

const PATTERNS = { dmy: "dd/mm/yyyy", mdy: "mm/dd/yyyy", ymd: "yy/mm/dd" };

function chooseOrder(
  column: DateColumn,
  dates: readonly DateText[],
  options: DateOptions,
): { order?: Order; days: Float64Array } {
  const open = dates.filter(({ order, parts }) => !order && parts.length === 3);
  const stated = statedOrder(options) ?? column.order;
  if (open.length === 0 || stated) return { days: daysUnder(dates, stated ?? "ymd", options.century, column.dayZero) };

  const orders: Order[] = open.every(({ hasShortYear }) => hasShortYear) ? ["dmy", "mdy", "ymd"] : ["dmy", "mdy"];
  const readings = orders.map((order) => {
    const days = daysUnder(dates, order, options.century, column.dayZero);
    return {
      order,
      days,
      unreal: countWhere(days, Number.isNaN),
      steps: countWhere(days, (day, i) => Math.abs(day - days[i - 1]) === 1),
    };
  });
  const fewest = Math.min(...readings.map(({ unreal }) => unreal));
  const real = readings.filter(({ unreal }) => unreal === fewest);
  // Whether the year comes first or last shows in which number counts the days. Day and month are never told apart that way.
  const steps = (yearFirst: boolean) =>
    Math.max(-1, ...real.filter(({ order }) => (order === "ymd") === yearFirst).map((reading) => reading.steps));
  const [best, ...rivals] = real.filter(({ order }) => steps(order === "ymd") >= steps(order !== "ymd"));
  for (const rival of fewest === 0 ? rivals : []) {
    const row = best.days.findIndex((day, i) => day !== rival.days[i]);
    if (row < 0) continue;
    const { settings } = options;
    const remedy = settings
      ? say(
          "give-order.setting",
          { settings, order: best.order, other: rival.order },
          ...[best, rival].map(({ order }) => ({ [`${settings}.dateOrder`]: order })),
        )
      : say("give-order.heading", { pattern: PATTERNS[best.order], other: PATTERNS[rival.order] });
    throw errorAt(
      column.file,
      column.lineOf(row),
      say("unclear-date-order", {
        cell: clipped(column.textOf(row)),
        date: formatDay(best.days[row]),
        other: formatDay(rival.days[row]),
        remedy,
      }),
    );
  }
  return best;
}

/** A spreadsheet set to the other order swaps day and month where it can, and leaves the remaining dates as text. */
function checkNotMangled({ file, dates, lineOf, textOf }: DateColumn, days: Float64Array): void {
  const isText = ({ order, parts }: DateText) => !order && parts.length === 3;
  if (!dates.some(isText) || dates.every(isText)) return;
  const back = days.findIndex((day, i) => day < days[i - 1]);
  if (back < 0 || !days.some((day, i) => day > days[i - 1])) return;
  throw errorAt(
    file,
    lineOf(back),
    say("mixed-dates", { cell: clipped(textOf(back)), date: formatDay(days[back - 1]) }),
  );
}

/** Some climate models have twelve months of 30 days. Returns those days spread evenly over each real year. */
function spreadFrom360(dates: readonly DateText[], assumed: Order = "ymd"): Float64Array | undefined {
  const written = dates.map(({ parts, order = assumed, hasShortYear }) =>
    hasShortYear ? [] : POSITIONS[order].map((position) => parts[position]),
  );
  const fits = ([year, month, day]: number[]) =>
    year >= 1 && year <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1 && day <= 30;
  const has = (month: number, day: number) => written.some((date) => date[1] === month && date[2] === day);
  if (!written.every(fits) || !has(2, 29) || !has(2, 30) || !has(3, 1)) return undefined;
  return Float64Array.from(written, ([year, month, day]) =>
    dayNumber(year, 1, Math.ceil(((30 * (month - 1) + day - 0.5) * daysInYear(year)) / 360)),
  );
}

/** The day number of every row. */
export function resolveDates(column: DateColumn, options: DateOptions, notes: Message[]): Float64Array {
  const isYearAndDay = column.hasYearDayDates ?? (column.dayZero === undefined && looksLikeYearAndDay(column.dates));
  const dates = column.dates.map(
    (date): DateText =>
      isYearAndDay && date.parts.length === 1
        ? { parts: [Math.floor(date.parts[0] / 1000), date.parts[0] % 1000], hasShortYear: true }
        : date,
  );
  const { order, days } = chooseOrder(column, dates, options);
  const unreal = days.findIndex(Number.isNaN);
  if (unreal >= 0) {
    const assumed = order ?? statedOrder(options);
    const { settings } = options;
    const spread = settings ? spreadFrom360(dates, assumed ?? column.order) : undefined;
    if (settings && spread) {
      notes.push(say("calendar-of-360-days", { settings }, { [`${settings}.fillGaps`]: true }));
      return spread;
    }
    const cell = clipped(column.textOf(unreal));
    const problem =
      assumed && !dates[unreal].order
        ? say("unreal-date.in-order", { cell, order: assumed })
        : say("unreal-date", { cell });
    throw errorAt(column.file, column.lineOf(unreal), problem);
  }
  checkNotMangled(column, days);
  if (order) notes.push(say("date-order", { order }));
  if (dates.some(({ parts }) => parts.length === 1))
    notes.push(say("spreadsheet-dates", { year: (column.dayZero ?? 0) === dayNumber(1904, 1, 1) ? 1904 : 1900 }));
  if ((options.century ?? "auto") === "auto" && dates.some(({ hasShortYear }) => hasShortYear)) {
    notes.push(
      say("two-digit-years", {
        first: 1901 + LAST_SHORT_YEAR_AFTER_2000,
        last: 2000 + LAST_SHORT_YEAR_AFTER_2000,
        settings: options.settings ?? "none",
      }),
    );
  }
  return days;
}
