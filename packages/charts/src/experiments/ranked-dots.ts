import type { Chart } from "../chart.ts";
import { lineChart } from "../lines.ts";
import { ENGLISH, type Words } from "../words/words.ts";
import type { GroupedDots } from "./grouped-dots.ts";

/** For more categories than can be named on an axis. They have no order, so they are ranked by the first series, and not joined. */
export function rankedDots({ title, subtitle, categories, series }: GroupedDots, words: Words = ENGLISH): Chart {
  const rankOf = (i: number) => (Number.isFinite(series[0].values[i]) ? series[0].values[i] : Number.MAX_VALUE);
  const order = [...categories.keys()].sort((a, b) => rankOf(a) - rankOf(b));
  const x = order.map((_, rank) => rank + 1);
  const chart = lineChart(
    {
      title,
      subtitle,
      lines: series.map(({ label, values }) => ({ label, x, y: order.map((i) => values[i]), mark: "dot" })),
      x: { label: words.t("Rank of the case, from the lowest") },
      describeX: (rank) => categories[order[rank - 1]],
    },
    words,
  );
  return { ...chart, legend: series.length > 1 ? chart.legend : undefined };
}
