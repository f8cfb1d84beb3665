import { formatNumber, type Table } from "@parkland/charts";
import type { Scenario } from "@parkland/models";
import {
  agreementCharts,
  BASELINE_NAMES,
  baselineCells,
  fileOf,
  howToRead,
  type Pair,
  pairsOf,
  scoredBy,
  scoreTable,
  valuesOf,
  verdict,
  whenOf,
} from "../comparison/agreement.ts";
import { scoresOf } from "../comparison/scores.ts";
import type { Trial } from "../comparison/trial.ts";
import type { Outcome } from "../evaluate.ts";
import { describeRuns, pathLabel } from "../labels.ts";
import type { DataTable, Results } from "../results.ts";
import type { Calibration } from "./calibrate.ts";
import type { FittedParameter } from "./identifiability.ts";

const precisely = (value: number) => String(Number(value.toPrecision(4)));
const unitOf = ({ unit }: { unit: string }) => (unit === "-" ? "" : unit);
const intervalText = ({ interval }: FittedParameter) => interval?.map(formatNumber).join(" to ");

function parameterTables({ parameters }: Calibration, runs: number): [Table, DataTable] {
  const shown = parameters.map((parameter) => {
    const { factor, value } = parameter;
    const given = [factor.start, factor.min, factor.max].map(precisely);
    return [factor.path, precisely(value), intervalText(parameter) ?? "–", ...given, unitOf(factor)];
  });
  const headings = ["Parameter", "Fitted", "95% interval", "Start", "Least", "Most", "Unit"];
  return [
    { title: `Fitted in ${runs} runs`, headings, rows: shown },
    {
      columns: ["parameter", "fitted", "standardError", "start", "min", "max", "unit", "warnings", "low", "high"],
      rows: () =>
        parameters.map(({ factor, value, standardError, warnings, interval }) => {
          const { path, start, min, max } = factor;
          const [low, high] = interval ?? [];
          return [path, value, standardError, start, min, max, unitOf(factor), warnings.join(" | "), low, high];
        }),
    },
  ];
}

function inWords(parameter: FittedParameter, scenario: Scenario): string {
  const { factor, value, warnings } = parameter;
  const interval = intervalText(parameter);
  const fitted = `${formatNumber(value)} ${unitOf(factor)}`.trim();
  const doubt = warnings.length > 0 ? " It is poorly fitted: see the cautions." : "";
  return `${pathLabel(factor.path, scenario)}: ${fitted} (${interval ? `95% interval ${interval}` : "no interval"}), in place of ${formatNumber(factor.start)}.${doubt}`;
}

interface Fitted {
  readonly fit: Calibration;
  readonly holdOut: readonly number[];
  /** The run with the scenario's own values. */
  readonly before: Outcome;
  readonly course: Parameters<typeof agreementCharts>[2];
}

/** The fitted parameters, each observation with its simulated value, the scores and the charts. */
export function calibrationResults(
  scenario: Scenario,
  trial: Trial,
  { fit, holdOut, before, course }: Fitted,
): Omit<Results, "notices"> {
  const { names, observations, design, runs } = trial;
  const all = pairsOf(trial, fit.outcome).map((pair) => ({
    ...pair,
    set: holdOut.includes(pair.year) ? "held out" : "fitted",
  }));
  const unfitted = new Map<Pair, number | null | undefined>(all.map((pair, i) => [pair, before.probed?.[i]]));
  const pairs = all.toSorted((a, b) => a.set.localeCompare(b.set));
  const scored = scoredBy(trial, pairs, ({ set }) => set).map((one) => ({
    ...one,
    before: scoresOf(one.pairs.map((pair) => ({ ...pair, simulated: unfitted.get(pair) }))),
  }));
  const [overview, parameters] = parameterTables(fit, trial.count);
  const tested = scored.filter(({ part }) => part === "held out");
  const untested = "No year was held out, so the scores flatter the model. Test the fit with --hold-out.";
  return {
    title: "Which values fit the observations?",
    about: `${describeRuns(scenario, runs)}, fitted to ${fileOf(trial)}`,
    answer: [
      ...fit.parameters.map((parameter) => inWords(parameter, runs[0].scenario)),
      ...(tested.length > 0 ? tested : scored).map((one) => verdict(trial, one)),
      ...(tested.length > 0 ? [] : [untested]),
    ],
    reading: [
      "The intervals come from leaving out each year in turn. They cover the differences between years, but no error that all years share, such as a wrong soil or a biased method.",
      ...howToRead(trial),
    ],
    overview: [overview, scoreTable(trial, scored, "Set")],
    tables: {
      parameters,
      comparison: {
        columns: [
          observations.step === "yearly" ? "year" : (design.by ?? "date"),
          ...["variable", "set", "observed", "simulated", "baseline", ...(names ? ["case"] : [])],
        ],
        rows: () =>
          all.map((pair) => {
            const { column, set } = pair;
            return [whenOf(trial, pair), column, set, ...valuesOf(trial, pair), ...(names ? [names[pair.case]] : [])];
          }),
      },
      scores: {
        columns: ["variable", "set", "n", "rmse", "bias", "rmseBefore", "unit", "r", "efficiency", ...BASELINE_NAMES],
        rows: () =>
          scored.map(({ column, part, scores: { n, rmse, bias, r, efficiency }, baseline, before }) => [
            ...[column.name, part, n, rmse, bias, before?.rmse, column.unit, r, efficiency],
            ...baselineCells(baseline),
          ]),
      },
    },
    charts: agreementCharts(trial, pairs, course),
  };
}
