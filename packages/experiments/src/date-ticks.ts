import type { Chart } from "@parkland/charts";
import type { Scale } from "@parkland/numerics";

/** Dates are drawn on a line that runs on past New Year. This names its ticks by their day of the year. */
export function withDateTicks(chart: Chart, { isDate, back }: Scale, ...axes: readonly ("x" | "y")[]): Chart {
  if (!isDate) return chart;
  const tickFormat = (day: number) => (Number.isInteger(day) ? String(back(day)) : "");
  const scales = axes.map((axis) => [axis, { ...chart.plot[axis], tickFormat }]);
  return { ...chart, plot: { ...chart.plot, ...Object.fromEntries(scales) } };
}
