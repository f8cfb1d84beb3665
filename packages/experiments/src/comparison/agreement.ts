// What a comparison and a calibration both show: scores beside a baseline, in words, tables and charts.
import { type Chart, observedAgainstSimulated, observedThroughTime, type Table } from "@parkland/charts";
import { type Column, formatDay } from "@parkland/coupler";
import { withDateTicks } from "../date-ticks.ts";
import type { Outcome, Probe } from "../evaluate.ts";
import { chartName } from "../results.ts";
import type { Teller } from "../teller.ts";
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

const twoPlaces = (value: number | null | undefined, { t, number }: Teller) =>
  typeof value !== "number" ? "–" : Math.abs(value) < 10 ? t("two-places", { value }) : number(value);
const baselineName = ({ observations }: Trial, { t }: Teller) => t(`baseline.${observations.step}`);
const titleOf = (column: Column, { words, withUnit }: Teller) => withUnit(words.label(column), column.unit);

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
export function scoreTable(trial: Trial, scored: readonly Scored[], teller: Teller, partHeading?: string): Table {
  const { t, number } = teller;
  const row = (start: readonly string[], source: string, { n, bias, rmse, r, efficiency }: Scores) => [
    ...start.slice(0, partHeading ? 2 : 1),
    source,
    String(n),
    ...[bias, rmse].map((value) => number(Math.abs(value) < 1e-9 * rmse ? 0 : value)),
    ...[r, efficiency].map((value) => twoPlaces(value, teller)),
  ];
  return {
    title: t("scores.title", { byMonth: Boolean(trial.design.by) }),
    headings: [
      t("scores.variable"),
      ...(partHeading ? [partHeading] : []),
      ...[t("scores.predictor"), "n", t("scores.bias"), "RMSE", "r", t("scores.efficiency")],
    ],
    rows: scored.flatMap(({ column, part = t("scores.all"), scores, baseline, before }) => [
      row([titleOf(column, teller), part], t("scores.model"), scores),
      ...(before ? [row(["", ""], t("scores.before"), before)] : []),
      ...(baseline ? [row(["", ""], baselineName(trial, teller), baseline)] : []),
    ]),
  };
}

/** One column's scores in words. */
export function verdict(trial: Trial, { column, part, pairs, scores, baseline }: Scored, teller: Teller): string {
  const { t, words } = teller;
  const { n, bias, rmse, efficiency } = scores;
  const amount = (value: number) => teller.amount(value, trial.scale(column.name).isDate ? "d" : column.unit);
  const subject = `${words.label(column)}${part ? `, ${part}` : ""}`;
  const offset = { sign: Math.sign(bias), bias: amount(Math.abs(bias)) };
  const sentences = [
    t("comparison.error", { subject, n, byMonth: Boolean(trial.design.by), error: amount(rmse), ...offset }),
  ];
  if (baseline) {
    const isEqual = Math.abs(rmse - baseline.rmse) <= ABOUT_EQUAL * baseline.rmse;
    const rank = isEqual ? "equal" : rmse < baseline.rmse ? "better" : "worse";
    const [own, other] = [efficiency, baseline.efficiency].map((value) => twoPlaces(value, teller));
    const figures = { hasEfficiency: efficiency !== null, own, other };
    sentences.push(t("comparison.rank", { rank, baseline: baselineName(trial, teller), ...figures }));
  } else sentences.push(t("comparison.no-baseline"));
  const scatter = replicateScatter(pairs);
  if (scatter) sentences.push(t("comparison.scatter", { error: amount(scatter) }));
  if (n < FEW) sentences.push(t("comparison.few"));
  return sentences.join(" ");
}

export const howToRead = (trial: Trial, { t }: Teller): string[] => [
  t("comparison.scores"),
  t(`comparison.${trial.observations.step}`),
  ...(trial.design.by ? [t("comparison.same-days")] : []),
];

/** For each column, its course through time in each case, and then observed against simulated. */
export function agreementCharts(
  trial: Trial,
  pairs: readonly Pair[],
  course: { readonly probes: readonly Probe[]; readonly byCase: readonly Outcome[] },
  teller: Teller,
): Record<string, Chart> {
  const { t, number, words } = teller;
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
    const title = titleOf(column, teller);
    const cases = groupsOf(own, (pair) => pair.case);
    for (const ofCase of cases.slice(0, MOST_CASES_DRAWN)) {
      const [{ case: place }] = ofCase;
      const observed = groupsOf(ofCase, ({ set }) => set).map((points) => ({
        label: t("comparison.observed") + (points[0].set ? `, ${points[0].set}` : ""),
        x: points.map(({ when }) => when),
        y: points.map((point) => point.observed),
      }));
      const subtitle = [names?.[place], design.by && t("comparison.monthly")].filter(Boolean).join(". ") || undefined;
      const name = chartName("series", names ? `${column.name}-${place + 1}` : column.name);
      const course = observedThroughTime({ title, subtitle, clock, simulated: lineOf(ofCase), observed }, words);
      charts[name] = withDateTicks(course, trial.scale(column.name), "y");
    }
    const partOf = (pair: Pair) => pair.set ?? (cases.length <= 8 ? names?.[pair.case] : undefined);
    const groups = scoredBy(trial, own, partOf).map(({ part, pairs: points, scores: { rmse, bias } }) => ({
      label: (part ? part + t("colon") : "") + t("comparison.legend", { rmse: number(rmse), bias: number(bias) }),
      points,
    }));
    charts[chartName("fit", column.name)] = withDateTicks(
      observedAgainstSimulated({ title, groups }, words),
      trial.scale(column.name),
      "x",
      "y",
    );
  }
  return charts;
}
