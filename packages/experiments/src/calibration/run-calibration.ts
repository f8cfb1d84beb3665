import { InputError } from "@parkland/coupler";
import { writeScenarioFile } from "@parkland/formats";
import { resolveScenario, type Scenario } from "@parkland/models";
import type { Observable } from "rxjs";
import { type Changes, withChanges } from "../changes.ts";
import { noticesOnTrial } from "../comparison/notices.ts";
import { type ComparisonDesign, Trial } from "../comparison/trial.ts";
import type { ExperimentResults } from "../conduct.ts";
import { adjustablesOf, type Bounds, factorsWithin } from "../factors.ts";
import type { ExperimentEvent, ExperimentOptions } from "../running.ts";
import { experiment } from "../session.ts";
import { say } from "../words/en.ts";
import { type Calibration, calibrate } from "./calibrate.ts";
import { calibrationResults } from "./results.ts";

export interface CalibrationDesign extends ComparisonDesign {
  /** Parameters with their bounds. A path alone takes those of its declaration. */
  readonly fit: readonly (Bounds | string)[];
  /** Years that are scored, but have no say in the fit. */
  readonly holdOut?: readonly number[];
  /** The number of points from which to search; 3 by default. */
  readonly starts?: number;
}

export interface CalibrationResults extends ExperimentResults {
  readonly fit: Calibration;
  /** With the fitted values, and (without cases) every default written out. */
  readonly scenario: Scenario;
  readonly runs: number;
}

const MOST_STARTS = 100;

/** Fits parameters to observations. */
export function runCalibration(
  scenario: Scenario,
  design: CalibrationDesign,
  options: Omit<ExperimentOptions, "shard"> = {},
): Observable<ExperimentEvent<CalibrationResults>> {
  const { fit: bounds, holdOut = [], starts = 3, cases } = design;
  return experiment(scenario, options, async (session, emit) => {
    if (!(Number.isInteger(starts) && starts >= 1 && starts <= MOST_STARTS))
      throw new InputError(say("wrong-starts", { most: MOST_STARTS, starts }));
    if (bounds.length === 0) throw new InputError(say("nothing-to-fit"));
    const trial = await Trial.open(session, design, false);
    const { observations, points, runs } = trial;
    const factors = factorsWithin(bounds, adjustablesOf(runs[0].scenario, runs[0].resources));
    const taken = factors.find(({ path }) => cases?.paths.includes(path));
    if (taken) throw new InputError(say("set-by-cases", { path: taken.path }));
    const list = points.map(({ column, observed: value, year }) => {
      return { column, value, year, heldOut: holdOut.includes(year) };
    });
    if (holdOut.length > 0 && !list.some(({ heldOut }) => heldOut))
      throw new InputError(say("none-held-out", { file: observations.file }));
    const problem = { factors, observations: list, starts, seed: scenario.seed ?? 1 };

    const identity = [problem, observations.step, observations.list, design.by, cases];
    const outcomes = await session.open({ kind: "calibration" }, identity);
    let done = 0;
    while (outcomes.has(done)) done++;
    emit({ type: "start", done, notices: [] });
    const advance = (ended: number) => {
      done += ended;
      emit({ type: "progress", done });
    };
    const outcomesOf = async (sets: readonly Changes[]) =>
      (await trial.run(sets, outcomes, advance)).map((byCase) => trial.join(byCase));
    const [before] = await outcomesOf([{}]);
    const fit = await calibrate(problem, outcomesOf);
    const probes = trial.course();
    const [byCase] = await trial.run([fit.changes], outcomes, advance, probes);

    const changed = withChanges(scenario, fit.changes);
    const fitted = cases || changed.fields ? changed : resolveScenario(changed, runs[0].resources).scenario;
    const notices = [...noticesOnTrial(trial, byCase), ...fit.notices];
    const results = calibrationResults(scenario, trial, { fit, holdOut, before, course: { probes, byCase } });
    const scenarioText = await writeScenarioFile(fitted);
    emit({ type: "end", results: { ...results, notices, fit, runs: trial.count, scenario: fitted, scenarioText } });
  });
}
