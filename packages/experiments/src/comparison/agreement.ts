// What a comparison and a calibration both show: scores beside a baseline, in words, tables and charts.
import { type Chart, formatNumber, observedAgainstSimulated, observedThroughTime, type Table } from "@parkland/charts";
import { type Column, formatDay } from "@parkland/coupler";
import { withDateTicks } from "../date-ticks.ts";
import type { Outcome, Probe } from "../evaluate.ts";
import { amountOf, withUnit } from "../labels.ts";
import { chartName } from "../results.ts";
import type { Point } from "./points.ts";
import { groupsOf, meanSeason, replicateScatter, type Scores, scoresOf } from "./scores.ts";
import type { Trial } from "./trial.ts";

export interface Pair extends Point {
  readonly simulated: number | null;
  /** What the observations of other years would have led one to expect. */
  readonly baseline: number | null;
  /** "fitted" or "held out" in a calibration. */
  readonly set?: string;
}

/** The scores of one column, in all cases together or in one part of them. */
export interface Scored {
  readonly column: Column;
  /** The case or the set. */
  readonly part?: string;
  readonly pairs: readonly Pair[];
  readonly scores: Scores;
  readonly baseline: Scores | undefined;
  /** In a calibration: with the scenario's own values. */
  readonly before?: Scores;
}

/** Two RMSEs that differ by less than this share are called about equal. */
const ABOUT_EQUAL = 0.05;
/** Fewer observations give only a first impression. */
const FEW = 10;
const MOST_CASES_DRAWN = 12;

export function pairsOf({ points, observations }: Trial, { probed = [] }: Outcome): Pair[] {
  const baselines = new Map<Point, number | null>();
  for (const own of groupsOf(points, ({ column }) => column))
    for (const [i, value] of meanSeason(own, observations.step).entries()) baselines.set(own[i], value);
  return points.map((point, i) => ({ ...point, simulated: probed[i] ?? null, baseline: baselines.get(point) ?? null }));
}

/** The baseline is scored on the very observations that the model is. */
export function scoredBy(trial: Trial, all: readonly Pair[], partOf?: (pair: Pair) => string | undefined): Scored[] {
  return trial.observations.columns.flatMap((column) => {
    const own = all.filter((pair) => pair.column === column.name && pair.simulated !== null);
    return groupsOf(own, (pair) => partOf?.(pair)).map((pairs) => {
      const baseline = scoresOf(pairs.map(({ observed, baseline }) => ({ observed, simulated: baseline })));
      // The mean of the other years falls just as the year left out rises, so its correlation means nothing.
      const r = trial.observations.step === "yearly" ? null : (baseline?.r ?? null);
      const scores = scoresOf(pairs) as Scores;
      return { column, part: partOf?.(pairs[0]), pairs, scores, baseline: baseline && { ...baseline, r } };
    });
  });
}

const twoPlaces = (value: number | null | undefined) =>
  typeof value !== "number" ? "–" : Math.abs(value) < 10 ? value.toFixed(2) : formatNumber(value);
const baselineName = ({ observations }: Trial) =>
  observations.step === "daily" ? "mean season" : "mean of other years";
const titleOf = ({ label, unit }: Column) => withUnit(label, unit);

/** A report may be passed on, so it names no folder. */
export const fileOf = ({ observations }: Trial) => observations.file.replace(/^.*[/\\]/, "");

export const whenOf = ({ observations, design }: Trial, { when }: Point) =>
  observations.step === "yearly" ? when : formatDay(when).slice(0, design.by ? -3 : undefined);

/** The observed, the simulated and the baseline's value, with dates as days of the year. */
export const valuesOf = (trial: Trial, { column, observed, simulated, baseline }: Pair) =>
  [observed, simulated, baseline].map((value) => (value === null ? null : trial.scale(column).back(value)));

export const BASELINE_NAMES = ["baselineBias", "baselineRmse", "baselineR", "baselineEfficiency"];
export const baselineCells = (scores?: Scores) => [scores?.bias, scores?.rmse, scores?.r, scores?.efficiency];

/** Each score of the model above that of the baseline. */
export function scoreTable(trial: Trial, scored: readonly Scored[], partHeading?: string): Table {
  const row = (start: readonly string[], source: string, { n, bias, rmse, r, efficiency }: Scores) => [
    ...start.slice(0, partHeading ? 2 : 1),
    source,
    String(n),
    ...[bias, rmse].map((value) => formatNumber(Math.abs(value) < 1e-9 * rmse ? 0 : value)),
    ...[r, efficiency].map(twoPlaces),
  ];
  return {
    title: trial.design.by ? "Scores of monthly means" : "Scores",
    headings: ["Variable", ...(partHeading ? [partHeading] : []), "Predictor", "n", "Bias", "RMSE", "r", "Efficiency"],
    rows: scored.flatMap(({ column, part = "all", scores, baseline, before }) => [
      row([titleOf(column), part], "model", scores),
      ...(before ? [row(["", ""], "before fitting", before)] : []),
      ...(baseline ? [row(["", ""], baselineName(trial), baseline)] : []),
    ]),
  };
}

/** One column's scores in words. */
export function verdict(trial: Trial, { column, part, pairs, scores, baseline }: Scored): string {
  const { n, bias, rmse, efficiency } = scores;
  const amount = (value: number) => amountOf(value, trial.scale(column.name).isDate ? "d" : column.unit);
  const offset = bias === 0 ? "" : `, and on average ${amount(Math.abs(bias))} too ${bias > 0 ? "high" : "low"}`;
  const what = `${n} ${trial.design.by ? "month" : "observation"}${n === 1 ? "" : "s"}`;
  const sentences = [
    `${column.label}${part ? `, ${part}` : ""}: over ${what} the model is typically ${amount(rmse)} off${offset}.`,
  ];
  if (baseline) {
    const isEqual = Math.abs(rmse - baseline.rmse) <= ABOUT_EQUAL * baseline.rmse;
    const rank = isEqual ? "about as good as" : rmse < baseline.rmse ? "better than" : "worse than";
    const figures =
      efficiency === null ? "" : ` (efficiency ${twoPlaces(efficiency)} against ${twoPlaces(baseline.efficiency)})`;
    sentences.push(`That is ${rank} the observations' own ${baselineName(trial)}${figures}.`);
  } else sentences.push("With one year of observations there is no baseline to hold that against.");
  const scatter = replicateScatter(pairs);
  if (scatter) sentences.push(`Scatter among replicates alone accounts for an error of ${amount(scatter)}.`);
  if (n < FEW) sentences.push("So few give only a first impression.");
  return sentences.join(" ");
}

export const howToRead = (trial: Trial): string[] => [
  "Bias is simulated less observed, and RMSE the typical size of an error. Efficiency is 1 for a perfect match, and 0 for one no better than the mean of all observations.",
  trial.observations.step === "daily"
    ? "The mean season predicts each observation from those near its date in the other years. The seasons alone give a high r and efficiency, so a model shows that it knows one year from another only by beating this baseline."
    : "The baseline predicts each observation by the mean of the other years. A model shows that it knows one year from another only by beating it.",
  ...(trial.design.by ? ["A month's means are taken over the same days on both sides."] : []),
];

/** For each column, its course through time in each case, and then observed against simulated. */
export function agreementCharts(
  trial: Trial,
  pairs: readonly Pair[],
  course: { readonly probes: readonly Probe[]; readonly byCase: readonly Outcome[] },
): Record<string, Chart> {
  const { names, observations, design } = trial;
  const clock = observations.step === "daily" ? "day" : "year";
  /** Months or years without an observation break the line. */
  const longestStep = design.by ? 31 : clock === "year" ? 1 : Infinity;
  function lineOf(own: readonly Pair[]) {
    const [{ case: place, column }] = own;
    const values = new Map(own.map(({ when, simulated }) => [when, simulated]));
    for (const [i, [when, name]] of course.probes.entries()) {
      const value = course.byCase[place].probed?.[observations.list.length + i];
      if (name === column && typeof value === "number") values.set(when, value);
    }
    const x = [...values.keys()]
      .sort((a, b) => a - b)
      .flatMap((when, i, all) => (when - all[i - 1] > longestStep ? [when - 0.5, when] : when));
    return { x, y: x.map((when) => values.get(when) ?? Number.NaN) };
  }
  const charts: Record<string, Chart> = {};
  for (const { column, pairs: own } of scoredBy(trial, pairs)) {
    const title = titleOf(column);
    const cases = groupsOf(own, (pair) => pair.case);
    for (const ofCase of cases.slice(0, MOST_CASES_DRAWN)) {
      const [{ case: place }] = ofCase;
      const observed = groupsOf(ofCase, ({ set }) => set).map((points) => ({
        label: points[0].set ? `Observed, ${points[0].set}` : "Observed",
        x: points.map(({ when }) => when),
        y: points.map((point) => point.observed),
      }));
      const subtitle = [names?.[place], design.by && "Monthly means"].filter(Boolean).join(". ") || undefined;
      const name = chartName("series", names ? `${column.name}-${place + 1}` : column.name);
      const course = observedThroughTime({ title, subtitle, clock, simulated: lineOf(ofCase), observed });
      charts[name] = withDateTicks(course, trial.scale(column.name), "y");
    }
    const partOf = (pair: Pair) => pair.set ?? (cases.length <= 8 ? names?.[pair.case] : undefined);
    const groups = scoredBy(trial, own, partOf).map(({ part, pairs: points, scores: { rmse, bias } }) => ({
      label: `${part ? `${part}: ` : ""}RMSE ${formatNumber(rmse)}, bias ${formatNumber(bias)}`,
      points,
    }));
    charts[chartName("fit", column.name)] = withDateTicks(
      observedAgainstSimulated({ title, groups }),
      trial.scale(column.name),
      "x",
      "y",
    );
  }
  return charts;
}
