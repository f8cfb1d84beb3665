import { statSync } from "node:fs";
import { resolve } from "node:path";
import { LIMITS, readSoilFile, type SoilFile, withSoil } from "@parkland/formats";
import { type Scenario, withField } from "@parkland/models";
import { soils } from "@parkland/quantities";
import { printNotices } from "../outputs/notices.ts";
import { notice, say } from "../words/en.ts";
import { readUserFile } from "./read-file.ts";

const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** Reads `FILE`, or `FILE#ID` for one of a DSSAT file's profiles. */
export function openSoilFile(given: string, folder = "."): Promise<SoilFile> {
  const [, name = given, id] = (!isFile(resolve(folder, given)) && /^(.+)#([^#/\\]+)$/.exec(given)) || [];
  const bytes = readUserFile(resolve(folder, name), LIMITS.settingsBytes, say("too-large.soil"));
  return readSoilFile({ name, bytes }, id);
}

/** Puts the horizons of a soil file into the scenario, which then needs the file no more. */
export async function withSoilFile(
  scenario: Scenario,
  folder: string,
  opened = new Map<string, SoilFile>(),
): Promise<Scenario> {
  for (const [name, { site }] of Object.entries(scenario.fields ?? {})) {
    const read = await withSoilFile({ model: scenario.model, site }, folder, opened);
    if (read.site !== site) scenario = withField(scenario, name, (own) => ({ ...own, site: read.site }));
  }
  const given = scenario.site?.soil;
  if (typeof given !== "string" || soils.some(({ id }) => id === given)) return scenario;
  if (!/[./\\]/.test(given) && !isFile(resolve(folder, given))) return scenario;
  const path = resolve(folder, given);
  const file = opened.get(path) ?? (await openSoilFile(given, folder));
  if (!opened.has(path)) printNotices(file.codedNotes?.map((note) => notice("soil-reading", { note })) ?? [], true);
  opened.set(path, file);
  return withSoil(scenario, file);
}
