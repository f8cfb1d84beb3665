import type * as Plot from "@observablehq/plot";
import type { Chart } from "../chart.ts";
import { svgElement } from "../heading.ts";
import { readout } from "../lines.ts";
import { RAMP } from "../look.ts";
import type { Words } from "../words/words.ts";
import { measure } from "./column-chart.ts";
import { middlesOf, type Series } from "./series.ts";
import { periodNamer, timeAxis, timeTitle } from "./time-axis.ts";

/** The range of the colours is rounded outward to this share of the soil's volume. */
const ROUNDING = 0.01;
/** A top layer thinner than this share of the profile would hardly show on an even scale. */
const THINNEST_VISIBLE_SHARE = 0.05;
const MOST_LAYERS_IN_READOUT = 12;
const DEPTH_TICKS = [0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16, 32];

/** Thousands of cells as one path for each colour, with equal neighbours joined. */
function cells(edges: readonly number[], depths: readonly number[], shades: readonly Int8Array[]): Plot.RenderFunction {
  return (_index, { x, y }, _values, _dimensions, { document }) => {
    const outlines = RAMP.map(() => "");
    for (const [layer, row] of shades.entries()) {
      const [top, bottom] = [depths[layer], depths[layer + 1]].map((depth) => y?.(depth).toFixed(1));
      for (let from = 0, to = 1; to <= row.length; to++) {
        if (to < row.length && row[to] === row[from]) continue;
        const [left, right] = [edges[from], edges[to]].map((edge) => x?.(edge - 0.5).toFixed(1));
        outlines[row[from]] += `M${left},${top}H${right}V${bottom}H${left}Z`;
        from = to;
      }
    }
    const group = svgElement(document, "g", { "aria-label": "cells", "shape-rendering": "crispEdges" });
    for (const [i, d] of outlines.entries()) if (d) group.append(svgElement(document, "path", { d, fill: RAMP[i] }));
    return group;
  };
}

/** Water content by depth and time. @param depths The boundaries of the layers, in m. */
export function soilWaterChart(series: Series, depths: readonly number[], words: Words): Chart[] {
  const layers = depths.slice(1).map((_, i) => series.columns[`soilMoisture.${i + 1}`]);
  if (layers.length === 0 || !layers[0]?.length) return [];
  const extreme = (pick: typeof Math.min) => pick(...layers.map((layer) => layer.reduce((a, b) => pick(a, b))));
  const low = Math.floor(extreme(Math.min) / ROUNDING) * ROUNDING;
  const high = Math.max(low + ROUNDING, Math.ceil(extreme(Math.max) / ROUNDING) * ROUNDING);
  const shade = (content: number) => Math.min(RAMP.length - 1, (RAMP.length * (content - low)) / (high - low));
  const bottom = depths[depths.length - 1];
  const isEnlarged = depths[1] < THINNEST_VISIBLE_SHARE * bottom;

  const about = isEnlarged
    ? words.t("Depth in m, topsoil enlarged; water content")
    : words.t("Depth in m; water content");
  const stride = Math.ceil(layers.length / MOST_LAYERS_IN_READOUT);
  const x = middlesOf(series);
  const lines = layers.map((y, i) => ({
    label: words.t("{top} to {bottom} m", { top: words.number(depths[i]), bottom: words.number(depths[i + 1]) }),
    x,
    y,
  }));
  return [
    {
      title: words.t("Soil water by depth"),
      subtitle: `${about} ${measure("m³/m³", [series], words)}`,
      language: words.language,
      axes: { x: timeTitle(series, words), y: words.t("Depth (m)") },
      ramp: {
        colours: RAMP,
        low: words.t("Dry, {content}", { content: words.number(low) }),
        high: words.t("{content}, wet", { content: words.number(high) }),
      },
      plot: {
        x: timeAxis([series], words),
        y: {
          type: isEnlarged ? "sqrt" : "linear",
          label: null,
          domain: [0, bottom],
          reverse: true,
          ticks: isEnlarged
            ? DEPTH_TICKS.filter((depth) => depth <= bottom && (depth === 0 || depth > bottom / 100))
            : 5,
          tickFormat: words.number,
        },
        marks: [
          cells(
            series.edges,
            depths,
            layers.map((layer) => Int8Array.from(layer, shade)),
          ),
        ],
      },
      hover: () =>
        readout(
          lines.filter((_, i) => i % stride === 0),
          periodNamer([series], words),
          words,
        ),
    },
  ];
}
