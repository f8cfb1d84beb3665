import { InputError, refuseUnknownKeys } from "@parkland/coupler";
import { inspectWeather, normalsText, readNormals, weatherCsv, weatherNotices, weatherText } from "@parkland/formats";
import { entriesOf, models, siteParameters } from "@parkland/models";
import { applyFlags } from "../inputs/apply-flags.ts";
import { openWeatherFiles } from "../inputs/weather.ts";
import { printNotices } from "../outputs/notices.ts";
import { say } from "../words/en.ts";

export async function weatherCommand(paths: string[], options: { csv?: boolean; set?: string[] }): Promise<void> {
  const unrelated = options.set?.find((setting) => !/^(weather|site)\./.test(setting));
  if (unrelated) throw new InputError(say("unrelated-setting.weather", { setting: unrelated }));
  const scenario = await applyFlags({ model: models[0].id, weather: "records" }, { set: options.set });
  refuseUnknownKeys(scenario.site ?? {}, Object.keys(siteParameters), ["site"]);
  const files = openWeatherFiles(paths);
  const normals = files.length === 1 ? readNormals(files[0]) : undefined;
  if (normals && options.csv) throw new InputError(say("normals-given.weather", { file: files[0].name }));
  if (normals) return console.log(normalsText(files[0].name, normals));

  const reading = await inspectWeather(files, entriesOf(scenario, "weather")[0].settings, scenario.site);
  if (!options.csv) return console.log(weatherText(reading));
  process.stdout.write(weatherCsv(reading.series));
  printNotices(weatherNotices(reading), true);
}
