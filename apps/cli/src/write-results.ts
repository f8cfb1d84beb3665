import { writeScenarioFile } from "@parkland/formats";
import type { RunEvent, Summary } from "@parkland/models";
import { OutFolder } from "./out-folder.ts";

type Start = Extract<RunEvent, { type: "start" }>;

/** A patch without area has no value. */
const cell = (value: number | undefined) => (value === undefined || Number.isNaN(value) ? "" : String(value));

/** Writes the files of `--out` as a run's events arrive. */
export class ResultWriter {
  private readonly out: OutFolder;
  private readonly start: Start;

  constructor(folder: string, start: Start) {
    this.out = new OutFolder(folder);
    this.start = start;
    this.out.write("daily.csv", `date,${start.dailyColumns.map(({ name }) => name).join(",")}\n`);
  }

  add(event: RunEvent): void {
    if (event.type === "day") this.out.write("daily.csv", `${event.date},${event.values.map(cell).join(",")}\n`);
  }

  async finish(summary: Summary): Promise<void> {
    const { out, start } = this;
    const columns = [...new Set(summary.years.flatMap((year) => Object.keys(year)))];
    out.write("yearly.csv", `${columns.join(",")}\n`);
    for (const year of summary.years) out.write("yearly.csv", `${columns.map((name) => cell(year[name])).join(",")}\n`);
    out.write("summary.json", `${JSON.stringify(summary, null, 2)}\n`);
    out.write("scenario.yaml", await writeScenarioFile(start.scenario));
    out.commit();
  }

  discard(): void {
    this.out.discard();
  }
}
