import type { Teller } from "../teller.ts";
import { levelLabel, nameOf, type SweepCells } from "./cells.ts";

/** A field along the first varied path. */
export interface MeanCurve {
  readonly label: string;
  /** With the low and the high year in five, or NaN where the years give no spread. */
  readonly values: readonly Readonly<Record<"mean" | "low" | "high", number>>[];
}

/**
 * One for each series. Sentences, tables and charts all give this one figure.
 * Dates run on past New Year here, so that a curve has no break. `scale(field).back` gives their day of the year.
 */
export function meanCurves(cells: SweepCells, field: string, { label, words }: Teller): MeanCurve[] {
  const { across, series } = cells;
  const means = cells.means(field);
  const { inLine, near } = cells.scale(field);
  const spreads = cells.spreads(field) ?? means.map((median) => ({ median, low: Number.NaN, high: Number.NaN }));
  const run = inLine(spreads.flatMap(({ median, low, high }) => [median, low, high]));
  const values = means.map((mean, i) => ({ mean: near(mean, run[3 * i]), low: run[3 * i + 1], high: run[3 * i + 2] }));
  const { length } = across.levels;
  return Array.from({ length: cells.size / length }, (_, i) => ({
    label: series ? `${label(nameOf(series))} ${words.say(levelLabel(series, i))}` : "",
    values: values.slice(i * length, (i + 1) * length),
  }));
}
