import type { SweepCells } from "./cells.ts";

/** A field along the first varied path. */
export interface MeanCurve {
  readonly label: string;
  /** With the low and the high year in five, or NaN where the years give no spread. */
  readonly values: readonly Readonly<Record<"mean" | "low" | "high", number>>[];
}

/** One for each series. Sentences, tables and charts all give this one figure. */
export function meanCurves(cells: SweepCells, field: string): MeanCurve[] {
  const means = cells.means(field);
  const { near } = cells.scale(field);
  return cells.curves(field).lines.map(({ label, values }, line) => ({
    label,
    values: values.map(({ median, low, high }, level) => ({
      mean: near(means[line * values.length + level], median),
      low,
      high,
    })),
  }));
}
