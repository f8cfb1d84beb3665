import {
  closeSync,
  mkdtempSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@parkland/coupler";
import { readSnapshot, type Snapshot, type StartOptions, writeSnapshot } from "@parkland/models";
import { type LoadedScenario, loadScenario, withOptions } from "./load-scenario.ts";
import { makeFolder } from "./make-folder.ts";
import { readUserFile } from "./read-file.ts";
import type { ScenarioOptions } from "./scenario-options.ts";

const MOST_BYTES = 500_000_000;
const BYTES_THAT_TELL_THE_FORMAT = 100;

/**
 * The scenario that continues a snapshot. A model's name stands for the scenario that was saved, so flags need
 * not be repeated; a scenario file stands for itself.
 */
export async function loadResumed(target: string, path: string, options: ScenarioOptions): Promise<LoadedScenario> {
  const text = new TextDecoder().decode(readUserFile(path, MOST_BYTES, "Give a file that --save wrote."));
  const resume = readSnapshot(text, path);
  const saved = { ...resume.scenario, from: undefined, to: undefined };
  const loaded =
    target === saved.model
      ? await withOptions(target, { scenario: saved, locate: (error) => error }, options)
      : await loadScenario(target, options);
  // --years counts from the snapshot, whatever dates a scenario file gives.
  const dates = options.years === undefined ? {} : { from: options.from, to: options.to };
  const resources: StartOptions = { ...loaded.resources, resume };
  return { ...loaded, scenario: { ...loaded.scenario, ...dates }, resources };
}

function holdsSnapshot(path: string): boolean {
  const start = Buffer.alloc(BYTES_THAT_TELL_THE_FORMAT);
  const descriptor = openSync(path, "r");
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.includes("parkland-snapshot");
}

/** Writes beside the file and then takes its place, so that the file is always either the old one or the new. */
function replaceFile(path: string, text: string | undefined): void {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (/[/\\]$|^$/.test(path) || (found && !(found.isFile() && (found.size === 0 || holdsSnapshot(path)))))
      throw new InputError(`"${path}" is not a snapshot, so it is left as it is. Give --save another file.`);
    const target = found ? realpathSync(path) : path;
    makeFolder(dirname(target));
    const staging = mkdtempSync(join(dirname(target), ".unfinished-"));
    try {
      if (text === undefined) return;
      writeFileSync(join(staging, "snapshot"), text, { flush: true });
      renameSync(join(staging, "snapshot"), target);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code
      ? new InputError(`The snapshot cannot be written to "${path}" (${code}). Give --save another file.`)
      : error;
  }
}

/** Refuses before the run a path that would be refused after it. */
export const checkSavePath = (path: string) => replaceFile(path, undefined);

export const saveSnapshot = (path: string, snapshot: Snapshot) => replaceFile(path, writeSnapshot(snapshot));
