import { readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError, resolveParameters } from "@parkland/coupler";
import { checkWeatherSize, type InputFile, LIMITS, readNormals, readWeather, withNormals } from "@parkland/formats";
import { entriesOf, findComponent, type Scenario, valuesOf } from "@parkland/models";
import type { WeatherSeries } from "@parkland/quantities";
import { say } from "../words/en.ts";
import { readUserFile, withPath } from "./read-file.ts";

/** Hidden files, and the lock files of spreadsheets. */
const NOT_THE_USERS = /^(\.|~\$)/;

function filesAt(path: string): { path: string; size: number; optional: boolean }[] {
  const found = withPath(path, () => statSync(path));
  if (!found.isDirectory()) return [{ path, size: found.size, optional: false }];
  const files = withPath(path, () => readdirSync(path))
    .sort()
    .flatMap((name) => {
      const inside = join(path, name);
      const entry = NOT_THE_USERS.test(name)
        ? undefined
        : withPath(inside, () => statSync(inside, { throwIfNoEntry: false }));
      return entry?.isFile() ? [{ path: inside, size: entry.size, optional: true }] : [];
    });
  if (files.length === 0) throw new InputError(say("empty-folder", { path }));
  return files;
}

/** Reads weather files, and those in folders. Messages use a file's own name, unless two files share it. */
export function openWeatherFiles(paths: readonly string[]): InputFile[] {
  const files = [...new Map(paths.flatMap(filesAt).map((file) => [resolve(file.path), file])).values()];
  const areDistinct = new Set(files.map(({ path }) => basename(path))).size === files.length;
  const named = files.map((file) => ({ ...file, name: areDistinct ? basename(file.path) : file.path }));
  checkWeatherSize(named);
  return named.map(({ name, path, optional }) => ({
    name,
    optional,
    bytes: readUserFile(path, LIMITS.weatherBytes, say("too-large.data")),
  }));
}

/** A scenario with what its weather files hold: daily records, or monthly normals, which turn it over to the generator. */
export async function withWeatherFiles(
  scenario: Scenario,
  baseFolder: string,
): Promise<{ scenario: Scenario; weather?: WeatherSeries }> {
  const [entry] = entriesOf(scenario, "weather");
  if (entry?.use !== "records") return { scenario };
  const settings = valuesOf(entry);
  const { files: given } = resolveParameters(
    findComponent("weather", entry.use).parameters,
    { files: settings.files },
    ["weather"],
  );
  const files = openWeatherFiles([given].flat().map((path) => resolve(baseFolder, String(path))));
  if (files.length === 0) return { scenario };
  const normals = files.length === 1 ? readNormals(files[0]) : undefined;
  if (normals) return { scenario: withNormals(scenario, normals) };
  return { scenario, weather: await readWeather(files, settings, scenario.site) };
}
