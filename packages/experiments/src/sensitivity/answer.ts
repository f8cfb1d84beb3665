// What a sensitivity analysis shows, in words.
import type { Table } from "@parkland/charts";
import { scaleOf } from "@parkland/numerics";
import type { SensitivityPlan } from "../plan.ts";
import type { Teller } from "../teller.ts";
import type { Response } from "./analyse.ts";
import { spreadOf } from "./indices.ts";

const MOST_NAMED = 3;

export function sensitivityAnswer(
  plan: SensitivityPlan,
  { field, ranking, values, years }: Response,
  teller: Teller,
): string {
  const { t, number, amount, label, setting } = teller;
  const unit = plan.units[field];
  const size = {
    morris: (effect: number) => amount(effect, scaleOf(unit).isDate ? "d" : unit),
    sobol: (share: number) => t("sensitivity.share", { percent: Math.round(100 * Math.min(1, share)) }),
    "monte-carlo": (coefficient: number) => t("sensitivity.direction", { raises: coefficient > 0 }),
  }[plan.method];
  const acting = ranking.filter(({ estimates }) => estimates[0].value !== 0).slice(0, MOST_NAMED);
  const named = acting.map(({ factor, estimates }) => `${setting(factor.path)} (${size(estimates[0].value)})`);
  const [first, second] = acting.map(({ estimates: [{ low, high }] }) => [Math.abs(low), Math.abs(high)]);
  const isClose = second && Math.max(...second) > Math.min(...first);
  const { p5, p95 } = spreadOf(values, unit);
  return [
    t("sensitivity.depends", { label: label(field), settings: named.join(t("sensitivity.then")) }),
    ...(isClose ? [t("sensitivity.close")] : []),
    ...(plan.method === "morris" ? [] : [t("sensitivity.most-runs", { low: number(p5), high: amount(p95, unit) })]),
    ...(years ? [t("sensitivity.years", { low: amount(years[0], unit), high: number(years[1]) })] : []),
  ].join(" ");
}

export const rangesTable = (plan: SensitivityPlan, { t, number, label, words }: Teller): Table => ({
  title: t("ranges.title"),
  headings: [
    t("heading.parameter"),
    t("ranges.path"),
    t("ranges.own"),
    t("ranges.from"),
    t("ranges.to"),
    t("heading.unit"),
  ],
  rows: plan.factors.map(({ path, start, min, max, unit }) => [
    label(path),
    path,
    ...[start, min, max].map(number),
    words.unit(unit),
  ]),
});
