// What a sweep of the stocking rate says about the herd that a field can keep.

import { formatNumber, lineChart, type Table } from "@parkland/charts";
import { caution } from "@parkland/coupler";
import { showValue } from "@parkland/formats";
import { sumOf } from "@parkland/numerics";
import type { Outcome } from "../evaluate.ts";
import { labelOf, titleOf } from "../labels.ts";
import type { SweepPlan } from "../plan.ts";
import type { Found, Results } from "../results.ts";
import {
  ACCEPTED_RISK,
  limitOf,
  losingYears,
  rateToTry,
  type Stocking,
  shortfallOf,
  worstDeaths,
} from "./carrying-capacity-rule.ts";
import { Grid } from "./grid.ts";

const RATE = "herd.stockingRate";
/** With fewer, a risk of one year in five is not known to within a half. */
const FEWEST_YEARS = 20;
/** Of the animals stocked, in %. */
const NOTABLE_DEATHS = 1;
const MOST_ROWS = 40;
const MOST_LINES = 9;

/** The years with animals at one stocking rate, over all seeds. */
interface Trial extends Stocking {
  readonly gains: number[];
  readonly deaths: number[];
  gainPerHectare: number;
  /** A case of it could not be run. */
  failed: boolean;
}

/** The trials that differ only in their rate, from the lowest. */
interface Series {
  readonly settings: readonly unknown[];
  readonly label: string;
  readonly trials: Trial[];
}

/** Takes the years that the means are taken over: whole ones, less those skipped at the start. */
function addYears(trial: Trial, { yearly, yearsAveraged = 0 }: Outcome): void {
  if (!yearly) {
    trial.failed = true;
    return;
  }
  const [days, gain, perHectare, deaths, grazing] = [
    "days",
    "liveweightGain",
    "gainPerHectare",
    "herdDeaths",
    "grazingDays",
  ].map((field) => (row: readonly (number | null)[]) => row[yearly.fields.indexOf(field)] ?? 0);
  for (const row of yearly.rows.filter((row) => days(row) >= 365).slice(-yearsAveraged)) {
    if (grazing(row) === 0) continue;
    trial.gains.push(gain(row));
    trial.deaths.push(deaths(row));
    trial.gainPerHectare += perHectare(row);
  }
}

function seriesOf(grid: Grid, others: readonly string[], { outcomeOf }: Found): Series[] {
  const all = new Map<string, Series>();
  for (let id = 0; id < grid.size; id++) {
    const changes = grid.at(id);
    const rate = changes[RATE];
    if (typeof rate !== "number" || rate <= 0) continue;
    const settings = others.map((path) => changes[path]);
    const key = JSON.stringify(settings);
    const label = settings.map((value) => (value === undefined ? "unchanged" : showValue(value))).join(", ");
    const series = all.get(key) ?? { settings, label, trials: [] };
    all.set(key, series);
    let trial = series.trials.find((known) => known.rate === rate);
    if (!trial) {
      trial = { rate, gains: [], deaths: [], gainPerHectare: 0, failed: false };
      series.trials.push(trial);
    }
    addYears(trial, outcomeOf(id));
  }
  for (const { trials } of all.values()) trials.sort((a, b) => a.rate - b.rate);
  return [...all.values()];
}

const yearsWithDeaths = ({ deaths }: Trial) => deaths.filter((share) => share >= NOTABLE_DEATHS).length;

function verdict({ trials }: Series): string {
  const { carried, next } = limitOf(trials);
  if (next && shortfallOf(next) === "unknown")
    return `not known, since ${next.rate} TLU/ha ${next.failed ? "could not be run" : "has no whole year with animals"}`;
  if (!carried) return `none of these rates. Try rates below ${next?.rate} TLU/ha, or a shorter season`;
  const found = `${carried.rate} TLU/ha (${formatNumber(1 / carried.rate)} ha per TLU)`;
  if (!next) return `at least ${found}, the highest tried. Try higher rates`;
  const closer = rateToTry(trials) === undefined ? "" : ". Try rates between them to find it to two figures";
  return `${found}; ${next.rate} is too many${closer}`;
}

function answer(others: string, all: readonly Series[]): string[] {
  const heading =
    "Carrying capacity, the highest stocking rate that holds its weight in four years out of five and never starves:";
  if (all.length === 1) return [`${heading} ${verdict(all[0])}.`];
  return [heading, ...all.slice(0, MOST_ROWS).map((series) => `${others} ${series.label}: ${verdict(series)}.`)];
}

const percent = (count: number, { gains }: Trial) => (100 * count) / gains.length;

function table(plan: SweepPlan, others: readonly string[], all: readonly Series[]): Table {
  const rows = all.flatMap(({ label, trials }) =>
    trials.map((trial) => [
      ...(others.length > 0 ? [label] : []),
      String(trial.rate),
      ...[percent(losingYears(trial), trial), percent(yearsWithDeaths(trial), trial)].map((value) =>
        formatNumber(Math.round(value)),
      ),
      formatNumber(trial.gains.length > 0 ? Math.round(worstDeaths(trial)) : undefined),
      ...[sumOf(trial.gains), trial.gainPerHectare].map((sum) => formatNumber(sum / trial.gains.length)),
      String(trial.gains.length),
    ]),
  );
  return {
    title: "Risk by stocking rate",
    headings: [
      ...(others.length > 0 ? [others.map((path) => titleOf(plan, path)).join(", ")] : []),
      "Stocking rate (TLU/ha)",
      "Years losing weight (%)",
      "Years with deaths (%)",
      "Most deaths in a year (%)",
      "Mean gain (kg/TLU)",
      "Mean gain (kg/ha)",
      "Years",
    ],
    rows: rows.slice(0, MOST_ROWS),
    note: rows.length > MOST_ROWS ? "stocking-risk.csv has every row." : undefined,
  };
}

function chart(others: string, all: readonly Series[]) {
  const lines = all.slice(0, MOST_LINES).map(({ label, trials }) => ({
    label: label ? `${others} ${label}` : "Years losing weight",
    x: trials.map(({ rate }) => rate),
    y: trials.map((trial) => percent(losingYears(trial), trial)),
  }));
  const rates = lines.flatMap(({ x }) => x);
  const x = [Math.min(...rates), Math.max(...rates)];
  return lineChart({
    title: "Risk of losing weight",
    subtitle: "Share of the years in which the herd loses weight (%)",
    lines: [...lines, { label: "One year in five", x, y: x.map(() => 100 * ACCEPTED_RISK), mark: "dashed" }],
    x: { label: "Stocking rate (TLU/ha)" },
    y: { zero: true },
  });
}

/** Empty unless the sweep varies the stocking rate. Seeds are pooled, and all else that varies is kept apart. */
export function carryingCapacity(
  plan: SweepPlan,
  found: Found,
): Pick<Results, "answer" | "overview" | "tables" | "charts" | "notices"> {
  const grid = new Grid(plan.axes);
  const varied = plan.axes.filter(({ levels }) => levels.length > 1).flatMap(({ paths }) => paths);
  const others = varied.filter((path) => ![RATE, "seed", "name"].includes(path));
  const all = varied.includes(RATE) && found.fields.includes("grazingDays") ? seriesOf(grid, others, found) : [];
  if (all.length === 0) return { answer: [], overview: [], tables: {}, charts: {}, notices: [] };
  const named = others.map((path) => labelOf(plan, path)).join(", ");
  const isShort = all.some(({ trials }) => trials.some(({ gains }) => gains.length < FEWEST_YEARS));
  const tooFew = `the carrying capacity rests on fewer than ${FEWEST_YEARS} years at some rates. Run more years, or vary the seed too.`;
  return {
    answer: answer(named, all),
    overview: [table(plan, others, all)],
    tables: {
      "stocking-risk": {
        columns: [
          ...others,
          RATE,
          "years",
          "riskOfLoss",
          "riskOfDeaths",
          "liveweightGain",
          "gainPerHectare",
          "worstDeaths",
        ],
        rows: () =>
          all.flatMap(({ settings, trials }) =>
            trials.map((trial) => {
              const years = trial.gains.length;
              const sums = [losingYears(trial), yearsWithDeaths(trial), sumOf(trial.gains), trial.gainPerHectare];
              const figures = [...sums.map((sum) => sum / years), worstDeaths(trial)];
              return [...settings, trial.rate, years, ...figures.map((figure) => (years > 0 ? figure : undefined))];
            }),
          ),
      },
      "carrying-capacity": {
        columns: [...others, "carryingCapacity", "lowestRateTooHigh"],
        rows: () =>
          all.map((series) => {
            const { carried, next } = limitOf(series.trials);
            return [...series.settings, carried?.rate, next?.gains.length ? next.rate : undefined];
          }),
      },
    },
    charts: { "plot-stocking-risk": chart(named, all) },
    notices: isShort ? [caution("few-years-for-capacity", tooFew)] : [],
  };
}
