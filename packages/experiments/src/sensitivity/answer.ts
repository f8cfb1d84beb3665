// What a sensitivity analysis shows, in words.
import { formatNumber, type Table } from "@parkland/charts";
import { scaleOf } from "@parkland/numerics";
import { median } from "simple-statistics";
import type { Factor } from "../factors.ts";
import { amountOf, labelOf } from "../labels.ts";
import { casesOf, type SensitivityPlan } from "../plan.ts";
import type { Found } from "../results.ts";
import { type Estimate, spreadOf } from "./indices.ts";

export type Ranking = readonly { readonly factor: Factor; readonly estimates: readonly Estimate[] }[];

const MOST_NAMED = 3;
/** Enough runs, from all over the sample, to find a typical one. */
const MOST_RUNS_READ = 500;

/** The medians over the runs of each run's low and high year. */
function betweenYears(plan: SensitivityPlan, field: string, { outcomeOf }: Found): string[] {
  if (plan.stocks?.includes(field)) return [];
  const { size } = casesOf(plan);
  const count = Math.min(size, MOST_RUNS_READ);
  const spreads = Array.from({ length: count }, (_, i) => outcomeOf(Math.floor((i * size) / count)).spreads?.[field]);
  const known = spreads.filter((spread) => spread !== undefined);
  if (known.length < count / 2) return [];
  const { inLine, back } = scaleOf(plan.units[field]);
  const [low, high] = [0, 2].map((i) => back(median(inLine(known.map((spread) => spread[i])))));
  return [
    `For scale, in a typical run one year in five gives ${amountOf(low, plan.units[field])} or less, and one in five ${formatNumber(high)} or more.`,
  ];
}

export function sensitivityAnswer(
  plan: SensitivityPlan,
  field: string,
  ranking: Ranking,
  values: number[],
  found: Found,
): string {
  const amount = (value: number) => amountOf(value, plan.units[field]);
  const size = {
    morris: (effect: number) => (scaleOf(plan.units[field]).isDate ? amountOf(effect, "d") : amount(effect)),
    sobol: (share: number) => `${Math.round(100 * Math.min(1, share))}% of the variance`,
    "monte-carlo": (coefficient: number) => (coefficient > 0 ? "raises it" : "lowers it"),
  }[plan.method];
  const acting = ranking.filter(({ estimates }) => estimates[0].value !== 0).slice(0, MOST_NAMED);
  const named = acting.map(
    ({ factor, estimates }) => `${labelOf(plan, factor.path).toLowerCase()} (${size(estimates[0].value)})`,
  );
  const [first, second] = acting.map(({ estimates: [{ low, high }] }) => [Math.abs(low), Math.abs(high)]);
  const isClose = second && Math.max(...second) > Math.min(...first);
  const { p5, p95 } = spreadOf(values, plan.units[field]);
  return [
    `${labelOf(plan, field)} depends most on ${named.join(", then ")}.`,
    ...(isClose ? ["The order of the first two is not certain with so few samples."] : []),
    ...(plan.method === "morris"
      ? []
      : [`In 90% of the runs its mean lies from ${formatNumber(p5)} to ${amount(p95)}.`]),
    ...betweenYears(plan, field, found),
  ].join(" ");
}

export const sensitivityReading = ({ method }: SensitivityPlan): string[] => [
  {
    morris:
      "muStar is the mean size of a parameter's effect over its whole range, and mu the same with its sign. A large sigma means that the effect bends, or depends on other parameters.",
    sobol:
      "firstOrder is the share of the variance that a parameter causes alone, and total includes its interactions.",
    "monte-carlo":
      "R² is the share of the variance that straight-line effects explain. Where it is low, the ranking is rough.",
  }[method],
  "The answer holds only for the ranges that were chosen: a wider range gives a parameter a higher rank. It says nothing of processes that the model lacks.",
  "All runs have the same weather. The spread between years is given from five whole years on.",
];

export const rangesTable = (plan: SensitivityPlan): Table => ({
  title: "The ranges",
  headings: ["Parameter", "Path", "Own value", "From", "To", "Unit"],
  rows: plan.factors.map(({ path, start, min, max, unit }) => [
    labelOf(plan, path),
    path,
    ...[start, min, max].map(formatNumber),
    unit === "-" ? "" : unit,
  ]),
});
