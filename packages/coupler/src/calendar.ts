/** Days are numbered from 1970-01-01 (day 0) in the proleptic Gregorian calendar. */

const MS_PER_DAY = 86_400_000;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export interface YearStart {
  readonly month: number;
  readonly dayOfMonth: number;
}

/** The first and last day of a run, both included. */
export interface Period {
  readonly first: number;
  readonly last: number;
  /** Where the run's yearly results are divided; 1 January if left out. */
  readonly yearStart?: YearStart;
}

export interface CalendarDate {
  /** The day number. */
  readonly day: number;
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly dayOfMonth: number;
  /** 1 to 366. */
  readonly dayOfYear: number;
  readonly daysInMonth: number;
  readonly daysInYear: number;
}

export function daysInYear(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

export function daysInMonth(year: number, month: number): number {
  return MONTH_LENGTHS[month - 1] + (month === 2 ? daysInYear(year) - 365 : 0);
}

/** A day of the month past the month's end runs on into the next. */
export function dayNumber(year: number, month: number, dayOfMonth: number): number {
  return Math.round(new Date(0).setUTCFullYear(year, month - 1, dayOfMonth) / MS_PER_DAY) | 0;
}

export function dateOf(day: number): CalendarDate {
  const date = new Date(day * MS_PER_DAY);
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1;
  return {
    day,
    year,
    month,
    dayOfMonth: date.getUTCDate(),
    dayOfYear: day - dayNumber(year, 1, 1) + 1,
    daysInMonth: daysInMonth(year, month),
    daysInYear: daysInYear(year),
  };
}

const twoDigits = (value: number) => String(value).padStart(2, "0");
/** "-01-01" and so on, by `32 * month + dayOfMonth`. A run with daily output writes a date every day. */
const MONTH_AND_DAY = Array.from({ length: 13 * 32 }, (_, i) => `-${twoDigits(i >> 5)}-${twoDigits(i % 32)}`);

export function formatDate({ year, month, dayOfMonth }: CalendarDate): string {
  return String(year).padStart(4, "0") + MONTH_AND_DAY[32 * month + dayOfMonth];
}

export function formatDay(day: number): string {
  return formatDate(dateOf(day));
}

/** The day number of a real date written YYYY-MM-DD; otherwise undefined. */
export function parseDay(text: string): number | undefined {
  const match = /^(\d{4,5})-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return undefined;
  const [year, month, dayOfMonth] = match.slice(1).map(Number);
  const isReal = month >= 1 && month <= 12 && dayOfMonth >= 1 && dayOfMonth <= daysInMonth(year, month);
  return isReal ? dayNumber(year, month, dayOfMonth) : undefined;
}

/** The date of a running simulation. It moves without allocating, so keep a copy and not the clock. */
export class Clock implements CalendarDate {
  day = 0;
  year = 0;
  month = 0;
  dayOfMonth = 0;
  dayOfYear = 0;
  daysInMonth = 0;
  daysInYear = 0;

  constructor(day: number) {
    this.set(day);
  }

  set(day: number): void {
    Object.assign(this, dateOf(day));
  }

  tick(): void {
    this.day++;
    this.dayOfYear++;
    if (++this.dayOfMonth <= this.daysInMonth) return;
    this.dayOfMonth = 1;
    if (++this.month > 12) {
      this.month = 1;
      this.dayOfYear = 1;
      this.daysInYear = daysInYear(++this.year);
    }
    this.daysInMonth = daysInMonth(this.year, this.month);
  }
}
