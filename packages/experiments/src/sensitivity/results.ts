import { type Chart, groupedDots, histogram, type Table } from "@parkland/charts";
import { scaleOf } from "@parkland/numerics";
import { withDateTicks } from "../date-ticks.ts";
import { valueAt } from "../factors.ts";
import { casesOf, pointsOf, type SensitivityPlan } from "../plan.ts";
import { chartName, type Found, type Results, runsTable } from "../results.ts";
import { type Teller, told } from "../teller.ts";
import { analyse, type Response } from "./analyse.ts";
import { rangesTable, sensitivityAnswer } from "./answer.ts";
import { METHODS, spreadOf } from "./indices.ts";

const MOST_PRINTED = 10;
const MOST_PLOTTED = 20;

function spreadText({ units }: SensitivityPlan, { field, values }: Response, { t, number }: Teller): string {
  const { p5, median, p95 } = spreadOf(values, units[field]);
  return t("sensitivity.spread", { median: number(median), low: number(p5), high: number(p95) });
}

/** @param isPlain Otherwise parameters keep their paths, to be typed in the next experiment. */
function rankingTable(plan: SensitivityPlan, response: Response, isPlain: boolean, teller: Teller): Table {
  const { t, number, range, label } = teller;
  const { field, ranking, explained } = response;
  const { indices } = METHODS[plan.method];
  const hasInterval = (i: number) => i === 0 || indices.length === 2;
  const acting = ranking.filter(({ estimates }) => estimates[0].value !== 0);
  const rows = acting
    .slice(0, MOST_PRINTED)
    .map(({ factor, estimates }) => [
      isPlain ? label(factor.path) : factor.path,
      ...estimates.flatMap(({ value, low, high }, i) => [number(value), ...(hasInterval(i) ? [range(low, high)] : [])]),
    ]);
  const headings = indices.flatMap((index, i) => [
    isPlain ? t("sensitivity.index", { index }) : index,
    ...(hasInterval(i) ? [t("heading.interval")] : []),
  ]);
  const fit =
    explained === undefined
      ? ""
      : t("sensitivity.explained", { spread: spreadText(plan, response, teller), explained });
  const rest = ranking.length - rows.length;
  return {
    title: teller.title(field) + (isPlain ? "" : ` [${field}]`) + fit,
    headings: [t("heading.parameter"), ...headings],
    rows,
    note: rest > 0 ? t("sensitivity.more", { rest, idle: ranking.length - acting.length }) : undefined,
  };
}

/** The ranking, and for Monte Carlo the spread. */
function chartsOf(plan: SensitivityPlan, response: Response, teller: Teller): [string, Chart][] {
  const { t, label, words } = teller;
  const { field, ranking, values, explained } = response;
  const title = teller.title(field);
  const shown = ranking.slice(0, MOST_PLOTTED);
  const part = { isPart: shown.length < ranking.length, shown: shown.length, all: ranking.length };
  const dots = {
    title,
    subtitle: t("sensitivity.chart", { axis: t(`axis.${plan.method}`), ...part }),
    categories: shown.map(({ factor }) => label(factor.path)),
    series: METHODS[plan.method].indices.slice(0, plan.method === "sobol" ? 2 : 1).map((index, i) => ({
      label: t("sensitivity.index", { index }),
      values: shown.map(({ estimates }) => estimates[i].value),
      intervals: shown.map(({ estimates }) => estimates[i]),
    })),
  };
  const ranked: [string, Chart] = [chartName("indices", field), groupedDots(dots, words)];
  if (explained === undefined) return [ranked];
  const subtitle = t("sensitivity.histogram", { spread: spreadText(plan, response, teller) });
  const bars = withDateTicks(histogram({ title, subtitle, values }, words), scaleOf(plan.units[field]), "x");
  return [ranked, [chartName("spread", field), bars]];
}

function dataTables(plan: SensitivityPlan, responses: readonly Response[], found: Found): Results["tables"] {
  const { factors, method, units } = plan;
  const pointAt = pointsOf(plan);
  const paths = factors.map(({ path }) => path);
  const runs = runsTable(casesOf(plan).size, paths, found.fields, (id) => ({
    settings: pointAt(id).map((position, i) => valueAt(factors[i], position)),
    outcome: found.outcomeOf(id),
  }));
  const estimates = METHODS[method].indices.flatMap((index) => [index, `${index}Low`, `${index}High`]);
  const indices = {
    columns: ["output", "rank", "parameter", "min", "max", "unit", ...estimates],
    rows: () =>
      responses.flatMap(({ field, ranking }) =>
        ranking.map(({ factor: { path, min, max, unit }, estimates }, rank) => [
          ...[field, rank + 1, path, min, max, unit === "-" ? "" : unit],
          ...estimates.flatMap(({ value, low, high }) => [value, low, high]),
        ]),
      ),
  };
  const spread = {
    columns: ["output", "unit", "runs", "mean", "sd", "p5", "median", "p95", "r2"],
    rows: () =>
      responses.map(({ field, values, explained }) => {
        const { mean, sd, p5, median, p95 } = spreadOf(values, units[field]);
        return [field, units[field], values.length, mean, sd, p5, median, p95, explained];
      }),
  };
  return { runs, indices, ...(method === "monte-carlo" && { spread }) };
}

/** The runs, the indices and their charts; for Monte Carlo also the spread of each result. */
export function sensitivityResults(plan: SensitivityPlan, found: Found): Results {
  const { responses, notices } = analyse(plan, found);
  const findings = told(plan, (teller) => {
    const { t, words } = teller;
    const note = t("sensitivity.runs", { parameters: plan.factors.length, runs: casesOf(plan).size });
    const rankings = (isPlain: boolean) => responses.map((response) => rankingTable(plan, response, isPlain, teller));
    return {
      title: t("sensitivity.title", { isMonteCarlo: plan.method === "monte-carlo" }),
      about: [words.say(plan.runsOf ?? plan.about ?? ""), note].filter(Boolean).join(t("semicolon")),
      answer: responses.map((response) => sensitivityAnswer(plan, response, teller)),
      reading: [t(`reading.${plan.method}`), t("sensitivity.only-ranges"), t("sensitivity.same-weather")],
      details: [...rankings(true), rangesTable(plan, teller)],
      overview: [{ title: t(`meaning.${plan.method}`), note, headings: [], rows: [] }, ...rankings(false)],
      charts: Object.fromEntries(responses.flatMap((response) => chartsOf(plan, response, teller))),
    };
  });
  return { ...findings, tables: dataTables(plan, responses, found), notices };
}
