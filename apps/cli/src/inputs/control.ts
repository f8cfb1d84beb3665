import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@parkland/coupler";
import { type FseProject, type FseRun, LIMITS, readFseProject, type ScenarioFile } from "@parkland/formats";
import { printNotices } from "../outputs/notices.ts";
import { notice, say } from "../words/en.ts";
import { readUserFile } from "./read-file.ts";

/** Finds a path as MS-DOS would: with backslashes, and without regard to case. */
function findPath(folder: string, written: string): string | undefined {
  const path = written.replaceAll("\\", "/");
  try {
    if (statSync(resolve(folder, path), { throwIfNoEntry: false })) return resolve(folder, path);
    let found = resolve(path.startsWith("/") ? "/" : folder);
    for (const part of path.split("/").filter(Boolean)) {
      const name = /^\.\.?$/.test(part)
        ? part
        : readdirSync(found).find((entry) => entry.toUpperCase() === part.toUpperCase());
      if (name === undefined) return undefined;
      found = join(found, name);
    }
    return found;
  } catch {
    return undefined;
  }
}

export function openControl(path: string): FseProject {
  const open = (file: string) => ({
    name: basename(file),
    bytes: readUserFile(file, LIMITS.settingsBytes, say("too-large.control")),
  });
  return readFseProject(open(path), (name) => {
    const found = findPath(dirname(path), name);
    return found === undefined ? undefined : open(found);
  });
}

/** A run's scenario with the CABO files that its timer names. They are looked for in WTRDIR, then beside CONTROL.DAT. */
export function scenarioOfRun(
  control: string,
  { scenario, timer, locate }: FseRun,
  hasOtherWeather: boolean,
): ScenarioFile {
  const { cabo, repeats } = timer;
  if (!cabo && !hasOtherWeather) return { scenario, locate };
  const files =
    hasOtherWeather || !cabo
      ? []
      : cabo.years.map((year) => {
          const name = `${cabo.stem}.${String(year % 1000).padStart(3, "0")}`;
          const found = findPath(dirname(control), `${cabo.folder || "."}/${name}`) ?? findPath(dirname(control), name);
          if (found) return found;
          throw new InputError(say("no-cabo-file", { name, year, control: basename(control) }));
        });
  return {
    scenario: { ...scenario, weather: { use: "records", files, ...(repeats ? { repeat: true } : {}) } },
    locate,
  };
}

export const controlNotices = (warnings: readonly string[]) =>
  warnings.map((warning) => notice("recafs-files", { warning }));

/** The standard run alone, for commands that take one scenario. */
export function openStandardRun(control: string, hasOtherWeather: boolean): ScenarioFile {
  const { runs, warnings } = openControl(control);
  printNotices([...controlNotices(warnings), ...(runs.length > 1 ? [notice("reruns-left-out")] : [])]);
  return scenarioOfRun(control, runs[0], hasOtherWeather);
}
