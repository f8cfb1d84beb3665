import { basename, dirname, join } from "node:path";
import { saidBy } from "@parkland/coupler";
import { resultsTable, yearlyText } from "@parkland/formats";
import type { Summary } from "@parkland/models";
import { controlNotices, openControl, scenarioOfRun } from "../inputs/control.ts";
import { type LoadedScenario, loadTarget, resolveLoaded } from "../inputs/load.ts";
import { printNotices } from "../outputs/notices.ts";
import { type WriteFile, writeFolder } from "../outputs/out-folder.ts";
import { runFiles } from "../outputs/run-files.ts";
import { type RunOptions, simulateLoaded } from "./simulate.ts";

/** Runs RECAFS from its own input files: the standard run, then the reruns. Results appear when all are done. */
export async function runControl(control: string, options: RunOptions): Promise<void> {
  const { runs, resultsName, warnings } = openControl(control);
  const ofFiles = controlNotices(warnings);
  printNotices(ofFiles);
  const loaded: LoadedScenario[] = [];
  for (const run of runs) {
    const file = scenarioOfRun(control, run, options.weather !== undefined);
    const next = await loadTarget({ ...file, folder: dirname(control) }, options);
    resolveLoaded(next);
    loaded.push(next);
  }

  const folder = options.out ?? dirname(control);
  const written = basename(resultsName.replaceAll("\\", "/"));
  const table = /^\w[\w -]*\.(dat|out|res|txt)$/i.test(written) ? written : "RES.DAT";
  const hasFolder = options.out !== undefined;
  const placeOf = (number: number, name: string) => (number === 0 ? name : `rerun-${number}/${name}`);
  const files = hasFolder ? runs.flatMap((_, number) => runFiles(options).map((name) => placeOf(number, name))) : [];
  const summaries: Summary[] = [];
  const tables: string[] = [];
  await writeFolder(folder, hasFolder ? "run" : "unlisted", [table, ...files], async (write) => {
    for (const [number, run] of runs.entries()) {
      const textOf = resultsTable(run, number);
      const writeOwn: WriteFile = (name, text) => write(placeOf(number, name), text);
      const { summary, columns } = await simulateLoaded(loaded[number], {
        to: hasFolder ? { ...options, folder: join(folder, placeOf(number, ".")), write: writeOwn } : undefined,
        observe: (event) => write(table, textOf(event)),
      });
      const title = `${number === 0 ? "Standard run" : `Rerun ${number} (${run.changes.join("; ")})`}: ${run.timer.meaning}`;
      summaries.push(summary);
      tables.push(`${title}\n${yearlyText(summary, columns, loaded[number].scenario)}`);
    }
  });

  const [standard, ...others] = summaries;
  const reruns = others.map((summary, i) => ({ changes: runs[i + 1].changes, ...summary }));
  const json = {
    ...standard,
    notices: [...ofFiles, ...standard.notices],
    warnings: [...warnings, ...standard.warnings],
    ...(reruns.length > 0 ? { reruns } : {}),
  };
  console.log(options.json ? JSON.stringify(json, null, 2) : tables.join("\n\n"));
  const ofRerun = ({ notices }: Summary, i: number) => notices.map((notice) => saidBy(`rerun ${i + 1}`, notice));
  printNotices([...standard.notices, ...others.flatMap(ofRerun)]);
  console.error(`Results are in ${options.out ?? join(folder, table)}`);
}
