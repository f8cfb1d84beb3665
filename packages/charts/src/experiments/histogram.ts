import * as Plot from "@observablehq/plot";
import type { Chart } from "../chart.ts";
import { COLOURS } from "../look.ts";
import { ENGLISH, type Words } from "../words/words.ts";

const MOST_BINS = 30;

/** How many runs gave each value. */
export function histogram(
  chart: { title: string; subtitle?: string; values: readonly number[] },
  { t, language }: Words = ENGLISH,
): Chart {
  const { title, subtitle, values } = chart;
  const thresholds = Math.min(MOST_BINS, Math.ceil(Math.sqrt(values.length)));
  const bins = Plot.binX<Plot.RectYOptions>({ y: "count" }, { x: { value: values, thresholds }, fill: COLOURS.blue });
  return {
    title,
    subtitle,
    language,
    axes: { x: chart.title },
    plot: {
      marginRight: 32,
      x: { label: null, ticks: 7 },
      y: { label: t("Runs"), grid: true, ticks: 5, tickSize: 0, tickFormat: (runs: number) => (runs % 1 ? "" : runs) },
      marks: [Plot.rectY(values, bins), Plot.ruleY([0], { strokeOpacity: 0.5 })],
    },
  };
}
