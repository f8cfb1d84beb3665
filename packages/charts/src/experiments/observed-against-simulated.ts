import * as Plot from "@observablehq/plot";
import type { Chart } from "../chart.ts";
import { colourAt } from "../look.ts";
import { ENGLISH, type Words } from "../words/words.ts";

export interface Comparison {
  readonly title: string;
  readonly groups: readonly {
    readonly label: string;
    readonly points: readonly { readonly observed: number; readonly simulated?: number | null }[];
  }[];
}

/** Many dots are drawn small and pale, so that one sees where they crowd. */
export const dotFor = (count: number) => (count > 300 ? { r: 1.5, fillOpacity: 0.4 } : { r: 3.5, fillOpacity: 0.8 });

/** Observations against simulated values, on equal axes, with the line on which they would agree. */
export function observedAgainstSimulated({ title, groups }: Comparison, { t, language }: Words = ENGLISH): Chart {
  const all = groups.flatMap(({ points }) =>
    points.flatMap(({ observed, simulated }) => [observed, simulated ?? observed]),
  );
  const domain = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  const axis = { domain, nice: true, grid: true, ticks: 6 };
  return {
    title,
    subtitle: t("On the dashed line, simulation and observation agree."),
    language,
    legend: groups.map(({ label }, i) => ({ label, colour: colourAt(i), mark: "dot" })),
    plot: {
      height: 340,
      x: { ...axis, label: t("Simulated") },
      y: { ...axis, label: t("Observed") },
      marks: [
        Plot.line(domain, { x: domain, y: domain, strokeDasharray: "5 3", strokeWidth: 1 }),
        groups.map(({ points }, i) =>
          Plot.dot(points, { x: "simulated", y: "observed", fill: colourAt(i), ...dotFor(all.length / 2) }),
        ),
      ],
    },
  };
}
