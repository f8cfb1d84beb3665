import { SettingError } from "@parkland/coupler";
import type { ScenarioFile } from "@parkland/formats";
import { resolveScenario, type Setup, type StartOptions } from "@parkland/models";
import { applyFlags, pathsSetBy } from "./apply-flags.ts";
import { withOwnComponents } from "./components.ts";
import type { ScenarioOptions } from "./flags.ts";
import { withSoilFile } from "./soil.ts";
import { openTarget, type Target } from "./target.ts";
import { withWeatherFiles } from "./weather.ts";

export interface LoadedScenario extends ScenarioFile {
  readonly resources: StartOptions;
}

/** Whether a setting is one of these, or a part of one. */
export const isAmong = (at: SettingError["path"], paths: readonly string[]) =>
  paths.some((path) => `${at.join(".")}.`.startsWith(`${path}.`));

/** Every command's one way to a scenario that can run: open the target, apply the flags, load what it names. */
export async function loadScenario(name: string, flags: ScenarioOptions): Promise<LoadedScenario> {
  return loadTarget(await openTarget(name, flags), flags);
}

/** The same for a target that is already open. */
export async function loadTarget(target: Target, flags: ScenarioOptions): Promise<LoadedScenario> {
  const flagged = await applyFlags(target.scenario, flags);
  const isFromFlag = (error: unknown) =>
    error instanceof SettingError &&
    // A flag that names no field sets them all.
    [error.path, error.path.slice(error.path[0] === "fields" ? 2 : 0)].some((at) => isAmong(at, pathsSetBy(flags)));
  const locate = (error: unknown) => (isFromFlag(error) ? error : target.locate(error));
  try {
    const onSoil = await withSoilFile(flagged, pathsSetBy(flags).includes("site.soil") ? "." : target.folder);
    const { scenario: withWeather, weather } = await withWeatherFiles(onSoil, ".");
    const { scenario, components } = await withOwnComponents(withWeather, target.folder, flags);
    return { scenario, locate, resources: { weather, components, resume: target.resume } };
  } catch (error) {
    throw locate(error);
  }
}

/** Checks a loaded scenario and wires its components. An error names the line that caused it. */
export function resolveLoaded({ scenario, resources, locate }: LoadedScenario): Setup {
  try {
    return resolveScenario(scenario, resources);
  } catch (error) {
    throw locate(error);
  }
}
