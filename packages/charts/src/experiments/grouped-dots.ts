import * as Plot from "@observablehq/plot";
import type { Chart } from "../chart.ts";
import { colourAt } from "../look.ts";
import { ENGLISH, type Words } from "../words/words.ts";

export interface GroupedDots {
  readonly title: string;
  readonly subtitle?: string;
  /** From the top down. */
  readonly categories: readonly string[];
  readonly series: readonly {
    readonly label: string;
    /** One for each category; NaN for none. */
    readonly values: readonly number[];
    readonly intervals?: readonly { readonly low: number; readonly high: number }[];
  }[];
}

const LONGEST_LABEL = 45;
const LETTER_WIDTH = 6.5;
const SERIES_GAP = 7;

/** A row for each category, with a dot for each series, and its interval if it has one. */
export function groupedDots(
  { title, subtitle, categories, series }: GroupedDots,
  { language }: Words = ENGLISH,
): Chart {
  // The end is kept, since that is where long paths differ.
  const labels = categories.map((text) => (text.length > LONGEST_LABEL ? `…${text.slice(1 - LONGEST_LABEL)}` : text));
  const y = [...categories.keys()];
  const marks = series.flatMap(({ values, intervals }, i) => {
    const dy = (i - (series.length - 1) / 2) * SERIES_GAP;
    const line = { y, x1: "low", x2: "high", stroke: colourAt(i), strokeWidth: 1.5, dy };
    return [intervals && Plot.ruleY(intervals, line), Plot.dot(y, { y, x: values, fill: colourAt(i), r: 3.5, dy })];
  });
  return {
    title,
    subtitle,
    language,
    legend: series.length > 1 ? series.map(({ label }, i) => ({ label, colour: colourAt(i), mark: "dot" })) : [],
    plot: {
      height: 40 + categories.length * (14 + SERIES_GAP * series.length),
      marginLeft: 16 + LETTER_WIDTH * Math.max(...labels.map(({ length }) => length)),
      x: { label: null, grid: true, zero: true, nice: true, ticks: 6 },
      y: { type: "point", domain: y, label: null, tickSize: 0, tickFormat: (row: number) => labels[row] },
      marks: [Plot.ruleX([0], { strokeOpacity: 0.5 }), marks],
    },
  };
}
