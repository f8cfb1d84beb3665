import { dateOf, parseDay } from "@parkland/coupler";
import { daysOfYear, isWholeYear, type RunEvent, type Summary, type TreeScene } from "@parkland/models";
import { scaleOf } from "@parkland/numerics";
import { ENGLISH, type Words } from "../words/words.ts";
import { shownYears } from "./counted-years.ts";
import { sentences } from "./labels.ts";
import { Averager, DAILY, meansOver, roundUp, type Series, stepFor, YEARLY } from "./series.ts";

export type RunStart = Extract<RunEvent, { type: "start" }>;

/** All that the charts of a run need. Plain data, whose daily part does not grow with the length of the run. */
export interface RunResults {
  readonly start: RunStart;
  readonly summary: Summary;
  /** The daily columns over the whole run, averaged as far as its length demands. */
  readonly whole: Series;
  /** The daily columns, day by day, in the run's last years. */
  readonly recent: Series;
  /** The stands of scattered trees, for pictures. */
  readonly trees?: readonly TreeScene[];
}

/** About a point per pixel. It gives 10-day means for 30 years. */
const MOST_POINTS = 1100;

/** Gathers the results of a run with daily output as its events arrive. */
export class ResultRecorder {
  private readonly start: RunStart;
  private readonly recentYears: number;
  private readonly whole: Averager;
  private readonly recent: Averager;
  private day: number | undefined;
  private firstRecentDay = 0;
  private trees: RunResults["trees"];

  /** @param recentYears How many years at the end of the run are kept day by day. */
  constructor(start: RunStart, recentYears: number) {
    const names = start.dailyColumns.map(({ name }) => name);
    this.start = start;
    this.recentYears = recentYears;
    this.whole = new Averager(names, stepFor(start.days, MOST_POINTS));
    this.recent = new Averager(names, DAILY);
  }

  add(event: RunEvent): void {
    if (event.type === "end") this.trees = event.trees;
    if (event.type !== "day") return;
    if (this.day === undefined) {
      this.day = parseDay(event.date) ?? 0;
      const yearStart = this.start.scenario.site?.yearStart;
      const lastYear = yearOfDay(this.day + this.start.days - 1, yearStart);
      this.firstRecentDay = daysOfYear(lastYear - this.recentYears + 1, yearStart).first;
    }
    this.whole.add(this.day, event.values);
    if (this.day >= this.firstRecentDay) this.recent.add(this.day, event.values);
    this.day++;
  }

  finish(summary: Summary): RunResults {
    const { start, trees } = this;
    return { start, summary, trees, whole: this.whole.finish("day"), recent: this.recent.finish("day") };
  }
}

function yearOfDay(day: number, yearStart: unknown): number {
  const { year } = dateOf(day);
  return day < daysOfYear(year, yearStart).first ? year - 1 : year;
}

/** The last year whose days are all kept or, if there is none, the first of which any are. */
export function lastWholeYear({ recent: { edges }, summary: { yearStart } }: RunResults): number {
  return Math.max(yearOfDay(edges[0], yearStart), yearOfDay(edges[edges.length - 1], yearStart) - 1);
}

/** The yearly columns, averaged over several years where there would be more than `mostPoints`. */
export function yearlySeries(run: RunResults, mostPoints: number): Series {
  const years = shownYears(run);
  const names = ["days", ...run.start.yearlyColumns.map(({ name }) => name)];
  const length = roundUp(years.length / mostPoints);
  const averager = new Averager(
    names,
    length === 1 ? YEARLY : { ...meansOver(length), after: (year) => year + length },
  );
  const scales = [undefined, ...run.start.yearlyColumns].map((column) =>
    scaleOf(length > 1 ? column?.unit : undefined),
  );
  const columns = names.map((name, i) => scales[i].inLine(years.map((year) => year[name] ?? Number.NaN)));
  for (const [row, { year }] of years.entries())
    averager.add(
      year,
      columns.map((values) => values[row]),
    );
  const series = averager.finish("year");
  for (const [i, name] of names.entries()) series.columns[name].set(series.columns[name].map(scales[i].back));
  return series;
}

/** Warns that sums and peaks do not cover a whole year, or a calendar year, if so. */
export function partYearsNote({ years, yearStart }: Summary, words: Words = ENGLISH): string | undefined {
  const parts = years.filter((year) => !isWholeYear(year, yearStart)).map(({ year }) => year);
  const start = dateOf(daysOfYear(years[0]?.year ?? 1, yearStart).first);
  const day = words.dayOfMonth(start.dayOfMonth, start.month);
  const note = sentences(
    start.dayOfYear > 1 &&
      words.t("Each year runs from {day}, and is named after the year in which it starts.", { day }),
    parts.length > 0 && words.t("The run covers only part of {years}.", { years: words.list(parts.map(String)) }),
  );
  return note || undefined;
}
