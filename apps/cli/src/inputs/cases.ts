import { dirname } from "node:path";
import { InputError, SettingError } from "@parkland/coupler";
import { type Axis, checkPath, Grid, withChanges } from "@parkland/experiments";
import { readCases } from "@parkland/formats";
import { printNotices } from "../outputs/notices.ts";
import { Inputs, shapesReading } from "../parallel/inputs.ts";
import { notice } from "../words/en.ts";
import type { ScenarioOptions } from "./flags.ts";
import { isAmong, loadScenario } from "./load.ts";
import { openTable } from "./read-file.ts";

/** Such a path may bring in a file or a component. */
const mayNeedFiles = (path: string) =>
  /^weather\.|^site\.(latitude|altitude|place|soil)$|\.use$|^(?!seed$)[^.]+$/.test(path);

/** Files in a table of cases are relative to the table. */
const hasFiles = (table: Axis | undefined) =>
  table?.paths.includes("weather.files") ||
  table?.levels.some(({ "site.soil": soil }) => typeof soil === "string" && /[./\\]/.test(soil)) ||
  table?.levels.some((changes) => Object.values(changes).some((value) => /\.[cm]?js(#|$)/.test(String(value))));

/** The scenario's weather is read before any case, so what every case says about the reading must hold already. */
function withWeatherOfCases(options: ScenarioOptions, axes: readonly Axis[]): ScenarioOptions {
  if (axes.some(({ paths }) => paths.includes("weather"))) return options;
  const always = axes.flatMap(({ paths, levels }) =>
    paths
      .filter((path) => path.startsWith("weather.") && shapesReading(path.split(".")[1]))
      .filter((path) => levels.every((changes) => path in changes))
      .map((path) => ({ path, first: levels[0][path] })),
  );
  const reading = always.filter(({ path }) => path !== "weather.files");
  return {
    ...options,
    use: [...(options.use ?? []), ...(reading.length < always.length ? ["weather=records"] : [])],
    set: [...(options.set ?? []), ...reading.map(({ path, first }) => `${path}=${JSON.stringify(first)}`)],
  };
}

/** A scenario with its table of cases, and all the files that they or other axes name. */
export async function loadCases(target: string, flags: ScenarioOptions & { cases?: string }, varied: Axis[] = []) {
  const table = flags.cases === undefined ? undefined : await readCases(openTable(flags.cases), checkPath);
  printNotices(table?.codedNotes?.map((note) => notice("cases-reading", { note })) ?? []);
  const cases = table && { paths: table.paths, levels: table.levels };
  const axes = [...(cases ? [cases] : []), ...varied];
  const grid = new Grid(axes);
  const { scenario, locate } = await loadScenario(target, withWeatherOfCases(flags, axes));
  const inputs = new Inputs(scenario, hasFiles(cases) ? dirname(flags.cases ?? "") : ".");
  // Every file is read now, so that the fingerprint covers it and no result takes its place.
  for (let id = 0, size = grid.paths.some(mayNeedFiles) ? grid.size : 0; id < size; id++) {
    try {
      await inputs.load(withChanges(scenario, grid.at(id)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const isOfCase = (error: unknown) => error instanceof SettingError && isAmong(error.path, grid.paths);
  return { scenario, cases, inputs, locate: (error: unknown) => (isOfCase(error) ? error : locate(error)) };
}
