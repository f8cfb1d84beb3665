// A sweep's tables and charts.
import { type Chart, groupedDots, histogram, rankedDots, spreadChart, type Table } from "@parkland/charts";
import type { Spread } from "@parkland/numerics";
import { withDateTicks } from "../date-ticks.ts";
import { chartName, type DataTable } from "../results.ts";
import type { Teller } from "../teller.ts";
import { pooledIn } from "./answer.ts";
import { isSeed, levelLabel, nameOf, numbersOf, type SweepCells } from "./cells.ts";
import { RATIOS } from "./land-equivalent.ts";
import { meanCurves } from "./mean-curves.ts";

const MOST_ROWS = 40;
const MOST_CATEGORIES = 40;

const pathsOf = ({ series, across }: SweepCells) => [...(series ? [nameOf(series)] : []), nameOf(across)];
const meansTitle = (cells: SweepCells, teller: Teller) => teller.t("sweep.means", pooledIn(cells, teller));

function table(
  cells: SweepCells,
  title: string,
  columns: readonly (readonly [string, string[]])[],
  teller: Teller,
): Table {
  const { serious, starving, size } = cells;
  const { t, words } = teller;
  const isMarked = serious.size + starving.size > 0;
  const rows = Array.from({ length: Math.min(size, MOST_ROWS) }, (_, cell) => [
    ...cells.labelsAt(cell).map((label) => words.say(label)),
    ...columns.map(([, texts]) => texts[cell]),
    ...(isMarked ? [serious.has(cell) ? t("sweep.serious") : starving.has(cell) ? t("sweep.starves") : ""] : []),
  ]);
  const notes = [
    ...(serious.size > 0 ? [t("sweep.serious-marks")] : []),
    ...(starving.size > 0 ? [t("sweep.starves-marks")] : []),
    ...(size > MOST_ROWS ? [t("sweep.first-rows", { shown: MOST_ROWS, all: size })] : []),
  ];
  const names = [...pathsOf(cells), ...columns.map(([field]) => field)];
  const headings = [...names.map(teller.title), ...(isMarked ? [t("sweep.notice")] : [])];
  return { title, headings, rows, note: notes.join("\n") || undefined };
}

export function meansTable(cells: SweepCells, teller: Teller): Table {
  const columns = cells.fields().map((field) => [field, cells.means(field).map(teller.number)] as const);
  return table(cells, meansTitle(cells, teller), columns, teller);
}

/** Empty where no field has a spread between years. */
export function spreadTables(
  cells: SweepCells,
  teller: Teller,
): { details: Table[]; tables: Record<string, DataTable> } {
  const found = cells.fields().flatMap((field) => {
    const spreads = cells.spreads(field);
    return spreads ? [{ field, spreads, means: cells.means(field) }] : [];
  });
  if (found.length === 0) return { details: [], tables: {} };
  const text = ({ low, high }: Spread) => (Number.isFinite(low) ? teller.range(low, high) : teller.number(low));
  const columns = found.map(({ field, spreads }) => [field, spreads.map(text)] as const);
  const labelsAt = (cell: number) => cells.labelsAt(cell).map(({ message }) => message);
  const rows = () =>
    found.flatMap(({ field, spreads, means }) =>
      spreads.map(({ median, low, high }, cell) => [field, ...labelsAt(cell), median, low, high, means[cell]]),
    );
  return {
    details: [table(cells, teller.t("sweep.spreads"), columns, teller)],
    tables: { "between-years": { columns: ["output", ...pathsOf(cells), "median", "low", "high", "mean"], rows } },
  };
}

function chart(cells: SweepCells, field: string, teller: Teller): Chart {
  const { across, plan } = cells;
  const { t, words } = teller;
  const [title, ofMeans] = [teller.title(field), meansTitle(cells, teller)];
  const [isSerious, starves] = [cells.serious.size > 0, cells.starving.size > 0];
  const told = (title: string) => (isSerious || starves ? t("sweep.doubted", { title, isSerious, starves }) : title);
  const scale = cells.scale(field);
  if (isSeed(across)) {
    const subtitle = told(t("sweep.for-seeds", { title: ofMeans, seeds: cells.size }));
    return withDateTicks(histogram({ title, subtitle, values: scale.inLine(cells.means(field)) }, words), scale, "x");
  }
  const lines = meanCurves(cells, field, teller);
  const subtitle = told(cells.spreads(field) ? t("sweep.mean-in-range", pooledIn(cells, teller)) : ofMeans);
  const x = numbersOf(across);
  if (!x) {
    const categories = across.levels.map((_, level) => words.say(levelLabel(across, level)));
    const series = lines.map(({ label, values }) => ({
      label,
      values: values.map(({ mean }) => mean),
      intervals: values,
    }));
    const dots = {
      title: t("sweep.by", { title, setting: teller.setting(nameOf(across)) }),
      subtitle,
      categories,
      series,
    };
    return categories.length > MOST_CATEGORIES
      ? withDateTicks(rankedDots({ ...dots, subtitle: told(ofMeans) }, words), scale, "y")
      : withDateTicks(groupedDots(dots, words), scale, "x");
  }
  const order = [...x.keys()].sort((a, b) => x[a] - x[b]);
  const series = lines.map(({ label, values }) => {
    const [middle, low, high] = (["mean", "low", "high"] as const).map((key) => order.map((i) => values[i][key]));
    return { label, x: order.map((i) => x[i]), median: middle, low, high };
  });
  // A date has no zero, and this ratio is read against 1.
  const zero = field !== RATIOS[0] && !plan.units[field]?.startsWith("day of");
  const curves = spreadChart(
    { title, subtitle, series, x: { label: teller.title(nameOf(across)) }, y: { zero } },
    words,
  );
  return withDateTicks(curves, scale, "y");
}

export function sweepCharts(cells: SweepCells, teller: Teller): Record<string, Chart> {
  const fields = cells.fields().filter((field) => cells.means(field).some(Number.isFinite));
  return Object.fromEntries(fields.map((field) => [chartName("plot", field), chart(cells, field, teller)]));
}
