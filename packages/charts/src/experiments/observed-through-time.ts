import * as Plot from "@observablehq/plot";
import type { Chart } from "../chart.ts";
import { lineChart } from "../lines.ts";
import { COLOURS, colourAt } from "../look.ts";
import type { Series } from "../run/series.ts";
import { periodOf, timeAxis, timeTitle } from "../run/time-axis.ts";
import { ENGLISH, type Words } from "../words/words.ts";
import { dotFor } from "./observed-against-simulated.ts";

interface Points {
  /** Day numbers or years. */
  readonly x: readonly number[];
  /** NaN leaves a gap. */
  readonly y: readonly number[];
}

export interface ObservedThroughTime {
  readonly title: string;
  readonly subtitle?: string;
  readonly clock: Series["clock"];
  readonly simulated: Points;
  readonly observed: readonly (Points & { readonly label: string })[];
}

/** The simulation as a line, and the observations as dots. */
export function observedThroughTime(
  { title, subtitle, clock, simulated, observed }: ObservedThroughTime,
  words: Words = ENGLISH,
): Chart {
  const times = [simulated, ...observed].flatMap(({ x }) => x);
  const [first, last] = [times.reduce((a, b) => Math.min(a, b)), times.reduce((a, b) => Math.max(a, b))];
  const span = (from: number, to: number): Series => ({ clock, resolution: "", edges: [from, to + 1], columns: {} });
  const dots = observed.map((points, i) => ({ ...points, colour: colourAt(i), mark: "dot" as const }));
  const line = { ...simulated, label: words.t("Simulated"), colour: COLOURS.black };
  const axes = { x: timeAxis([span(first, last)], words), describeX: (x: number) => periodOf(span(x, x), 0, words) };
  const chart = lineChart({ title, subtitle, lines: [line, ...dots], ...axes }, words);
  const dot = dotFor(observed.reduce((count, { x }) => count + x.length, 0));
  const marks = [
    Plot.ruleY([0], { strokeOpacity: 0.5 }),
    dots.map(({ x, y, colour }) => Plot.dot(x, { x, y, fill: colour, ...dot })),
    Plot.line(line.x, { x: line.x, y: line.y, stroke: line.colour, strokeWidth: line.x.length > 400 ? 0.6 : 1.25 }),
  ];
  return {
    ...chart,
    axes: { x: timeTitle(span(first, last), words), y: title },
    plot: { ...chart.plot, height: 340, marks },
  };
}
