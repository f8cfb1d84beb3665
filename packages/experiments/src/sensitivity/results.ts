import { type Chart, formatNumber, groupedDots, histogram, type Table } from "@parkland/charts";
import { caution } from "@parkland/coupler";
import { scaleOf } from "@parkland/numerics";
import { withDateTicks } from "../date-ticks.ts";
import { takenPosition, valueAt } from "../factors.ts";
import { labelOf, titleOf } from "../labels.ts";
import { casesOf, pointsOf, type SensitivityPlan } from "../plan.ts";
import { chartName, type Found, type Results, runsTable, varies } from "../results.ts";
import { type Ranking, rangesTable, sensitivityAnswer, sensitivityReading } from "./answer.ts";
import { estimateIndices, METHODS, type MethodName, spreadOf } from "./indices.ts";
import type { Block } from "./method.ts";
import { explainedByRegression } from "./monte-carlo.ts";

const MOST_PRINTED = 10;
const MOST_PLOTTED = 20;
/** Below this R², a straight-line description hides too much. */
const LEAST_EXPLAINED = 0.7;

const MEANINGS: Readonly<Record<MethodName, string>> = {
  morris: "Morris: the mean size of the effect (muStar), per whole range of the parameter",
  sobol: "Sobol: the share of the variance, with interactions (total) and without (firstOrder)",
  "monte-carlo": "Monte Carlo: standardised regression coefficients",
};

const AXES: Readonly<Record<MethodName, string>> = {
  morris: "How much the yearly mean changes over each parameter's range",
  sobol: "The share of the variance that each parameter causes",
  "monte-carlo": "Standard deviations of change for one of the parameter",
};
const INDEX_LABELS: Readonly<Record<string, string>> = {
  muStar: "Size of effect (muStar)",
  mu: "With its sign (mu)",
  sigma: "Unevenness (sigma)",
  total: "With interactions (total)",
  firstOrder: "Alone (firstOrder)",
};

/** The results to analyse, with NaN where a run has none. Dates run on past New Year. */
function valuesByField(plan: SensitivityPlan, { outcomeOf }: Found): Map<string, number[]> {
  const results = new Map(plan.fields.map((field): [string, number[]] => [field, []]));
  for (let id = 0, { size } = casesOf(plan); id < size; id++) {
    const { means } = outcomeOf(id);
    for (const [field, values] of results) values.push(means?.[field] ?? Number.NaN);
  }
  return new Map(Array.from(results, ([field, values]) => [field, scaleOf(plan.units[field]).inLine(values)]));
}

/** A block with a failed run is left out whole. */
function blocksOf(plan: SensitivityPlan, results: readonly number[]): Block[] {
  const design = METHODS[plan.method].design(plan.factors.length, plan.seed);
  const runs = results.length / plan.blocks;
  return Array.from({ length: plan.blocks }, (_, block) => ({
    points: design(block).map((point) => point.map((position, i) => takenPosition(plan.factors[i], position))),
    values: results.slice(block * runs, (block + 1) * runs),
  })).filter(({ values }) => values.every(Number.isFinite));
}

/** Parameters keep their paths here, to be typed in the next experiment. */
function rankingTable(title: string, indices: readonly string[], ranking: Ranking): Table {
  const shown = ranking.filter(({ estimates }) => estimates[0].value !== 0).slice(0, MOST_PRINTED);
  const rows = shown.map(({ factor, estimates }) => [
    factor.path,
    ...estimates.flatMap(({ value, low, high }, i) => [
      formatNumber(value),
      ...(i === 0 || indices.length === 2 ? [`${formatNumber(low)} to ${formatNumber(high)}`] : []),
    ]),
  ]);
  const heading = indices.flatMap((index, i) => (i === 0 || indices.length === 2 ? [index, "95% interval"] : [index]));
  const idle = ranking.filter(({ estimates }) => estimates[0].value === 0).length;
  const rest = ranking.length - shown.length;
  const more = `${rest} more in indices.csv${idle > 0 ? `, ${idle} of them without any effect` : ""}`;
  return { title, headings: ["Parameter", ...heading], rows, note: rest > 0 ? more : undefined };
}

const inPlainWords = (plan: SensitivityPlan, table: Table): Table => ({
  ...table,
  title: table.title.replace(/ \[[^\]]*\]/, ""),
  headings: table.headings.map((heading) => INDEX_LABELS[heading] ?? heading),
  rows: table.rows.map(([path, ...cells]) => [labelOf(plan, path), ...cells]),
});

function rankingChart(plan: SensitivityPlan, title: string, ranking: Ranking): Chart {
  const shown = ranking.slice(0, MOST_PLOTTED);
  const plotted = METHODS[plan.method].indices.slice(0, plan.method === "sobol" ? 2 : 1);
  const part = shown.length < ranking.length ? ` The first ${shown.length} of ${ranking.length} parameters.` : "";
  return groupedDots({
    title,
    subtitle: `${AXES[plan.method]}. Lines are 95% intervals.${part}`,
    categories: shown.map(({ factor }) => labelOf(plan, factor.path)),
    series: plotted.map((index, i) => ({
      label: INDEX_LABELS[index] ?? index,
      values: shown.map(({ estimates }) => estimates[i].value),
      intervals: shown.map(({ estimates }) => estimates[i]),
    })),
  });
}

/** The runs, the indices and their charts; for Monte Carlo also the spread of each result. */
export function sensitivityResults(plan: SensitivityPlan, found: Found): Results {
  const { factors, seed } = plan;
  const method = METHODS[plan.method];
  const { size } = casesOf(plan);
  const isMonteCarlo = plan.method === "monte-carlo";
  const rankings: Table[] = [];
  const answer: string[] = [];
  const [indices, spreads]: unknown[][][] = [[], []];
  const charts: Record<string, Chart> = {};
  const codes = new Map<string, string>();
  const warn = (code: string, message: string) => codes.set(message, code);

  for (const [field, results] of valuesByField(plan, found)) {
    const blocks = blocksOf(plan, results);
    if (blocks.length < method.fewestBlocks(factors.length)) {
      warn("too-few-samples", `Only ${blocks.length} samples gave ${field}, too few for indices. Narrow the ranges.`);
      continue;
    }
    const values = blocks.flatMap((block) => block.values);
    if (!varies(values)) {
      const constant = `${field} is ${formatNumber(values[0])} in every run: it has no indices.`;
      if (plan.areFieldsChosen) warn("no-response", constant);
      continue;
    }
    if (blocks.length < plan.blocks) {
      const lost = `${plan.blocks - blocks.length} of ${plan.blocks} samples hold a run without a result`;
      warn("samples-left-out", `${lost} and are left out. The indices describe only the rest.`);
    }
    const ranking: Ranking = estimateIndices(method, blocks, seed)
      .map((estimates, i) => ({ factor: factors[i], estimates }))
      .sort((a, b) => Math.abs(b.estimates[0].value) - Math.abs(a.estimates[0].value));
    for (const [rank, { factor, estimates }] of ranking.entries()) {
      const numbers = estimates.flatMap(({ value, low, high }) => [value, low, high]);
      const { path, min, max, unit } = factor;
      indices.push([field, rank + 1, path, min, max, unit === "-" ? "" : unit, ...numbers]);
    }
    const title = titleOf(plan, field);
    charts[chartName("indices", field)] = rankingChart(plan, title, ranking);
    answer.push(sensitivityAnswer(plan, field, ranking, values, found));
    let heading = `${title} [${field}]`;
    if (isMonteCarlo) {
      const { mean, sd, p5, median, p95 } = spreadOf(values, plan.units[field]);
      const explained = explainedByRegression(blocks);
      const range = `median ${formatNumber(median)}, 90% of runs from ${formatNumber(p5)} to ${formatNumber(p95)}`;
      spreads.push([field, plan.units[field], values.length, mean, sd, p5, median, p95, explained]);
      const bars = histogram({ title, subtitle: `Yearly means: ${range}`, values });
      charts[chartName("spread", field)] = withDateTicks(bars, scaleOf(plan.units[field]), "x");
      heading += `: ${range}; R² ${explained.toFixed(2)}`;
      const weak = `The regression explains little of ${field}. Rank its parameters with --method sobol or morris.`;
      if (explained < LEAST_EXPLAINED) warn("weak-regression", weak);
    }
    rankings.push(rankingTable(heading, method.indices, ranking));
  }
  if (rankings.length === 0 && codes.size === 0)
    warn("no-response", `None of ${plan.fields.join(", ")} responds to these parameters. Choose others with --output.`);

  const pointAt = pointsOf(plan);
  const paths = factors.map(({ path }) => path);
  const runs = runsTable(size, paths, found.fields, (id) => ({
    settings: pointAt(id).map((position, i) => valueAt(factors[i], position)),
    outcome: found.outcomeOf(id),
  }));
  const estimates = method.indices.flatMap((index) => [index, `${index}Low`, `${index}High`]);
  const spread = {
    columns: ["output", "unit", "runs", "mean", "sd", "p5", "median", "p95", "r2"],
    rows: () => spreads,
  };
  const note = `${factors.length} parameters, ${size} runs.`;
  return {
    title: isMonteCarlo ? "How uncertain are the results?" : "Which parameters matter most?",
    about: [plan.about, note].filter(Boolean).join("; "),
    answer,
    reading: sensitivityReading(plan),
    details: [...rankings.map((table) => inPlainWords(plan, table)), rangesTable(plan)],
    overview: [{ title: MEANINGS[plan.method], note, headings: [], rows: [] }, ...rankings],
    tables: {
      runs,
      indices: { columns: ["output", "rank", "parameter", "min", "max", "unit", ...estimates], rows: () => indices },
      ...(isMonteCarlo && { spread }),
    },
    charts,
    notices: Array.from(codes, ([message, code]) => caution(code, message)),
  };
}
