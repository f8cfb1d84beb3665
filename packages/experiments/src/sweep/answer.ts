// What a sweep shows, in words.
import { formatNumber, inWords } from "@parkland/charts";
import { amountOf, labelOf } from "../labels.ts";
import type { SweepPlan } from "../plan.ts";
import { varies } from "../results.ts";
import { isSeed, levelLabel, nameOf, numbersOf, type SweepCells } from "./cells.ts";
import { RATIOS } from "./land-equivalent.ts";
import { type MeanCurve, meanCurves } from "./mean-curves.ts";

const MOST_SENTENCES = 3;
const [RATIO] = RATIOS;
export const TRUST =
  "These are a model's results. Before acting on them, hold the model against measurements from your site with parkland compare.";

/** The levels that have a value: along a number from the lowest, and otherwise as they were given. */
function levelsOf({ across }: SweepCells, { values }: MeanCurve) {
  const numbers = isSeed(across) ? undefined : numbersOf(across);
  const levels = [...values.keys()].filter((level) => Number.isFinite(values[level].mean));
  if (numbers) levels.sort((a, b) => numbers[a] - numbers[b]);
  const ranked = levels.toSorted((a, b) => values[a].mean - values[b].mean);
  return { isAlongNumber: numbers !== undefined, levels, lowest: ranked[0], highest: ranked[ranked.length - 1] };
}

const isGrain = (field: string) => field.split(".")[0] === "grainYield";

/** Of several fields with crops, it is not known here which bears which. */
function cropsOf({ premises }: SweepPlan, field: string): string {
  const crops = premises?.crops ?? [];
  const isKnown = isGrain(field) && (crops.length === 1 || field === "grainYield");
  return isKnown ? crops.map((crop) => inWords(crop).toLowerCase()).join(" and ") : "";
}

function sentence(cells: SweepCells, field: string, line: MeanCurve, isYearly: boolean): string[] {
  const { across, plan } = cells;
  const { values } = line;
  const { isAlongNumber, levels, lowest, highest } = levelsOf(cells, line);
  if (levels.length === 0) return [];
  const { back } = cells.scale(field);
  const amount = (value: number) =>
    amountOf(back(value), plan.units[field]) + (isYearly && plan.totals?.includes(field) ? " a year" : "");
  const at = (level: number) =>
    `${amount(values[level].mean)} ${isAlongNumber ? `at ${valueAt(cells, level)}` : `(${placeOf(cells, level)})`}`;
  const [label, crops] = [labelOf(plan, field), cropsOf(plan, field)];
  // A field may be named after its crop.
  const about = [!label.endsWith(crops) && crops, line.label.toLowerCase()].filter(Boolean).join(", ");
  const start = `${label}${about && ` (${about})`}: the mean`;
  if (!varies(values.map(({ mean }) => mean))) {
    const same = `${start} is ${amount(values[lowest].mean)}`;
    if (levels.length === values.length) return [`${same}${levels.length > 1 ? " throughout" : ""}.`];
    const where =
      levels.length > 1 ? "wherever it has a value" : `at ${placeOf(cells, lowest)}, and has no value elsewhere`;
    return [`${same} ${where}.`];
  }
  const [from, to] = isAlongNumber ? [levels[0], levels[levels.length - 1]] : [lowest, highest];
  const turns = [
    [highest, "highest"],
    [lowest, "lowest"],
  ] as const;
  const between = turns.flatMap(([level, word]) =>
    [from, to].some((end) => values[end].mean === values[level].mean) ? [] : ` It is ${word}, ${at(level)}.`,
  );
  const { low, high } = values[highest];
  const years = ` At ${(isAlongNumber ? valueAt : placeOf)(cells, highest)}, one year in five gives ${formatNumber(back(low))} or less, and one in five ${formatNumber(back(high))} or more.`;
  const [first, last] = [formatNumber(back(values[from].mean)), amount(values[to].mean)];
  const course = isAlongNumber
    ? `goes from ${first} to ${last} between ${cells.words(across)} ${levelLabel(across, from)} and ${valueAt(cells, to)}.`
    : `ranges from ${at(from)} to ${at(to)}.`;
  return [`${start} ${course}${between.join("")}${low < high ? years : ""}`];
}

/** "20 per ha". */
function valueAt({ across, plan }: SweepCells, level: number): string {
  const unit = (numbersOf(across) && plan.units[nameOf(across)]) ?? "-";
  return levelLabel(across, level) + (unit === "-" ? "" : ` ${unit.replace(/^1\//, "per ")}`);
}

/** "tree density 20 per ha". */
const placeOf = (cells: SweepCells, level: number) =>
  (nameOf(cells.across) === "case" ? "" : `${cells.words(cells.across)} `) + valueAt(cells, level);

function bestRatios(cells: SweepCells): string[] {
  return meanCurves(cells, RATIO).flatMap((line) => {
    const { isAlongNumber, levels, highest } = levelsOf(cells, line);
    if (levels.length === 0) return [];
    const end = isAlongNumber && [levels[0], levels.at(-1)].includes(highest) ? ", the end of the range" : "";
    const where = line.label && ` (${line.label.toLowerCase()})`;
    return `Highest land equivalent ratio${where}: ${line.values[highest].mean.toFixed(2)} at ${placeOf(cells, highest)}${end}.`;
  });
}

/** The main result in each series, or else the first few results. */
function findings(cells: SweepCells, isYearly: boolean): string[] {
  const ratios = bestRatios(cells);
  if (ratios.length > 0) return ratios;
  return cells
    .fields()
    .slice(0, cells.series ? 1 : MOST_SENTENCES)
    .flatMap((field) => meanCurves(cells, field).flatMap((line) => sentence(cells, field, line, isYearly)));
}

/** What was found, and what that rests on. @param isYearly Whether every case covers a whole year. */
export function sweepAnswer(cells: SweepCells, isYearly: boolean): string[] {
  const { fields, premises } = cells.plan;
  const grain = fields.filter(isGrain);
  const isHarvest = (mean: number) => (isYearly ? Number.isFinite(mean) : mean > 0);
  const isUnreaped = grain.length > 0 && !grain.some((field) => cells.means(field).some(isHarvest));
  const depths = premises?.waterTables.map(formatNumber).join(" and ");
  return [
    ...(isUnreaped ? ["There is no harvest yet: the runs end before the first."] : []),
    ...findings(cells, isYearly),
    ...(depths ? [`This assumes a water table at ${depths} m, which decides what tap roots can draw.`] : []),
  ];
}

export function sweepReading(cells: SweepCells): string[] {
  const hasSpread = cells.fields().some((field) => cells.spreads(field));
  const pooled = cells.pooled();
  return [
    hasSpread
      ? "Bands and bars span the middle three years in five. They show how years differ, and not how far the model may be wrong. Stocks such as wood and soil carbon are given as means over the years."
      : "Only means are given. The spread between years needs at least five whole years in a case, or over its seeds, and at most a million in all.",
    ...(pooled ? [`Cases that differ only in ${pooled} are taken together.`] : []),
    ...(cells.plan.hasSoleStands
      ? ["A land equivalent ratio above 1 means that the mixture produces more than pure stands on the same land."]
      : []),
    TRUST,
  ];
}
