import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError, SettingError, suggest } from "@parkland/coupler";
import { LIMITS, readScenarioFile, type ScenarioFile } from "@parkland/formats";
import { entriesOf, models, type Resources, type Scenario, withValue } from "@parkland/models";
import { applyOptions } from "./apply-options.ts";
import { withOwnComponents } from "./load-components.ts";
import { withWeatherFiles } from "./load-weather.ts";
import { readUserFile } from "./read-file.ts";
import type { ScenarioOptions } from "./scenario-options.ts";

export interface LoadedScenario extends ScenarioFile {
  readonly resources: Resources;
}

/** Paths in a scenario file are relative to that file. Made absolute, they hold wherever the scenario goes. */
function withAbsolutePaths(scenario: Scenario, folder: string): Scenario {
  const files = entriesOf(scenario, "weather")[0]?.settings.files;
  if (files === undefined) return scenario;
  const absolute = [files].flat().map((path) => (typeof path === "string" ? resolve(folder, path) : path));
  return withValue(scenario, "weather.files", absolute);
}

/** RECAFS's own CONTROL.DAT, under that name or another. */
export const isControlFile = (target: string) => /\.dat$/i.test(target);

async function openTarget(target: string, options: ScenarioOptions): Promise<ScenarioFile> {
  const ids = models.map(({ id }) => id);
  if (ids.includes(target)) return { scenario: { model: target }, locate: (error) => error };
  if (!statSync(target, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(
      `"${target}" is neither a model nor a file. ${/[./\\]/.test(target) ? "Check the path." : suggest(target, ids)}`,
    );
  }
  if (isControlFile(target))
    return (await import("./load-control.ts")).openStandardRun(target, options.weather !== undefined);
  const file = await readScenarioFile(
    target,
    readUserFile(target, LIMITS.settingsBytes, "Weather goes in files of its own, named with --weather."),
  );
  try {
    return { ...file, scenario: withAbsolutePaths(file.scenario, dirname(target)) };
  } catch (error) {
    throw file.locate(error);
  }
}

/** The scenario that a model's name or a file, and the flags, describe, with the files that it refers to. */
export async function loadScenario(target: string, options: ScenarioOptions): Promise<LoadedScenario> {
  return withOptions(target, await openTarget(target, options), options);
}

/** The same for a file that is already open. */
export async function withOptions(
  target: string,
  file: ScenarioFile,
  options: ScenarioOptions,
): Promise<LoadedScenario> {
  const scenario = await applyOptions(file.scenario, options);
  const flagged = [
    ...[...(options.set ?? []), ...(options.use ?? [])].map((text) => text.split("=")[0]),
    ...(["from", "to", "years"] as const).filter((flag) => options[flag] !== undefined),
    ...(options.soil ? ["site.soil"] : []),
    ...(options.weather ? ["weather.files"] : []),
  ];
  const isFromFlag = (error: unknown) =>
    error instanceof SettingError && flagged.some((path) => `${error.path.join(".")}.`.startsWith(`${path}.`));
  const locate = (error: unknown) => (isFromFlag(error) ? error : file.locate(error));
  try {
    const loaded = await withWeatherFiles(scenario, ".");
    const resources = { weather: loaded.weather };
    return await withOwnComponents({ scenario: loaded.scenario, locate, resources }, dirname(target), options);
  } catch (error) {
    throw locate(error);
  }
}
