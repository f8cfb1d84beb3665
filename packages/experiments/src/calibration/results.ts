import type { Table } from "@parkland/charts";
import type { Scenario } from "@parkland/models";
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
} from "../comparison/agreement.ts";
import { scoresOf } from "../comparison/scores.ts";
import type { Trial } from "../comparison/trial.ts";
import type { Outcome } from "../evaluate.ts";
import { describeRuns, withSettings } from "../labels.ts";
import type { DataTable, Results } from "../results.ts";
import { type Teller, told } from "../teller.ts";
import type { Calibration } from "./calibrate.ts";
import type { FittedParameter } from "./identifiability.ts";

const HELD_OUT = "held out";

function fittedTable({ parameters }: Calibration, runs: number, { t, range, words }: Teller): Table {
  const precisely = (value: number) => t("value", { value: Number(value.toPrecision(4)) });
  const headings = [
    "heading.parameter",
    "fit.fitted",
    "heading.interval",
    "fit.start",
    "fit.least",
    "fit.most",
    "heading.unit",
  ] as const;
  const rows = parameters.map(({ factor: { path, start, min, max, unit }, value, interval }) => [
    ...[path, precisely(value), interval ? range(...interval) : "–"],
    ...[start, min, max].map(precisely),
    words.unit(unit),
  ]);
  return { title: t("fit.table", { runs }), headings: headings.map((key) => t(key)), rows };
}

const parameterTable = ({ parameters }: Calibration): DataTable => ({
  columns: ["parameter", "fitted", "standardError", "start", "min", "max", "unit", "warnings", "low", "high"],
  rows: () =>
    parameters.map(({ factor: { path, start, min, max, unit }, value, standardError, warnings, interval }) => {
      const [low, high] = interval ?? [];
      return [path, value, standardError, start, min, max, unit === "-" ? "" : unit, warnings.join(" | "), low, high];
    }),
});

const inWords = ({ factor, value, interval, warnings }: FittedParameter, { t, label, number, range, words }: Teller) =>
  t("fit.value", {
    label: label(factor.path),
    fitted: `${number(value)} ${words.unit(factor.unit)}`.trim(),
    hasInterval: interval !== undefined,
    interval: interval ? range(...interval) : "",
    start: number(factor.start),
    isPoor: warnings.length > 0,
  });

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
    set: holdOut.includes(pair.year) ? HELD_OUT : "fitted",
  }));
  const unfitted = new Map<Pair, number | null | undefined>(all.map((pair, i) => [pair, before.probed?.[i]]));
  const pairs = all.toSorted((a, b) => a.set.localeCompare(b.set));
  const scored = scoredBy(trial, pairs, ({ set }) => set).map((one) => ({
    ...one,
    before: scoresOf(one.pairs.map((pair) => ({ ...pair, simulated: unfitted.get(pair) }))),
  }));
  const tested = scored.filter(({ part }) => part === HELD_OUT);
  const paths = fit.parameters.map(({ factor }) => factor.path);
  const findings = told(withSettings({ units: {} }, paths, runs[0].scenario), (teller) => {
    const { t } = teller;
    const setName = (set?: string) => t("fit.set", { isHeldOut: set === HELD_OUT });
    const named = (one: Scored) => ({ ...one, part: setName(one.part) });
    return {
      title: t("fit.title"),
      about: t("fit.about", { runs: describeRuns(scenario, runs), file: fileOf(trial) }),
      answer: [
        ...fit.parameters.map((parameter) => inWords(parameter, teller)),
        ...(tested.length > 0 ? tested : scored).map((one) => verdict(trial, named(one), teller)),
        ...(tested.length > 0 ? [] : [t("fit.untested")]),
      ],
      reading: [t("fit.intervals"), ...howToRead(trial, teller)],
      overview: [fittedTable(fit, trial.count, teller), scoreTable(trial, scored.map(named), teller, t("fit.sets"))],
      charts: agreementCharts(
        trial,
        pairs.map((pair) => ({ ...pair, set: setName(pair.set) })),
        course,
        teller,
      ),
    };
  });
  return {
    ...findings,
    tables: {
      parameters: parameterTable(fit),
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
  };
}
