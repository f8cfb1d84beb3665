import { parseHTML } from "linkedom/worker";
import type { Chart } from "./chart.ts";
import { drawChart } from "./draw.ts";
import { svgText } from "./markup.ts";

/** A chart as a standalone SVG file, with its heading and legend. It needs no browser. */
export function chartToSvg(chart: Chart, width?: number): string {
  const { document } = parseHTML("<html></html>") as unknown as { document: Document };
  return svgText(drawChart(chart, document, { width }));
}
