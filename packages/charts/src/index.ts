export type { Chart, LegendEntry } from "./chart.ts";
export { drawChart } from "./draw.ts";
export { type Line, type LineChart, lineChart } from "./lines.ts";
export { COLOURS, colourAt, formatNumber, RAMP } from "./look.ts";
export { escapeMarkup, svgText } from "./markup.ts";
export { REPORT_RECENT_YEARS, reportHtml } from "./report/report.ts";
export * from "./run/index.ts";
export { chartToSvg } from "./to-svg.ts";
