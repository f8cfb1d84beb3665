import { type Premises, premisesOf } from "@parkland/charts";
import { InputError } from "@parkland/coupler";
import { writeScenarioFile } from "@parkland/formats";
import { firstLookColumns, type Scenario, treatmentNotices } from "@parkland/models";
import type { Observable } from "rxjs";
import type { Changes } from "../changes.ts";
import { conduct, type ExperimentResults } from "../conduct.ts";
import { SOLE_STANDS } from "../evaluate.ts";
import { withSettings } from "../labels.ts";
import type { SweepPlan } from "../plan.ts";
import type { ExperimentEvent, ExperimentOptions } from "../running.ts";
import { experiment } from "../session.ts";
import { checkFields, descriptionOf, survey } from "../survey.ts";
import { say } from "../words/en.ts";
import { type Axis, Grid } from "./grid.ts";
import { LAND_LABELS, RATIOS } from "./land-equivalent.ts";

export interface SweepDesign {
  /** Values by path, such as `{ "tree.density": [5, 10], seed: [1, 2] }`. Charts have the first along their axis. */
  readonly vary?: Readonly<Record<string, readonly unknown[]>>;
  /** Cases that form no grid, as `readCases` gives them. `vary` multiplies them. */
  readonly cases?: Axis;
  /** Adds the land equivalent ratio, from runs without trees and without grass. */
  readonly ler?: boolean;
  /** The yearly fields to show. By default, the first few that vary. */
  readonly fields?: readonly string[];
  /** Years at the start that the means leave out. */
  readonly skipYears?: number;
}

const SURVEYED_CASES = 24;
/** Multiples of it, modulo 1, fall evenly whatever the shape of the grid. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Cases from all over the grid; all of them if it is small. */
function samplesOf(grid: Grid): Changes[] {
  const spread = (i: number) => (grid.size > SURVEYED_CASES ? Math.floor(((i * GOLDEN_RATIO) % 1) * grid.size) : i);
  return Array.from({ length: Math.min(grid.size, SURVEYED_CASES) }, (_, i) => grid.at(spread(i)));
}

/** What differs between the cases that have it is no premise, but the question. */
function sharedPremises(scenarios: readonly Scenario[]): Premises {
  const all = premisesOf(scenarios);
  const each = scenarios.map((scenario) => premisesOf([scenario]));
  const isShared = (key: keyof Premises) => each.every((one) => [0, all[key].length].includes(one[key].length));
  return { crops: isShared("crops") ? all.crops : [], waterTables: isShared("waterTables") ? all.waterTables : [] };
}

/** Runs every combination of some values, or a table of cases. */
export function runSweep(
  scenario: Scenario,
  { vary = {}, cases, ler = false, fields = [], skipYears = 0 }: SweepDesign,
  options: ExperimentOptions = {},
): Observable<ExperimentEvent<ExperimentResults>> {
  return experiment(scenario, options, async (session, emit) => {
    const varied = Object.entries(vary).map(([path, values]) => ({
      paths: [path],
      levels: values.map((value) => ({ [path]: value })),
    }));
    const axes = [...(cases ? [cases] : []), ...varied];
    const grid = new Grid(axes);
    if (axes.length === 0 || grid.size === 0) throw new InputError(say("nothing-to-sweep"));
    const run = await survey(session, samplesOf(grid));
    const names = run.yearly.map(({ name }) => name);
    if (ler && !names.includes("production.grass"))
      throw new InputError(
        names.includes("grainYield")
          ? say("land-ratio-of-crop", { column: "grainYield" })
          : say("land-ratio-needs-mixture"),
      );
    checkFields(fields, [...names, ...(ler ? [...RATIOS, ...SOLE_STANDS] : [])]);

    const ofHerd = grid.paths.some((path) => path.startsWith("herd.")) ? ["liveweightGain", "gainPerHectare"] : [];
    const main = firstLookColumns(scenario.model, run.yearly).map(({ name }) => name);
    const usual = new Set([...ofHerd.filter((name) => names.includes(name)), ...main]);
    const units = { ...run.units, ...Object.fromEntries(SOLE_STANDS.map((field) => [field, run.units.production])) };
    const plan: SweepPlan = {
      kind: "sweep",
      axes,
      hasSoleStands: ler,
      premises: sharedPremises(run.scenarios),
      totals: run.yearly.flatMap(({ name, basis, unit }) =>
        basis === "sum" && !unit.startsWith("day of") ? name : [],
      ),
      ...descriptionOf(scenario, run),
      notices: treatmentNotices(scenario, grid.paths),
      scenarioText: await writeScenarioFile(scenario),
      ...withSettings(
        { units, labels: { ...run.labels, ...LAND_LABELS }, columns: run.columns },
        grid.paths,
        run.scenario,
      ),
      fields: fields.length > 0 ? fields : [...(ler ? [RATIOS[0]] : []), ...usual],
      areFieldsChosen: fields.length > 0,
    };
    const request = { keep: "years", skipYears, soleStands: ler } as const;
    await conduct(session, plan, { identity: [axes, request], request, days: run.days }, emit);
  });
}
