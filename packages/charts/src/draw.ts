import * as Plot from "@observablehq/plot";
import type { Chart } from "./chart.ts";
import { captionOf, Heading, svgElement } from "./heading.ts";
import { FAINT_INK, FONT } from "./look.ts";

const USUAL_WIDTH = 640;
const USUAL_HEIGHT = 240;

export interface DrawOptions {
  /** In pixels. It takes the place of the chart's own width. */
  readonly width?: number;
  /** Adds the marks that answer the pointer. */
  readonly live?: boolean;
}

const withoutLegend = (scale: Plot.ScaleOptions | undefined) => scale && { ...scale, legend: false };

/** Plot writes numbers in English. */
function ticksIn(language = "en", { type = "linear" }: Plot.ScaleOptions): Plot.ScaleOptions {
  if (language === "en" || type !== "linear") return {};
  const { format } = new Intl.NumberFormat(language, { maximumSignificantDigits: 12 });
  return { tickFormat: (tick) => (typeof tick === "number" ? format(tick) : tick) };
}

/**
 * Plot labels its groups ("rule", "dot"), which ARIA forbids, and labels them anew whenever the pointer redraws one.
 * The chart as a whole has its title.
 */
function keepGroupsUnlabelled(svg: SVGSVGElement): void {
  const unlabel = () => {
    for (const group of svg.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
  };
  unlabel();
  const Observer = svg.ownerDocument.defaultView?.MutationObserver;
  if (Observer) new Observer(unlabel).observe(svg, { childList: true, subtree: true });
}

/** Draws a chart, with its heading and legend, as one SVG element. */
export function drawChart(chart: Chart, document: Document, options: DrawOptions = {}): SVGSVGElement {
  const { plot, language } = chart;
  const width = options.width ?? plot.width ?? USUAL_WIDTH;
  const svg = Plot.plot({
    marginLeft: 56,
    marginRight: 20,
    marginTop: plot.y?.label ? 28 : 12,
    marginBottom: plot.x?.label ? 42 : 26,
    ...plot,
    document,
    width,
    height: plot.height ?? (plot.aspectRatio ? undefined : USUAL_HEIGHT),
    figure: false,
    color: withoutLegend(plot.color),
    opacity: withoutLegend(plot.opacity),
    symbol: withoutLegend(plot.symbol),
    x: plot.x && { labelAnchor: "center", labelArrow: "none", ...ticksIn(language, plot.x), ...plot.x },
    y: plot.y && { labelArrow: "none", ...ticksIn(language, plot.y), ...plot.y },
    marks: [...(plot.marks ?? []), options.live ? chart.hover?.() : undefined],
  }) as SVGSVGElement;

  const height = Number(svg.getAttribute("height"));
  // The heading stands above the plot's origin, which leaves Plot's own coordinates as they are.
  const heading = new Heading(document, chart, width);
  const caption = captionOf(document, chart.caption, width);
  caption.element.setAttribute("transform", `translate(0,${height})`);
  if (chart.caption) svg.append(caption.element);
  const [top, fullHeight] = [-heading.height, heading.height + height + caption.height];
  heading.element.setAttribute("transform", `translate(0,${top})`);
  svg.prepend(svgElement(document, "rect", { y: top, width, height: fullHeight, fill: "white" }), heading.element);
  const attributes = {
    viewBox: `0 ${top} ${width} ${fullHeight}`,
    height: fullHeight,
    color: FAINT_INK,
    "font-family": FONT,
    "font-size": 11,
    role: "img",
    "aria-label": [chart.title, chart.subtitle].filter(Boolean).join(". "),
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, String(value));
  if (options.live) keepGroupsUnlabelled(svg);
  return svg;
}
