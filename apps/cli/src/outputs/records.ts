import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Language } from "@parkland/charts";
import { InputError } from "@parkland/coupler";
import { type ExperimentResults, loadWords, resultFiles, resultText } from "@parkland/experiments";
import { fromJson, toJson } from "../parallel/typed-json.ts";
import { systemCode } from "../system-code.ts";
import { say } from "../words/en.ts";
import { makeFolder } from "./make-folder.ts";
import { printNotices } from "./notices.ts";
import { type WriteFile, writeFolder } from "./out-folder.ts";
import { checkFolder } from "./ownership.ts";
import { replaceFile } from "./put-in-place.ts";
import { resultsFor } from "./relative-paths.ts";

/** In a results folder, it holds a folder for each experiment, named by the experiment's fingerprint. */
const RECORDS = "records";
const PLAN = "plan.json";
/** Lists the result files, once they have been written. */
const WRITTEN = "written.json";

const TABLES = {
  sweep: ["runs", "yearly"],
  sensitivity: ["runs", "indices"],
  calibration: ["parameters", "comparison", "scores"],
};

export const recordFolder = (out: string, fingerprint: string) => join(out, RECORDS, fingerprint);

function recording(out: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new InputError(say("unwritable.records", { folder: out, code: systemCode(error) }));
  }
}

/** Saves what is needed to turn the outcomes into results, so that merging needs none of the inputs. */
export function savePlan(out: string, fingerprint: string, plan: { readonly kind: keyof typeof TABLES }): void {
  checkFolder(out, "experiment", ["scenario.yaml", "report.html", ...TABLES[plan.kind].map((name) => `${name}.csv`)]);
  recording(out, () => {
    makeFolder(recordFolder(out, fingerprint));
    // Shards write this file at the same time, so it is put in place whole.
    replaceFile(join(recordFolder(out, fingerprint), PLAN), toJson(plan));
  });
}

/** Saves the plan, and explains why earlier runs in the folder go unused. */
export function openRecords(out: string, fingerprint: string, plan: Parameters<typeof savePlan>[2]): void {
  const recorded = recordedIn(out);
  savePlan(out, fingerprint, plan);
  if (recorded.some((record) => record.fingerprint === fingerprint) || recorded.every(({ isFinished }) => isFinished))
    return;
  console.error(
    `Starting afresh: the unfinished runs in ${out} came from another command, other files or another build of Parkland. They are kept.`,
  );
}

export interface Recorded {
  readonly fingerprint: string;
  readonly folder: string;
  readonly started: number;
  readonly isFinished: boolean;
}

export function recordedIn(out: string): Recorded[] {
  if (!existsSync(join(out, RECORDS)) || !statSync(join(out, RECORDS)).isDirectory()) return [];
  return readdirSync(join(out, RECORDS)).flatMap((fingerprint) => {
    const folder = recordFolder(out, fingerprint);
    if (!/^[0-9a-f]{16}$/.test(fingerprint) || !existsSync(join(folder, PLAN))) return [];
    const started = statSync(join(folder, PLAN)).mtimeMs;
    return [{ fingerprint, folder, started, isFinished: existsSync(join(folder, WRITTEN)) }];
  });
}

function readRecord(path: string): unknown {
  try {
    return fromJson(readFileSync(path, "utf8"));
  } catch {
    throw new InputError(say("damaged-record", { path }));
  }
}

export const readPlan = ({ folder }: Recorded) => readRecord(join(folder, PLAN));

/**
 * Writes an experiment's files, all or none, and prints its findings. An earlier experiment's files and records go.
 * The records of an unfinished experiment stay, so that it can still be continued.
 */
export async function publish(out: string, fingerprint: string, results: ExperimentResults, language?: Language) {
  const earlier = recordedIn(out).filter(({ isFinished }) => isFinished);
  const earlierFiles = earlier.flatMap(({ folder }) => readRecord(join(folder, WRITTEN)) as string[]);
  await loadWords(language ?? "en");
  const names = new Set<string>();
  const make = async (write: WriteFile) => {
    for (const [name, text] of resultFiles(await resultsFor(out, results), language)) {
      names.add(name);
      write(name, text);
    }
  };
  await writeFolder(
    out,
    "experiment",
    [],
    make,
    earlierFiles.map((name) => basename(name)),
  );
  recording(out, () => {
    for (const record of earlier) if (record.fingerprint !== fingerprint) rmSync(record.folder, { recursive: true });
    replaceFile(join(recordFolder(out, fingerprint), WRITTEN), JSON.stringify([...names]));
  });
  console.log(resultText(results));
  printNotices(results.notices);
  console.error(`Results are in ${out}`);
}
