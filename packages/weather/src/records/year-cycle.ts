import { type CalendarDate, dateOf, dayNumber, type Period } from "@parkland/coupler";

/** The whole calendar years of some records, gone through again and again. Each year of the records stands for itself. */
export class YearCycle {
  readonly period: Period;
  /** For a message: "1973" or "1973 to 1980". */
  readonly years: string;
  private readonly firstYear: number;
  /** The first day of each year, and of the year after the last. */
  private readonly starts: Int32Array;

  /** Undefined for records without a whole year. */
  static of({ first, last }: Period): YearCycle | undefined {
    const [firstYear, lastYear] = [dateOf(first - 1).year + 1, dateOf(last + 1).year - 1];
    return lastYear < firstYear ? undefined : new YearCycle(firstYear, lastYear);
  }

  private constructor(firstYear: number, lastYear: number) {
    this.firstYear = firstYear;
    this.years = lastYear > firstYear ? `${firstYear} to ${lastYear}` : String(firstYear);
    this.starts = Int32Array.from({ length: lastYear - firstYear + 2 }, (_, i) => dayNumber(firstYear + i, 1, 1));
    this.period = { first: this.starts[0], last: this.starts[this.starts.length - 1] - 1 };
  }

  /** The recorded day with the same day of the year. A year of 365 days gives its last for day 366 too. */
  dayFor({ year, dayOfYear }: CalendarDate): number {
    const { starts } = this;
    const count = starts.length - 1;
    const i = (((year - this.firstYear) % count) + count) % count;
    return Math.min(starts[i] + dayOfYear, starts[i + 1]) - 1;
  }
}
