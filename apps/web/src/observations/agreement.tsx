import { findingsIn, type Table } from "@parkland/charts";
import type { Results } from "@parkland/experiments";
import { useMemo } from "preact/hooks";
import { pageTags } from "../problems/explain.ts";
import { Charts } from "../results/charts.tsx";
import { List } from "../results/list.tsx";
import { TableCard } from "../results/table.tsx";
import { OtherNotices, SeriousNotices } from "../shell/notices.tsx";
import type { Finished } from "../state/run.ts";
import { t, words } from "../words/index.ts";

/** The predictor, and its five scores. They end each row. */
const SCORE_COLUMNS = 6;

/** A table for each variable and set, named by the columns that the scores' own follow. A phone then shows the numbers. */
function inBlocks({ title, headings, rows }: Table): Table[] {
  const naming = headings.length - SCORE_COLUMNS;
  const starts = rows.flatMap(([variable], i) => (variable ? i : []));
  return starts.map((start, i) => ({
    title: t("pair", { name: title, value: rows[start].slice(0, naming).join(", ") }),
    headings: headings.slice(naming),
    rows: rows.slice(start, starts[i + 1]).map((row) => row.slice(naming)),
  }));
}

/** How well a run, or a fit, agrees with the observations. */
export function Agreement({ results, run }: { readonly results: Results; readonly run: Finished }) {
  const { answer, reading, overview, charts, about } = useMemo(
    () => findingsIn(results, words.value, pageTags),
    [results, words.value],
  );
  // The run's own notices stand above already.
  const own = new Set(run.results.summary.notices.map(({ message }) => message));
  const notices = results.notices.filter(({ message }) => !own.has(message));
  return (
    <>
      <SeriousNotices notices={notices} />
      <div class="card stack">
        {answer.map((sentence) => (
          <p key={sentence} class="verdict">
            {sentence}
          </p>
        ))}
        <div class="notes">
          <details>
            <summary>{t("observed.reading")}</summary>
            <List items={reading} />
          </details>
          <OtherNotices notices={notices} />
        </div>
      </div>
      <Charts
        charts={Object.entries(charts).flatMap(([name, chart]) => (name.startsWith("series") ? chart : []))}
        about={about}
        wide
      />
      {overview.flatMap(inBlocks).map((table) => (
        <TableCard key={table.title} table={table} />
      ))}
    </>
  );
}
