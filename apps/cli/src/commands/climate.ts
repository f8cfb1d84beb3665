import { InputError } from "@parkland/coupler";
import { climateScenario, readNormals, readWeather } from "@parkland/formats";
import { entriesOf, resolveScenario } from "@parkland/models";
import { applyFlags } from "../inputs/apply-flags.ts";
import { openWeatherFiles } from "../inputs/weather.ts";
import { printNotices } from "../outputs/notices.ts";
import { say } from "../words/en.ts";

/** Prints a scenario whose generator is fitted to the given records. */
export async function climateCommand(paths: string[], options: { model: string; set?: string[] }): Promise<void> {
  const unrelated = options.set?.find((setting) => !/^(weather|site)\./.test(setting));
  if (unrelated) throw new InputError(say("unrelated-setting.climate", { setting: unrelated }));
  const given = await applyFlags({ model: options.model, weather: "records" }, { set: options.set });
  resolveScenario({ model: given.model, site: given.site });
  const files = openWeatherFiles(paths);
  if (files.length === 1 && readNormals(files[0]))
    throw new InputError(say("normals-given.climate", { file: files[0].name }));
  const records = await readWeather(files, entriesOf(given, "weather")[0].settings, given.site);
  const { text, notices } = climateScenario(given, records);
  console.log(text);
  printNotices(notices, true);
}
