import { formatDay, InputError } from "@parkland/coupler";
import { checkWeatherSize, inspectWeather, overviewOf } from "@parkland/formats";
import { entriesOf, valuesOf } from "@parkland/models";
import type { WeatherSeries } from "@parkland/quantities";
import { say } from "../words/messages.ts";
import type { Job, WeatherFacts } from "./messages.ts";

interface Records {
  readonly series: WeatherSeries;
  readonly facts: WeatherFacts;
}

async function read({ scenario, files }: Job, settings: Readonly<Record<string, unknown>>): Promise<Records> {
  checkWeatherSize(files);
  const contents = files.map(async (file) => {
    const buffer = await file.arrayBuffer().catch(() => {
      throw new InputError(say("file-changed", { name: file.name }));
    });
    return { name: file.name, bytes: new Uint8Array(buffer) };
  });
  const { series, ...reading } = await inspectWeather(await Promise.all(contents), settings, scenario.site);
  const { source, first, last, latitude, altitude, codedNotes, origin, doubts = [] } = series;
  const suspects = reading.suspects.map(({ problem, codedProblem = problem, count, examples }) => {
    const placed = examples.map(({ index, found, codedFound = found }) => {
      const line = origin?.line[index] ?? 0;
      const file = origin && line ? origin.files[origin.file[index]] : source;
      return say("suspect.example", { file, line, day: formatDay(first + index), found: codedFound });
    });
    return say("suspect", { problem: codedProblem, count, examples: placed });
  });
  const about = { source, first, last, latitude, altitude, codedNotes };
  return { series, facts: { ...reading, ...about, suspects: [...doubts, ...suspects], ...overviewOf(series) } };
}

let latest: { readonly key: string; readonly records: Promise<Records> } | undefined;

/** The records of a job, if it has weather files. They are read again only when something that bears on them changes. */
export async function recordsOf(job: Job): Promise<Records | undefined> {
  const [entry] = entriesOf(job.scenario, "weather");
  if (entry?.use !== "records" || job.files.length === 0) return undefined;
  const settings = valuesOf(entry);
  const { place, latitude, altitude } = job.scenario.site ?? {};
  const stamps = job.files.map(({ name, size, lastModified }) => [name, size, lastModified]);
  const key = JSON.stringify([stamps, settings, place, latitude, altitude]);
  if (latest?.key !== key) latest = { key, records: read(job, settings) };
  return latest.records;
}
