import { fieldsOf, isWholeYear } from "@parkland/models";
import type { Chart } from "../chart.ts";
import { ENGLISH, type Words } from "../words/words.ts";
import { countedYears, meanOf } from "./counted-years.ts";
import { herdAnswers } from "./fields.ts";
import { sentences } from "./labels.ts";
import { premisesOf } from "./premises.ts";
import type { RunResults } from "./results.ts";
import { outputChart, seasonCharts, yearlyCharts } from "./run-charts.ts";

/** With fewer years, the days make a better chart. */
export const FEWEST_YEARS_TO_CHART = 3;
/** What a field is kept for, the most telling first. */
const YIELDS = ["grainYield", "liveweightGain", "grassPeakShoot", "treeWood"] as const;
/** Of the animals, in % a year. */
const NOTABLE_DEATHS = 1;

const reports = ({ start }: RunResults, column: string) => start.yearlyColumns.some(({ name }) => name === column);

/** A field without animals has the herd's columns, but no value in them. */
const mainYield = (run: RunResults) =>
  YIELDS.find((column) => reports(run, column) && countedYears(run, column).length > 0);

/** In brackets, to follow a word. A user's own crop may name no species. */
function cropsOf({ start }: RunResults, { list, name }: Words): string {
  const { crops } = premisesOf([start.scenario]);
  return crops.length > 0 ? ` (${list(crops.map(name)).toLowerCase()})` : "";
}

/** @param years How many whole years the mean is of. */
function statement(run: RunResults, column: string, years: number, words: Words): string {
  const { t, number } = words;
  const mean = meanOf(run, column);
  const values = { amount: number(Math.abs(mean)), often: years > 1 ? ` ${t("a year")}` : "" };
  if (column === "grainYield")
    return t("The field yields {amount} kg/ha of grain{often}{crops}", { ...values, crops: cropsOf(run, words) });
  if (column === "grassPeakShoot") return t("The grass peaks at {amount} kg/ha", values);
  return mean < 0
    ? t("The animals lose {amount} kg per livestock unit{often}", values)
    : t("The animals gain {amount} kg per livestock unit{often}", values);
}

function yearlyAnswer(run: RunResults, column: string, words: Words): string {
  const { t, number } = words;
  const counted = countedYears(run, column);
  const years = isWholeYear(counted[0], run.summary.yearStart) ? counted.length : 0;
  const values = counted.map((year) => year[column]).sort((a, b) => a - b);
  const what = statement(run, column, years, words);
  const change = (value: number) =>
    value < 0
      ? t("a loss of {amount}", { amount: number(-value) })
      : t("a gain of {amount}", { amount: number(value) });
  const [low, high] = [values[0], values[values.length - 1]].map((value) => (values[0] < 0 ? change : number)(value));
  if (years > 1)
    return t("{what}, as the mean of {years} years: from {low} in the worst to {high} in the best.", {
      what,
      years,
      low,
      high,
    });
  const wholeYears = run.summary.years.filter((year) => isWholeYear(year, run.summary.yearStart));
  if (wholeYears.length > years) return t("{what} in the only year that has a result.", { what });
  return years === 1
    ? t("{what} in the one whole year of the run.", { what })
    : t("{what}, in a run that covers no whole year.", { what });
}

function details(run: RunResults, column: string, { t, number }: Words): string | false {
  const deaths = meanOf(run, "herdDeaths");
  if (column === "liveweightGain" && deaths >= NOTABLE_DEATHS)
    return t("That counts the animals that starve as lost: on average {deaths}% of them.", { deaths: number(deaths) });
  const [crown, open] = [meanOf(run, `${column}.crown`), meanOf(run, `${column}.open`)];
  return (
    !Number.isNaN(crown + open) &&
    t("It is {crown} under the crowns, against {open} in the open.", { crown: number(crown), open: number(open) })
  );
}

function woodAnswer({ summary: { years } }: RunResults, { t, number }: Words): string {
  const [first, last] = [years[0], years[years.length - 1]].map(({ treeWood }) => number(treeWood / 1000));
  return years.length === 1
    ? t("The trees hold {last} t/ha of wood at the end.", { last })
    : t("The trees hold {last} t/ha of wood at the end, against {first} after the first year.", { first, last });
}

function finding(run: RunResults, words: Words): string {
  const column = mainYield(run);
  if (reports(run, "grainYield") && column !== "grainYield")
    return words.t("There is no harvest yet{crops}: the run ends on {date}, before the first.", {
      crops: cropsOf(run, words),
      date: words.date(run.summary.to),
    });
  if (column === "treeWood") return woodAnswer(run, words);
  if (column) return sentences(yearlyAnswer(run, column, words), details(run, column, words));
  const total = (name: string) => words.number(run.summary.years.reduce((sum, year) => sum + year[name], 0));
  return words.t("Of {rain} mm of rain over the run, {drainage} mm drained below the soil.", {
    rain: total("rain"),
    drainage: total("drainage"),
  });
}

function fieldAnswer(run: RunResults, words: Words): string {
  const depths = words.list(premisesOf([run.start.scenario]).waterTables.map(words.number));
  return sentences(
    finding(run, words),
    depths && words.t("This assumes a water table at {depths} m, which decides what tap roots can draw.", { depths }),
  );
}

/**
 * What the run found and what that rests on, in a few sentences. Linked fields have a line each, and so has their herd.
 * @param isBare Leaves out what a single field's answer rests on, for a page that says so beside it.
 */
export function answerOf(run: RunResults, words: Words = ENGLISH, { isBare = false } = {}): string {
  const { start, summary } = run;
  const { fields } = summary;
  if (!fields) return (isBare ? finding : fieldAnswer)(run, words);
  const answers = fieldsOf(start.scenario).map(([label = "", scenario]) => {
    const yearlyColumns = start.yearlyColumns.flatMap(({ field, ...column }) =>
      field === label ? { ...column, name: column.name.slice(0, -`.${label}`.length) } : [],
    );
    const value = fieldAnswer({ ...run, start: { ...start, scenario, yearlyColumns }, summary: fields[label] }, words);
    return words.t("{label}: {value}", { label, value });
  });
  return [...answers, ...herdAnswers(run, words)].join("\n");
}

/** The chart that shows the answer. */
export function mainChart(run: RunResults, words: Words = ENGLISH): Chart[] {
  if (run.summary.years.length < FEWEST_YEARS_TO_CHART) return seasonCharts([run], undefined, words).slice(0, 1);
  if (run.summary.fields) return yearlyCharts([run], words).slice(0, 1);
  return outputChart([run], "yearly", mainYield(run) ?? "drainage", undefined, words);
}
