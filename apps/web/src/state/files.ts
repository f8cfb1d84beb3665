// The user's files. They are read in the page, and go nowhere else.

import { loadWords } from "@parkland/experiments";
import {
  checkSize,
  checkWeatherSize,
  type InputFile,
  isSoilFile,
  LIMITS,
  readNormals,
  readScenarioFile,
  readSoilFile,
  withNormals,
  withSoil,
} from "@parkland/formats";
import { entriesOf, InputError, type Scenario, withComponent, withValue } from "@parkland/models";
import { batch, computed, signal } from "@preact/signals";
import { observed } from "../observations/observed.ts";
import { contentKind, isDaily, openTable } from "../observations/recognise.ts";
import { t } from "../words/index.ts";
import { say } from "../words/messages.ts";
import { showable } from "./link.ts";
import { notice, refuse, replace, scenario } from "./scenario.ts";
import { type Screen, screen, tab } from "./view.ts";
import { weatherFileNames, withoutOwnWeather } from "./weather-source.ts";

/** What the user said that files are. Without it their content decides. */
export type FileKind = "weather" | "soil" | "observations";

const SCENARIO_NAME = /\.ya?ml$/i;
/** Among more files than this none is looked at: they are a station's years. */
const MOST_FILES_SORTED = 60;

/** Every weather file that has been opened, by name. */
const opened = signal<ReadonlyMap<string, File>>(new Map());

function filesNamedBy(of: Scenario): File[] {
  const names = weatherFileNames(of);
  const files = names.flatMap((name) => opened.value.get(name) ?? []);
  return files.length === names.length ? files : [];
}

/** The weather files that the scenario names, once all of them have been opened. */
export const weatherFiles = computed(() => filesNamedBy(scenario.value));

const contentOf = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });

async function readScenario(file: File): Promise<Scenario> {
  checkSize(file.name, file.size, LIMITS.settingsBytes, say("give-scenario"));
  const { scenario: read, locate } = await readScenarioFile(file.name, (await contentOf(file)).bytes);
  try {
    return showable(read);
  } catch (error) {
    throw locate(error);
  }
}

async function readObserved(file: InputFile) {
  const table = await openTable(file);
  if (!table?.columns.some(({ datePart }) => datePart)) throw new InputError(say("undated-table", { name: file.name }));
  // Its headings may be French, whatever the language of the page.
  await loadWords("fr");
  const headings = table.columns.flatMap(({ datePart, name }) => (datePart ? [] : name));
  return { file, step: isDaily(table) ? "daily" : "yearly", headings, chosen: new Map() } as const;
}

/** A scenario that was waiting for its files, or is given the same again, keeps its settings. Other files start afresh. */
async function withWeather(base: Scenario, files: readonly File[]): Promise<Scenario> {
  const names = files.map(({ name }) => name).sort();
  const present = filesNamedBy(base).map(({ name }) => name);
  const isExpected =
    entriesOf(base, "weather")[0]?.use === "records" && (present.length === 0 || String(present) === String(names));
  const start = isExpected ? base : withComponent(withoutOwnWeather(base), "weather", "records");
  const normals = files.length === 1 ? readNormals(await contentOf(files[0])) : undefined;
  return normals ? withNormals(start, normals) : withValue(start, "weather.files", names);
}

async function kindOf(file: File, among: number, said?: FileKind): Promise<FileKind | "scenario" | "both"> {
  if (SCENARIO_NAME.test(file.name)) return "scenario";
  if (said || among > MOST_FILES_SORTED || file.size > LIMITS.settingsBytes) return said ?? "weather";
  const content = await contentOf(file);
  if (await isSoilFile(content)) return "soil";
  return contentKind(content);
}

/** On the short path a file answers its step, and the path goes on. */
function screenAfter(kinds: readonly string[]): Screen {
  const now = screen.value;
  if (now === "expert") return now;
  if (kinds.includes("scenario")) return "answer";
  return now === "soil" && kinds.includes("soil") ? "use" : now;
}

/** Opens a scenario, a soil, observations and weather files, or any of them. */
export async function openFiles(files: readonly File[], said?: FileKind, start = scenario.value): Promise<void> {
  if (files.length === 0) return;
  try {
    checkWeatherSize(files);
    const kinds = await Promise.all(files.map((file) => kindOf(file, files.length, said)));
    const all = (kind: string) => files.filter((_, i) => kinds[i] === kind);
    const [scenarioFile, soilFile, observedFile] = ["scenario", "soil", "observations"].map((kind) => {
      if (all(kind).length > 1) throw new InputError(say("one-at-a-time", { kind }));
      return all(kind).at(0);
    });
    const weather = [...all("weather"), ...all("both")];
    const soil = soilFile && (await readSoilFile(await contentOf(soilFile)));
    const measured = observedFile && (await readObserved(await contentOf(observedFile)));
    const given = scenarioFile ? await readScenario(scenarioFile) : start;
    const base = soil ? withSoil(given, soil) : given;
    const next = weather.length > 0 ? await withWeather(base, weather) : base;
    batch(() => {
      opened.value = new Map([...opened.value, ...weather.map((file) => [file.name, file] as const)]);
      replace(next, screenAfter(kinds));
      if (measured) observed.value = measured;
      if (measured || weather.length > 0) tab.value = measured ? "observations" : "weather";
      const told = [
        ...(soil ? [t("files.soilRead", { name: soilFile.name }), ...(soil.codedNotes ?? [])] : []),
        ...all("both")
          .slice(0, 1)
          .map(({ name }) => t("files.weatherOnly", { name })),
        ...(measured && !["answer", "expert"].includes(screen.value)
          ? [t("files.observedRead", { name: observedFile.name })]
          : []),
      ];
      if (told.length > 0) notice.value = { told, isFault: false };
    });
  } catch (error) {
    if (error instanceof DOMException) notice.value = { told: [t("files.unreadable")], isFault: true };
    else refuse(t("files.refused"), error);
  }
}
