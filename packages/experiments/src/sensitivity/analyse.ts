// Works out the indices of each result.
import { formatNumber } from "@parkland/charts";
import type { Notice } from "@parkland/coupler";
import { scaleOf } from "@parkland/numerics";
import { median } from "simple-statistics";
import { type Factor, takenPosition } from "../factors.ts";
import { casesOf, type SensitivityPlan } from "../plan.ts";
import { type Found, varies } from "../results.ts";
import { notice } from "../words/en.ts";
import { type Estimate, estimateIndices, METHODS } from "./indices.ts";
import type { Block } from "./method.ts";
import { explainedByRegression } from "./monte-carlo.ts";

/** Below this R², a straight-line description hides too much. */
const LEAST_EXPLAINED = 0.7;
/** Enough runs, from all over the sample, to find a typical one. */
const MOST_RUNS_READ = 500;

export type Ranking = readonly { readonly factor: Factor; readonly estimates: readonly Estimate[] }[];

/** How one result responds to the factors. */
export interface Response {
  readonly field: string;
  readonly values: number[];
  readonly ranking: Ranking;
  /** R², for Monte Carlo. */
  readonly explained?: number;
  /** The low and the high year in five of a typical run. */
  readonly years?: readonly number[];
}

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

/** The medians over the runs of each run's low and high year. */
function betweenYears(plan: SensitivityPlan, field: string, { outcomeOf }: Found): number[] | undefined {
  if (plan.stocks?.includes(field)) return undefined;
  const { size } = casesOf(plan);
  const count = Math.min(size, MOST_RUNS_READ);
  const spreads = Array.from({ length: count }, (_, i) => outcomeOf(Math.floor((i * size) / count)).spreads?.[field]);
  const known = spreads.filter((spread) => spread !== undefined);
  if (known.length < count / 2) return undefined;
  const { inLine, back } = scaleOf(plan.units[field]);
  return [0, 2].map((i) => back(median(inLine(known.map((spread) => spread[i])))));
}

export function analyse(plan: SensitivityPlan, found: Found): { responses: Response[]; notices: Notice[] } {
  const { factors, seed } = plan;
  const method = METHODS[plan.method];
  const responses: Response[] = [];
  const notices = new Map<string, Notice>();
  const warn = (said: Notice) => notices.set(said.message, said);
  for (const [field, results] of valuesByField(plan, found)) {
    const blocks = blocksOf(plan, results);
    if (blocks.length < method.fewestBlocks(factors.length)) {
      warn(notice("too-few-samples", { samples: blocks.length, column: field }));
      continue;
    }
    const values = blocks.flatMap((block) => block.values);
    if (!varies(values)) {
      const [value] = values;
      if (plan.areFieldsChosen)
        warn(notice("no-response.constant", { column: field, value, english: formatNumber(value) }));
      continue;
    }
    if (blocks.length < plan.blocks)
      warn(notice("samples-left-out", { lost: plan.blocks - blocks.length, all: plan.blocks }));
    const ranking = estimateIndices(method, blocks, seed)
      .map((estimates, i) => ({ factor: factors[i], estimates }))
      .sort((a, b) => Math.abs(b.estimates[0].value) - Math.abs(a.estimates[0].value));
    const explained = plan.method === "monte-carlo" ? explainedByRegression(blocks) : undefined;
    if (explained !== undefined && explained < LEAST_EXPLAINED) warn(notice("weak-regression", { column: field }));
    responses.push({ field, values, ranking, explained, years: betweenYears(plan, field, found) });
  }
  if (responses.length === 0 && notices.size === 0) warn(notice("no-response", { columns: plan.fields }));
  return { responses, notices: [...notices.values()] };
}
