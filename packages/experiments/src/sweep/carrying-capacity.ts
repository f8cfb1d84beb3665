// What a sweep of the stocking rate says about the herd that a field can keep.

import { lineChart, type Table } from "@parkland/charts";
import type { Message } from "@parkland/coupler";
import { sumOf } from "@parkland/numerics";
import type { Outcome } from "../evaluate.ts";
import type { SweepPlan } from "../plan.ts";
import type { Found, Results } from "../results.ts";
import type { Teller } from "../teller.ts";
import { notice } from "../words/en.ts";
import {
  ACCEPTED_RISK,
  limitOf,
  losingYears,
  rateToTry,
  type Stocking,
  shortfallOf,
  worstDeaths,
} from "./carrying-capacity-rule.ts";
import { valueLabel } from "./cells.ts";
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
  readonly label: readonly Message[];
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
    const label = settings.map((value, i) => valueLabel(value, others[i]));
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

function verdict({ trials }: Series, { t, number }: Teller): string {
  const { carried, next } = limitOf(trials);
  if (next && shortfallOf(next) === "unknown") return t("capacity.unknown", { rate: next.rate, failed: next.failed });
  if (!carried) return t("capacity.none", { rate: trials[0].rate });
  const found = { rate: carried.rate, area: number(1 / carried.rate) };
  if (!next) return t("capacity.at-least", found);
  return t("capacity.found", { ...found, next: next.rate, isRough: rateToTry(trials) !== undefined });
}

/** "Rain factor 0.8" */
const nameOf = (others: readonly string[], series: Series, { t, label }: Teller) =>
  `${others.map(label).join(", ")} ${t("value", { value: series.label })}`;

function answer(others: readonly string[], all: readonly Series[], teller: Teller): string[] {
  const heading = teller.t("capacity.heading");
  if (all.length === 1) return [`${heading} ${verdict(all[0], teller)}`];
  const line = (series: Series) => nameOf(others, series, teller) + teller.t("colon") + verdict(series, teller);
  return [heading, ...all.slice(0, MOST_ROWS).map(line)];
}

const percent = (count: number, { gains }: Trial) => (100 * count) / gains.length;

function table(others: readonly string[], all: readonly Series[], { t, number, title, withUnit }: Teller): Table {
  const rows = all.flatMap(({ label, trials }) =>
    trials.map((trial) => [
      ...(others.length > 0 ? [t("value", { value: label })] : []),
      t("value", { value: trial.rate }),
      ...[percent(losingYears(trial), trial), percent(yearsWithDeaths(trial), trial)].map((value) =>
        number(Math.round(value)),
      ),
      number(trial.gains.length > 0 ? Math.round(worstDeaths(trial)) : undefined),
      ...[sumOf(trial.gains), trial.gainPerHectare].map((sum) => number(sum / trial.gains.length)),
      String(trial.gains.length),
    ]),
  );
  return {
    title: t("capacity.table"),
    headings: [
      ...(others.length > 0 ? [others.map(title).join(", ")] : []),
      t("capacity.rate"),
      ...(["losing", "deaths", "worst"] as const).map((key) => withUnit(t(`capacity.${key}`), "%")),
      ...["kg/TLU", "kg/ha"].map((unit) => withUnit(t("capacity.gain"), unit)),
      t("capacity.years"),
    ],
    rows: rows.slice(0, MOST_ROWS),
    note: rows.length > MOST_ROWS ? t("capacity.more-rows") : undefined,
  };
}

function chart(others: readonly string[], all: readonly Series[], teller: Teller) {
  const { t, words } = teller;
  const lines = all.slice(0, MOST_LINES).map((series) => ({
    label: others.length > 0 ? nameOf(others, series, teller) : t("capacity.losing"),
    x: series.trials.map(({ rate }) => rate),
    y: series.trials.map((trial) => percent(losingYears(trial), trial)),
  }));
  const rates = lines.flatMap(({ x }) => x);
  const x = [Math.min(...rates), Math.max(...rates)];
  return lineChart(
    {
      title: t("capacity.chart"),
      subtitle: t("capacity.share"),
      lines: [...lines, { label: t("capacity.accepted"), x, y: x.map(() => 100 * ACCEPTED_RISK), mark: "dashed" }],
      x: { label: t("capacity.rate") },
      y: { zero: true },
    },
    words,
  );
}

/** Empty unless the sweep varies the stocking rate. Seeds are pooled, and all else that varies is kept apart. */
export function carryingCapacity(
  plan: SweepPlan,
  found: Found,
): (teller: Teller) => Pick<Results, "answer" | "overview" | "tables" | "charts" | "notices"> {
  const grid = new Grid(plan.axes);
  const varied = plan.axes.filter(({ levels }) => levels.length > 1).flatMap(({ paths }) => paths);
  const others = varied.filter((path) => ![RATE, "seed", "name"].includes(path));
  const all = varied.includes(RATE) && found.fields.includes("grazingDays") ? seriesOf(grid, others, found) : [];
  if (all.length === 0) return () => ({ answer: [], overview: [], tables: {}, charts: {}, notices: [] });
  const isShort = all.some(({ trials }) => trials.some(({ gains }) => gains.length < FEWEST_YEARS));
  return (teller) => ({
    answer: answer(others, all, teller),
    overview: [table(others, all, teller)],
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
    charts: { "plot-stocking-risk": chart(others, all, teller) },
    notices: isShort ? [notice("few-years-for-capacity", { years: FEWEST_YEARS })] : [],
  });
}
