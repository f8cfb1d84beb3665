import { InputError } from "@parkland/coupler";
import { writeScenarioFile } from "@parkland/formats";
import { resolveScenario, type Scenario } from "@parkland/models";
import type { ExperimentResults } from "../conduct.ts";
import { errorOf } from "../evaluate.ts";
import { describeRuns } from "../labels.ts";
import type { ExperimentOptions } from "../running.ts";
import { Session } from "../session.ts";
import { told } from "../teller.ts";
import { say } from "../words/en.ts";
import {
  agreementCharts,
  BASELINE_NAMES,
  baselineCells,
  fileOf,
  howToRead,
  type Pair,
  pairsOf,
  type Scored,
  scoredBy,
  scoreTable,
  valuesOf,
  verdict,
  whenOf,
} from "./agreement.ts";
import { noticesOnTrial } from "./notices.ts";
import type { Scores } from "./scores.ts";
import { type ComparisonDesign, Trial } from "./trial.ts";

/** By the name of the run's column. */
interface ScoresByColumn {
  readonly scores: Readonly<Record<string, Scores>>;
  /** Those of the observations' own mean season. It lacks a column that was observed in one year only. */
  readonly baseline: Readonly<Record<string, Scores>>;
}

export interface ComparisonResults extends ExperimentResults, ScoresByColumn {
  /** With a table of cases: each one's own scores, by its name. */
  readonly cases?: Readonly<Record<string, ScoresByColumn>>;
}

const SCORE_NAMES = ["n", "bias", "rmse", "r", "efficiency"] as const;

const byColumn = (scored: readonly Scored[]): ScoresByColumn => ({
  scores: Object.fromEntries(scored.map(({ column, scores }) => [column.name, scores])),
  baseline: Object.fromEntries(scored.flatMap(({ column, baseline }) => (baseline ? [[column.name, baseline]] : []))),
});

function dataTables(trial: Trial, pairs: readonly Pair[], scored: readonly Scored[]): ComparisonResults["tables"] {
  const { names, observations, design } = trial;
  const time = observations.step === "yearly" ? "year" : (design.by ?? "date");
  const ofCases = <T>(cell: T) => (names ? [cell] : []);
  return {
    scores: {
      columns: ["variable", ...ofCases("case"), ...SCORE_NAMES, ...BASELINE_NAMES, "unit"],
      rows: () =>
        scored.map(({ column, part, scores, baseline }) => [
          column.name,
          ...ofCases(part),
          ...SCORE_NAMES.map((name) => scores[name]),
          ...baselineCells(baseline),
          column.unit,
        ]),
    },
    comparison: {
      columns: [
        time,
        "variable",
        ...ofCases("case"),
        "observed",
        "simulated",
        "baseline",
        ...(design.by ? ["values"] : []),
      ],
      rows: () =>
        pairs.map((pair) => {
          return [
            whenOf(trial, pair),
            pair.column,
            ...ofCases(names?.[pair.case]),
            ...valuesOf(trial, pair),
            ...(design.by ? [pair.members.length] : []),
          ];
        }),
    },
  };
}

/** Scores a scenario against observations, beside what their own mean season would score. Nothing is fitted. */
export async function compare(
  scenario: Scenario,
  design: ComparisonDesign,
  options: Pick<ExperimentOptions, "resources" | "load" | "runner"> & { readonly signal?: AbortSignal } = {},
): Promise<ComparisonResults> {
  const session = new Session(scenario, options, options.signal ?? new AbortController().signal);
  const trial = await Trial.open(session, design, true);
  const { names, observations, runs } = trial;
  const probes = trial.course();
  const [byCase] = await trial.run([{}], new Map(), () => {}, probes);
  const outcome = trial.join(byCase);
  if (outcome.error !== undefined) throw errorOf(outcome);

  const pairs = pairsOf(trial, outcome);
  const together = scoredBy(trial, pairs);
  if (together.length === 0)
    throw new InputError(say("nothing-to-compare", { column: observations.columns[0].name, file: observations.file }));
  const apart = names ? scoredBy(trial, pairs, (pair) => names[pair.case]) : [];
  const scored = together.flatMap((all) => [all, ...apart.filter(({ column }) => column === all.column)]);
  const cases = names?.map((name) => [name, byColumn(apart.filter(({ part }) => part === name))] as const);
  return {
    ...byColumn(together),
    ...(cases && { cases: Object.fromEntries(cases) }),
    ...told({ units: {} }, (teller) => ({
      title: teller.t("comparison.title"),
      about: teller.t("comparison.about", { runs: describeRuns(scenario, runs), file: fileOf(trial) }),
      answer: together.map((one) => verdict(trial, one, teller)),
      reading: [...howToRead(trial, teller), teller.t("comparison.unfitted")],
      overview: [scoreTable(trial, scored, teller, names && teller.label("case"))],
      charts: agreementCharts(trial, pairs, { probes, byCase }, teller),
    })),
    tables: dataTables(trial, pairs, scored),
    notices: noticesOnTrial(trial, byCase),
    scenarioText: await writeScenarioFile(
      names || scenario.fields ? scenario : resolveScenario(runs[0].scenario, runs[0].resources).scenario,
    ),
  };
}
