import {
  type Column,
  DailyRecorder,
  days,
  formatDate,
  recordYears,
  Simulation,
  YearlyRecorder,
} from "@parkland/coupler";
import type { Environment } from "@parkland/quantities";
import { concat, concatMap, defer, EMPTY, type Observable, of, repeat, takeWhile, timer } from "rxjs";
import { type Resources, resolveScenario, type Setup } from "./resolve.ts";
import type { Scenario } from "./scenario.ts";
import { type Summary, summarise, withStandardFields, type Year } from "./summary.ts";

/** A long run gives way to other work this often, so that it can be cancelled. */
const SLICE_MS = 100;

export interface RunOptions extends Resources {
  /** Also emits every day's values. */
  readonly daily?: boolean;
}

/** No event changes after it has been emitted. */
export type RunEvent =
  | {
      readonly type: "start";
      /** With every default written out. */
      readonly scenario: Scenario;
      readonly days: number;
      /** Of the top of each soil layer and, last, of the bottom of the profile, in m. */
      readonly layerDepths: readonly number[];
      readonly dailyColumns: readonly Column[];
      readonly yearlyColumns: readonly Column[];
    }
  | { readonly type: "day"; readonly date: string; readonly values: readonly number[] }
  | { readonly type: "year"; readonly year: Year; readonly progress: number }
  | { readonly type: "end"; readonly summary: Summary };

/** A simulation with its yearly results so far. */
export class Run {
  readonly setup: Setup;
  readonly simulation: Simulation<Environment>;
  readonly recorder: YearlyRecorder;
  readonly years: Year[] = [];

  constructor(setup: Setup) {
    this.setup = setup;
    this.simulation = new Simulation(setup.plan, setup.period, setup.environment);
    this.recorder = new YearlyRecorder(this.simulation);
  }

  get isFinished(): boolean {
    return this.simulation.clock.day >= this.setup.period.last;
  }

  /** Simulates the remaining days. */
  days(pass: "every day" | "year ends"): Observable<number> {
    return days(this.simulation).pipe(recordYears(this.simulation, this.recorder, pass));
  }

  /** Adds the year's row if today ends a year or the run. */
  closeYear(): Year | undefined {
    const { clock } = this.simulation;
    if (clock.dayOfYear < clock.daysInYear && !this.isFinished) return undefined;
    const year = withStandardFields(this.recorder.read());
    this.years.push(year);
    return year;
  }

  summary(): Summary {
    return summarise(this.setup, this.simulation, this.years);
  }
}

/** A run as a cold Observable: every subscription starts it afresh, and unsubscribing cancels it. */
export function run(scenario: Scenario, options: RunOptions = {}): Observable<RunEvent> {
  return defer(() => {
    const current = new Run(resolveScenario(scenario, options));
    const { simulation, setup } = current;
    const daily = options.daily ? new DailyRecorder(simulation) : undefined;
    const length = setup.period.last - setup.period.first + 1;

    const eventsOf = (day: number): RunEvent[] => {
      const events: RunEvent[] = daily
        ? [{ type: "day", date: formatDate(simulation.clock), values: daily.read() }]
        : [];
      const year = current.closeYear();
      if (year) events.push({ type: "year", year, progress: (day - setup.period.first + 1) / length });
      return events;
    };
    const slice = defer(() => {
      const deadline = Date.now() + SLICE_MS;
      return current.days(daily ? "every day" : "year ends").pipe(takeWhile(() => Date.now() < deadline, true));
    });
    return concat(
      of<RunEvent>({
        type: "start",
        scenario: setup.scenario,
        days: length,
        layerDepths: Array.from(simulation.space.depth),
        dailyColumns: daily?.columns ?? [],
        yearlyColumns: current.recorder.columns,
      }),
      slice.pipe(repeat({ delay: () => (current.isFinished ? EMPTY : timer(0)) }), concatMap(eventsOf)),
      defer(() => of<RunEvent>({ type: "end", summary: current.summary() })),
    );
  });
}

/** Runs a scenario to its end without pausing, and returns the summary. */
export function simulate(scenario: Scenario, resources: Resources = {}): Summary {
  const current = new Run(resolveScenario(scenario, resources));
  const failures: unknown[] = [];
  current.days("year ends").subscribe({ next: () => current.closeYear(), error: (error) => failures.push(error) });
  if (failures.length > 0) throw failures[0];
  return current.summary();
}
