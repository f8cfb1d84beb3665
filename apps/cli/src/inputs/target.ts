import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError, suggestion } from "@parkland/coupler";
import { LIMITS, readScenarioFile, type ScenarioFile } from "@parkland/formats";
import { entriesOf, models, readSnapshot, type Scenario, type Snapshot, withValue } from "@parkland/models";
import { say } from "../words/en.ts";
import type { ScenarioOptions } from "./flags.ts";
import { readUserFile } from "./read-file.ts";

const MOST_SNAPSHOT_BYTES = 500_000_000;

/** What a command was told to run, before any flag has changed it. */
export interface Target extends ScenarioFile {
  /** Where the scenario's relative paths start. */
  readonly folder: string;
  readonly resume?: Snapshot;
}

/** RECAFS's own CONTROL.DAT, under that name or another. */
export const isControlFile = (target: string) => /\.dat$/i.test(target);

/** Paths in a scenario file are relative to that file. Made absolute, they hold wherever the scenario goes. */
function withAbsolutePaths(scenario: Scenario, folder: string): Scenario {
  const files = entriesOf(scenario, "weather")[0]?.settings.files;
  if (files === undefined) return scenario;
  const absolute = [files].flat().map((path) => (typeof path === "string" ? resolve(folder, path) : path));
  return withValue(scenario, "weather.files", absolute);
}

async function openNamed(name: string, flags: ScenarioOptions): Promise<ScenarioFile> {
  const ids = models.map(({ id }) => id);
  if (ids.includes(name)) return { scenario: { model: name }, locate: (error) => error };
  if (!statSync(name, { throwIfNoEntry: false })?.isFile()) {
    const advice = /[./\\]/.test(name) ? say("check-path") : suggestion(name, ids);
    throw new InputError(say("unknown-target", { name, advice }));
  }
  if (isControlFile(name)) return (await import("./control.ts")).openStandardRun(name, flags.weather !== undefined);
  const file = await readScenarioFile(name, readUserFile(name, LIMITS.settingsBytes, say("too-large.scenario")));
  try {
    return { ...file, scenario: withAbsolutePaths(file.scenario, dirname(name)) };
  } catch (error) {
    throw file.locate(error);
  }
}

function openSnapshot(path: string): Snapshot {
  const bytes = readUserFile(path, MOST_SNAPSHOT_BYTES, say("too-large.snapshot"));
  return readSnapshot(new TextDecoder().decode(bytes), path);
}

/**
 * Opens a model's name, a scenario file or a CONTROL.DAT. With `--resume`, a model's name stands for the scenario
 * that was saved, so flags need not be repeated; a file stands for itself.
 */
export async function openTarget(name: string, flags: ScenarioOptions): Promise<Target> {
  const resume = flags.resume === undefined ? undefined : openSnapshot(flags.resume);
  const file: ScenarioFile =
    name === resume?.scenario.model
      ? { scenario: { ...resume.scenario, from: undefined, to: undefined }, locate: (error) => error }
      : await openNamed(name, flags);
  return { ...file, folder: dirname(name), resume };
}
