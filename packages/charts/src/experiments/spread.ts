import * as Plot from "@observablehq/plot";
import type { Chart } from "../chart.ts";
import { lineChart } from "../lines.ts";
import { colourAt } from "../look.ts";
import { ENGLISH, type Words } from "../words/words.ts";

export interface SpreadChart {
  readonly title: string;
  readonly subtitle?: string;
  readonly x: Plot.ScaleOptions;
  /** The axis starts at 0 unless `zero` is false. */
  readonly y?: Plot.ScaleOptions;
  /** Greys out all beyond an x, and names that part in the legend. */
  readonly greyed?: { readonly from: number; readonly label: string };
  /** Each with its `x` rising. `median` is the line, which may also be a mean. NaN leaves a gap. */
  readonly series: readonly ({ readonly label: string } & Readonly<
    Record<"x" | "median" | "low" | "high", readonly number[]>
  >)[];
}

const VEIL = "#dfe1e3";
/** Pixels. The veil spares the last dot that counts, and covers the last of all. */
const DOT_REACH = 3;

/** Values such as 10, 20, 40, 80 and 160 are spread evenly by a logarithmic axis. */
function scaleFor(rising: readonly number[], words: Words): Plot.ScaleOptions {
  const isGeometric = rising[0] > 0 && rising.length > 3 && rising.slice(1).every((x, i) => x > 1.4 * rising[i]);
  // Plot's "log" scale would leave some ticks without a label.
  return isGeometric ? { type: "symlog", constant: rising[0] / 100, ticks: rising, tickFormat: words.number } : {};
}

/** A line through the medians of each series, in a band from its low to its high years. */
export function spreadChart({ title, subtitle, x, y, series, greyed }: SpreadChart, words: Words = ENGLISH): Chart {
  const scale = scaleFor(series[0].x, words);
  const label = scale.type && x.label ? words.t("{label}, on a logarithmic axis", { label: x.label }) : x.label;
  const lines = series.map((one) => ({ ...one, y: one.median }));
  const chart = lineChart({ title, subtitle, lines, x: { ...scale, ...x, label }, y }, words);
  const fillOpacity = series.length > 3 ? 0.08 : 0.16;
  const bands = series.map(({ x, low, high }, i) =>
    Plot.areaY(x, { x, y1: low, y2: high, fill: colourAt(i), fillOpacity }),
  );
  // Medians that are all 0 fix the axis, which must still hold the bands.
  const hasBands = series.some(({ low, high }) => [...low, ...high].some(Boolean));
  const { plot } = chart;
  const end = Math.max(...series.flatMap((one) => one.x));
  const veil =
    greyed &&
    Plot.rect([greyed], {
      x1: "from",
      x2: () => end,
      fill: VEIL,
      fillOpacity: 0.72,
      insetLeft: DOT_REACH,
      insetRight: -DOT_REACH,
    });
  const legend = [
    ...(series.length > 1 ? (chart.legend ?? []) : []),
    ...(greyed ? [{ label: greyed.label, colour: VEIL }] : []),
  ];
  return {
    ...chart,
    legend: legend.length > 0 ? legend : undefined,
    plot: { ...plot, y: hasBands ? { ...plot.y, domain: y?.domain } : plot.y, marks: [bands, plot.marks, veil] },
  };
}
