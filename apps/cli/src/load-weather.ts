import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "@parkland/coupler";
import { readWeather } from "@parkland/formats";
import { entriesOf, type Scenario, valuesOf } from "@parkland/models";
import type { WeatherSeries } from "@parkland/quantities";

/** The records in a scenario's weather files, or undefined if its weather does not come from records. */
export async function loadWeather(scenario: Scenario, baseFolder: string): Promise<WeatherSeries | undefined> {
  const [entry] = entriesOf(scenario, "weather");
  if (entry?.use !== "records") return undefined;
  const settings = valuesOf(entry);
  const paths = [settings.files ?? []].flat().flatMap((given) => {
    const path = resolve(baseFolder, String(given));
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) throw new InputError(`There is no weather file "${given}".`);
    return found.isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
  });
  if (paths.length === 0) return undefined;
  return readWeather(
    paths.map((path) => ({ name: basename(path), bytes: readFileSync(path) })),
    settings,
  );
}
