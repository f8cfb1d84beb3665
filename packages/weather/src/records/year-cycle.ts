import { dateOf, dayNumber, type Period } from "@parkland/coupler";

/** The whole calendar years of some records, gone through again and again. Each year of the records stands for itself. */
export class YearCycle {
  readonly period: Period;
  readonly firstYear: number;
  readonly lastYear: number;
  /** The first day of each year, and of the year after the last. */
  private readonly starts: Int32Array;

  /** Undefined for records without a whole year. */
  static of({ first, last }: Period): YearCycle | undefined {
    const [firstYear, lastYear] = [dateOf(first - 1).year + 1, dateOf(last + 1).year - 1];
    return lastYear < firstYear ? undefined : new YearCycle(firstYear, lastYear);
  }

  private constructor(firstYear: number, lastYear: number) {
    this.firstYear = firstYear;
    this.lastYear = lastYear;
    this.starts = Int32Array.from({ length: lastYear - firstYear + 2 }, (_, i) => dayNumber(firstYear + i, 1, 1));
    this.period = { first: this.starts[0], last: this.starts[this.starts.length - 1] - 1 };
  }

  /** The recorded day with the same day of the year. A year of 365 days gives its last for day 366 too. */
  dayFor(year: number, dayOfYear: number): number {
    const i = this.indexOf(year);
    return Math.min(this.starts[i] + dayOfYear, this.starts[i + 1]) - 1;
  }

  /**
   * The rain of a day, such that a year gets exactly the rain of the recorded year that stands for it: a day 366 that
   * the records lack is dry, and one that the run lacks gives its rain to the day before.
   */
  rainOn(recorded: (day: number) => number, year: number, dayOfYear: number, daysInYear: number): number {
    const i = this.indexOf(year);
    const day = this.starts[i] + dayOfYear - 1;
    const end = this.starts[i + 1];
    if (day === end) return 0;
    return dayOfYear === daysInYear && day + 1 < end ? recorded(day) + recorded(day + 1) : recorded(day);
  }

  private indexOf(year: number): number {
    const count = this.starts.length - 1;
    return (((year - this.firstYear) % count) + count) % count;
  }
}
