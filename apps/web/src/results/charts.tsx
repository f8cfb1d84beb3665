import { type Chart, drawChart, svgText } from "@parkland/charts";
import { useLayoutEffect, useRef } from "preact/hooks";
import { save, savePng } from "../shell/save.ts";
import { useWidth } from "../shell/use-width.ts";

const SAVED_WIDTH = 720;

function ChartCard({ chart }: { readonly chart: Chart }) {
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  useLayoutEffect(() => {
    if (width > 0) holder.current?.replaceChildren(drawChart(chart, document, { width, live: true }));
  }, [chart, width]);
  const name = chart.title.toLowerCase().replace(/[^\p{L}\d]+/gu, "-");
  const drawn = () => drawChart(chart, document, { width: Math.max(width, SAVED_WIDTH) });
  return (
    <figure class="card chart">
      <div ref={holder} />
      <div class="saves">
        <button
          type="button"
          class="plain"
          aria-label={`Save ${chart.title} as SVG`}
          onClick={() => save(`${name}.svg`, svgText(drawn()), "image/svg+xml")}
        >
          SVG
        </button>
        <button
          type="button"
          class="plain"
          aria-label={`Save ${chart.title} as PNG`}
          onClick={() => savePng(`${name}.png`, drawn())}
        >
          PNG
        </button>
      </div>
    </figure>
  );
}

/** Charts side by side as far as they fit or, when `wide`, one above the other. */
export function Charts({ charts, wide }: { readonly charts: readonly Chart[]; readonly wide?: boolean }) {
  return (
    <div class={wide ? "cards single" : "cards"}>
      {charts.map((chart) => (
        <ChartCard key={chart.title} chart={chart} />
      ))}
    </div>
  );
}
