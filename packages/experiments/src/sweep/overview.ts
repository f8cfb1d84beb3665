// A sweep's tables and charts.
import {
  type Chart,
  formatNumber,
  groupedDots,
  histogram,
  rankedDots,
  spreadChart,
  type Table,
} from "@parkland/charts";
import type { Spread } from "@parkland/numerics";
import { withDateTicks } from "../date-ticks.ts";
import { titleOf } from "../labels.ts";
import { chartName, type DataTable } from "../results.ts";
import { isSeed, levelLabel, nameOf, numbersOf, type SweepCells } from "./cells.ts";
import { RATIOS } from "./land-equivalent.ts";
import { meanCurves } from "./mean-curves.ts";

const MOST_ROWS = 40;
const MOST_CATEGORIES = 40;

const pathsOf = ({ series, across }: SweepCells) => [...(series ? [nameOf(series)] : []), nameOf(across)];
const meansTitle = (cells: SweepCells) => `Yearly means${cells.pooled() && `, averaged over ${cells.pooled()}`}`;

function table(cells: SweepCells, title: string, columns: readonly (readonly [string, string[]])[]): Table {
  const { plan, serious, starving, size } = cells;
  const isMarked = serious.size + starving.size > 0;
  const rows = Array.from({ length: Math.min(size, MOST_ROWS) }, (_, cell) => [
    ...cells.labelsAt(cell),
    ...columns.map(([, texts]) => texts[cell]),
    ...(isMarked ? [serious.has(cell) ? "SERIOUS" : starving.has(cell) ? "STARVES" : ""] : []),
  ]);
  const notes = [
    ...(serious.size > 0
      ? ["SERIOUS marks results that are probably wrong, or in which a plant fails. The notices say why."]
      : []),
    ...(starving.size > 0 ? ["STARVES marks cases in which over a tenth of the animals starve in some year."] : []),
    ...(size > MOST_ROWS ? [`The first ${MOST_ROWS} of ${size} rows are shown; runs.csv has every case.`] : []),
  ];
  const names = [...pathsOf(cells), ...columns.map(([field]) => field)];
  const headings = [...names.map((name) => titleOf(plan, name)), ...(isMarked ? ["Notice"] : [])];
  return { title, headings, rows, note: notes.join("\n") || undefined };
}

export function meansTable(cells: SweepCells): Table {
  const columns = cells.fields().map((field) => [field, cells.means(field).map(formatNumber)] as const);
  return table(cells, meansTitle(cells), columns);
}

/** Empty where no field has a spread between years. */
export function spreadTables(cells: SweepCells): { details: Table[]; tables: Record<string, DataTable> } {
  const found = cells.fields().flatMap((field) => {
    const spreads = cells.spreads(field);
    return spreads ? [{ field, spreads, means: cells.means(field) }] : [];
  });
  if (found.length === 0) return { details: [], tables: {} };
  const text = ({ low, high }: Spread) =>
    Number.isFinite(low) ? `${formatNumber(low)} to ${formatNumber(high)}` : formatNumber(low);
  const columns = found.map(({ field, spreads }) => [field, spreads.map(text)] as const);
  const rows = () =>
    found.flatMap(({ field, spreads, means }) =>
      spreads.map(({ median, low, high }, cell) => [field, ...cells.labelsAt(cell), median, low, high, means[cell]]),
    );
  return {
    details: [table(cells, "The low and the high year in five", columns)],
    tables: { "between-years": { columns: ["output", ...pathsOf(cells), "median", "low", "high", "mean"], rows } },
  };
}

function chart(cells: SweepCells, field: string): Chart {
  const { across, plan } = cells;
  const title = titleOf(plan, field);
  const doubt =
    (cells.serious.size > 0 ? ". Some cases have a serious notice" : "") +
    (cells.starving.size > 0 ? ". In some cases animals starve" : "");
  const told = (what: string) => (doubt ? `${what}${doubt}.` : what);
  const scale = cells.scale(field);
  if (isSeed(across)) {
    const subtitle = told(`${meansTitle(cells)}, for ${cells.size} seeds`);
    return withDateTicks(histogram({ title, subtitle, values: scale.inLine(cells.means(field)) }), scale, "x");
  }
  const lines = meanCurves(cells, field);
  const ranges = `Mean, in a range from the low to the high year in five${cells.pooled() && `, over every ${cells.pooled()}`}`;
  const subtitle = told(cells.spreads(field) ? ranges : meansTitle(cells));
  const x = numbersOf(across);
  if (!x) {
    const categories = across.levels.map((_, level) => levelLabel(across, level));
    const series = lines.map(({ label, values }) => ({
      label,
      values: values.map(({ mean }) => mean),
      intervals: values,
    }));
    const dots = { title: `${title}, by ${cells.words(across)}`, subtitle, categories, series };
    return categories.length > MOST_CATEGORIES
      ? withDateTicks(rankedDots({ ...dots, subtitle: told(meansTitle(cells)) }), scale, "y")
      : withDateTicks(groupedDots(dots), scale, "x");
  }
  const order = [...x.keys()].sort((a, b) => x[a] - x[b]);
  const series = lines.map(({ label, values }) => {
    const [middle, low, high] = (["mean", "low", "high"] as const).map((key) => order.map((i) => values[i][key]));
    return { label, x: order.map((i) => x[i]), median: middle, low, high };
  });
  // A date has no zero, and this ratio is read against 1.
  const zero = field !== RATIOS[0] && !plan.units[field]?.startsWith("day of");
  const curves = spreadChart({ title, subtitle, series, x: { label: titleOf(plan, nameOf(across)) }, y: { zero } });
  return withDateTicks(curves, scale, "y");
}

export function sweepCharts(cells: SweepCells): Record<string, Chart> {
  const fields = cells.fields().filter((field) => cells.means(field).some(Number.isFinite));
  return Object.fromEntries(fields.map((field) => [chartName("plot", field), chart(cells, field)]));
}
