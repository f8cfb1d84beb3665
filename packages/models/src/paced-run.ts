import { type Column, formatDay, InputError, type Period, parseDay, SimulationError } from "@parkland/coupler";
import { type Observable, take } from "rxjs";
import type { Resources } from "./resolve.ts";
import type { Scenario } from "./scenario.ts";
import type { Snapshot } from "./snapshots/snapshot.ts";
import type { Summary, Year } from "./summary.ts";
import { say } from "./words/en.ts";

export interface StartOptions extends Resources {
  /** Continues from the day after this snapshot. The summary then covers the whole run, from its first day. */
  readonly resume?: Snapshot;
}

/** A run that moves only when it is told to. */
export interface LiveRun {
  /** With every default written out. */
  readonly scenario: Scenario;
  /** The last day simulated; at first, the day before the run. */
  readonly date: string;
  /** Simulates up to and including a date. */
  advanceTo(date: string): LiveRun;
  /** Simulates the remaining days. */
  finish(): Summary;
  /** The results so far. */
  summary(): Summary;
  snapshot(): Snapshot;
  /** An independent run that goes on from here, with this scenario if one is given. */
  fork(scenario?: Scenario, resources?: Resources): LiveRun;
}

/** Reads the daily columns. */
export interface DailyReader {
  readonly columns: readonly Column[];
  read(): number[];
}

/** What a run of one field and a run of several have in common. */
export abstract class PacedRun implements LiveRun {
  private hasFailed = false;

  abstract readonly scenario: Scenario;
  abstract readonly period: Period;
  /** The last day simulated. */
  abstract readonly day: number;
  abstract readonly yearlyColumns: readonly Column[];
  /** Of the top of each soil layer and, last, of the bottom of the profile, in m. */
  abstract readonly layerDepths: readonly number[];
  abstract openDaily(): DailyReader;
  /** Simulates the remaining days. */
  abstract days(pass: "every day" | "year ends"): Observable<number>;
  /** Records the year's row, and returns it, if today ends a year or the run. */
  abstract closeYear(): Year | undefined;
  abstract summary(): Summary;
  abstract snapshot(): Snapshot;
  abstract fork(scenario?: Scenario, resources?: Resources): PacedRun;
  /** Simulates the next day. */
  protected abstract passDay(): void;

  get date(): string {
    return formatDay(this.day);
  }

  get isFinished(): boolean {
    return this.day >= this.period.last;
  }

  /** Simulates and records one day. */
  step(): void {
    this.requireSound();
    this.hasFailed = true;
    this.passDay();
    this.hasFailed = false;
    this.closeYear();
  }

  advanceTo(date: string): this {
    const day = parseDay(date);
    if (day === undefined || day < this.day || day > this.period.last) {
      throw new InputError(say("cannot-advance", { date, first: this.date, last: String(this.scenario.to) }));
    }
    this.consume(this.days("every day").pipe(take(day - this.day)));
    return this;
  }

  finish(): Summary {
    this.consume(this.days("year ends"));
    return this.summary();
  }

  protected requireSound(): void {
    if (this.hasFailed) throw new SimulationError(say("run-was-stopped", { date: this.date }));
  }

  private consume(stream: Observable<number>): void {
    this.requireSound();
    const failures: unknown[] = [];
    stream.subscribe({ next: () => this.closeYear(), error: (error) => failures.push(error) });
    this.hasFailed = failures.length > 0;
    if (this.hasFailed) throw failures[0];
  }
}
