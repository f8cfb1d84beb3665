import { dateOf, dayNumber, type Period } from "@parkland/coupler";
import type { Words } from "../words/words.ts";

/** Values through time. Plain data, so that a worker can send it. */
export interface Series {
  /** What the edges count: day numbers or years. */
  readonly clock: "day" | "year";
  /** What a point stands for, such as "daily values" or "monthly means". */
  readonly resolution: string;
  /** How many years a point is the mean of, if several. */
  readonly years?: number;
  /** Point `i` covers `edges[i]` up to, but not including, `edges[i + 1]`. */
  readonly edges: readonly number[];
  /** NaN where there is no value. */
  readonly columns: Readonly<Record<string, Float32Array>>;
}

/** Periods that follow the calendar, so that the seasons do not beat against them. */
export interface Step extends Pick<Series, "resolution" | "years"> {
  /** The first day after the period that begins on this day. */
  after(day: number): number;
}

export const DAILY: Step = { resolution: "daily values", after: (day) => day + 1 };

export const YEARLY: Step = { resolution: "yearly values", after: (year) => year + 1 };

export const meansOver = (years: number) => ({ resolution: `${years}-year means`, years });

export const resolutionOf = ({ resolution, years }: Series, words: Words): string =>
  years ? words.t("{years}-year means", { years: String(years) }) : words.text(resolution);

const DEKADS: Step = {
  resolution: "10-day means",
  after(day) {
    const { year, month, dayOfMonth } = dateOf(day);
    return dayOfMonth > 20 ? dayNumber(year, month + 1, 1) : dayNumber(year, month, dayOfMonth > 10 ? 21 : 11);
  },
};

const MONTHS: Step = {
  resolution: "monthly means",
  after: (day) => dayNumber(dateOf(day).year, dateOf(day).month + 1, 1),
};

const DAYS_PER_YEAR = 365.25;

/** The smallest of 1, 2, 5, 10, 20, 50… that is not below a number. */
export function roundUp(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** The finest step that divides a run into about `mostPoints` periods or fewer. */
export function stepFor(days: number, mostPoints: number): Step {
  const years = days / DAYS_PER_YEAR;
  if (days <= mostPoints) return DAILY;
  if (36 * years <= mostPoints) return DEKADS;
  if (12 * years <= mostPoints) return MONTHS;
  const length = roundUp(years / mostPoints);
  return {
    ...(length === 1 ? { resolution: "yearly means" } : meansOver(length)),
    after: (day) => dayNumber(dateOf(day).year + length, 1, 1),
  };
}

/** Averages rows of values over periods as they arrive, and keeps only the means. */
export class Averager {
  private readonly names: readonly string[];
  private readonly step: Step;
  private readonly sums: Float64Array;
  /** Of the rows of this period, how many each column lacks. */
  private readonly gaps: Int32Array;
  private rows = 0;
  /** Period by period: `means[period * names.length + column]`. It doubles when it is full. */
  private means = new Float32Array(0);
  private readonly edges: number[] = [];
  private end = Number.NEGATIVE_INFINITY;
  private latest = 0;

  constructor(names: readonly string[], step: Step) {
    this.names = names;
    this.step = step;
    this.sums = new Float64Array(names.length);
    this.gaps = new Int32Array(names.length);
  }

  /** Takes the row of one day, or year, after the other. NaN does not count. */
  add(time: number, values: readonly number[]): void {
    const { sums, gaps } = this;
    if (time >= this.end) {
      this.close();
      this.edges.push(time);
      this.end = this.step.after(time);
    }
    this.latest = time;
    this.rows++;
    for (let i = 0; i < sums.length; i++) {
      const value = values[i];
      if (Number.isNaN(value)) gaps[i]++;
      else sums[i] += value;
    }
  }

  /** Call it once, after the last row. */
  finish(clock: Series["clock"]): Series {
    this.close();
    const { names, means, edges } = this;
    const column = (index: number) => {
      const values = new Float32Array(edges.length);
      for (let i = 0; i < values.length; i++) values[i] = means[i * names.length + index];
      return values;
    };
    const columns = Object.fromEntries(names.map((name, i) => [name, column(i)]));
    const { resolution, years } = this.step;
    return { clock, resolution, years, edges: [...edges, this.latest + 1], columns };
  }

  private close(): void {
    const { sums, gaps, edges } = this;
    if (edges.length === 0) return;
    if (this.means.length < edges.length * sums.length) {
      const larger = new Float32Array(2 * edges.length * sums.length);
      larger.set(this.means);
      this.means = larger;
    }
    const row = (edges.length - 1) * sums.length;
    for (let i = 0; i < sums.length; i++) {
      this.means[row + i] = sums[i] / (this.rows - gaps[i]);
      sums[i] = 0;
      gaps[i] = 0;
    }
    this.rows = 0;
  }
}

/** The days of a daily series that lie in a period. */
export function daysOf(series: Series, { first, last }: Period): Series {
  const [from, to] = [first, last + 1].map((edge) =>
    Math.min(series.edges.length - 1, Math.max(0, edge - series.edges[0])),
  );
  const columns = Object.entries(series.columns).map(([name, values]) => [name, values.subarray(from, to)]);
  return { ...series, edges: series.edges.slice(from, to + 1), columns: Object.fromEntries(columns) };
}

/** The middle of each point's period: the day or year itself where the period is a single one. */
export const middlesOf = ({ edges }: Series): number[] => edges.slice(1).map((end, i) => (edges[i] + end - 1) / 2);
