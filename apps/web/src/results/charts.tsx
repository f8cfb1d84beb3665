import { type Chart, drawChart, runLine, savedChart, svgText } from "@parkland/charts";
import { useLayoutEffect, useRef } from "preact/hooks";
import { save, savePng } from "../shell/save.ts";
import { useWidth } from "../shell/use-width.ts";
import { finished } from "../state/run.ts";
import { t, words } from "../words/index.ts";
import { caveatsOf } from "./caveats.tsx";

const SAVED_WIDTH = 720;

function ChartCard({ chart, about }: { readonly chart: Chart; readonly about?: string }) {
  const holder = useRef<HTMLDivElement>(null);
  const width = useWidth(holder);
  useLayoutEffect(() => {
    if (width === 0) return;
    // On the page, what the caption says stands beside the answer.
    holder.current?.replaceChildren(drawChart({ ...chart, caption: undefined }, document, { width, live: true }));
  }, [chart, width]);
  const name = chart.title.toLowerCase().replace(/[^\p{L}\d]+/gu, "-");
  const drawn = () => {
    const run = finished.value?.results;
    const lines =
      about !== undefined ? [chart.caption, about] : run ? [...caveatsOf(run), runLine(run, words.value)] : [];
    const caption = lines.filter(Boolean).join(" ");
    return drawChart(savedChart(chart, caption), document, { width: Math.max(width, SAVED_WIDTH) });
  };
  return (
    <figure class="card chart">
      <div ref={holder} />
      <div class="saves">
        <button
          type="button"
          class="plain"
          aria-label={t("chart.save", { title: chart.title, format: "SVG" })}
          onClick={() => save(`${name}.svg`, svgText(drawn()), "image/svg+xml")}
        >
          SVG
        </button>
        <button
          type="button"
          class="plain"
          aria-label={t("chart.save", { title: chart.title, format: "PNG" })}
          onClick={() => savePng(`${name}.png`, drawn())}
        >
          PNG
        </button>
      </div>
    </figure>
  );
}

interface Props {
  readonly charts: readonly Chart[];
  readonly wide?: boolean;
  /** What a saved chart says that it shows; the run by default. */
  readonly about?: string;
}

/** Charts side by side as far as they fit or, when `wide`, one above the other. */
export function Charts({ charts, wide, about }: Props) {
  return (
    <div class={wide ? "cards single" : "cards"}>
      {charts.map((chart) => (
        <ChartCard key={chart.title} chart={chart} about={about} />
      ))}
    </div>
  );
}
