import { drawChart, reportHtml, svgText, yearlyCsv } from "@parkland/charts";
import { writeScenarioFile } from "@parkland/formats";
import { saveDailyCsv } from "../state/daily-csv.ts";
import { type Finished, finished, isCurrent } from "../state/run.ts";
import { save } from "./save.ts";

async function saveReport({ results }: Finished): Promise<void> {
  const scenario = await writeScenarioFile(results.start.scenario);
  const page = reportHtml(results, scenario, (chart, width) => svgText(drawChart(chart, document, { width })));
  save("report.html", page, "text/html");
}

const FILES: readonly (readonly [name: string, about: string, write: (run: Finished) => unknown])[] = [
  ["yearly.csv", "A row for each year", ({ results }) => save("yearly.csv", yearlyCsv(results.summary), "text/csv")],
  ["daily.csv", "A row for each day", ({ job }) => saveDailyCsv(job)],
  ["report.html", "Every chart, on one page", saveReport],
  [
    "scenario.yaml",
    "To open here again, or to give to parkland run",
    async ({ results }) => save("scenario.yaml", await writeScenarioFile(results.start.scenario), "application/yaml"),
  ],
];

export function Downloads() {
  const run = finished.value;
  return (
    <>
      <button type="button" popovertarget="downloads" disabled={!isCurrent.value}>
        Download ▾
      </button>
      <div id="downloads" class="menu card" popover="auto">
        {FILES.map(([name, about, write]) => (
          <button
            key={name}
            type="button"
            popovertarget="downloads"
            popovertargetaction="hide"
            onClick={() => run && write(run)}
          >
            <b>{name}</b> <span class="hint">{about}</span>
          </button>
        ))}
      </div>
    </>
  );
}
