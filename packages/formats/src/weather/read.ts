import { dayNumber, InputError, parseDay } from "@parkland/coupler";
import { WEATHER_VARIABLES, type WeatherSeries } from "@parkland/quantities";

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

/** Reads plain CSV or CABO files into one series. */
export async function readWeather(
  files: readonly InputFile[],
  _settings: Readonly<Record<string, unknown>> = {},
  _site: { readonly latitude?: number } = {},
): Promise<WeatherSeries> {
  const days = new Map<number, Record<string, number>>();
  let site = {};
  for (const { name, bytes } of files) {
    const rows = new TextDecoder()
      .decode(bytes)
      .split(/\r?\n/)
      .filter((line) => /^\s*[^\s*]/.test(line));
    const [header = [], ...body] = rows.map((line) => line.trim().split(/\s*,\s*|\s+/));
    const isCabo = !header.includes("date");
    if (isCabo) site = { latitude: Number(header[1]), altitude: Number(header[2]) };
    const names = isCabo
      ? ["station", "year", "day", "radiation", "tmin", "tmax", "vapourPressure", "wind", "rain"]
      : header;
    for (const cells of body) {
      if (cells[0] === "-999") continue;
      const row = Object.fromEntries(
        names.map((key, i) => [key, cells[i] && Number(cells[i]) > -99 ? Number(cells[i]) : Number.NaN]),
      );
      if (isCabo) row.radiation /= 1000;
      const day = isCabo ? dayNumber(row.year, 1, row.day) : parseDay(cells[header.indexOf("date")] ?? "");
      if (day === undefined || Number.isNaN(day)) throw new InputError(`${name}: "${cells.join(",")}" has no date.`);
      days.set(day, row);
    }
  }
  const source = files.map(({ name }) => name).join(", ");
  const sorted = [...days.keys()].sort((a, b) => a - b);
  if (sorted.length === 0) throw new InputError(`${source} holds no days.`);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const columns = WEATHER_VARIABLES.filter((key) => days.get(first)?.[key] !== undefined).map((key) => [
    key,
    Float64Array.from({ length: last - first + 1 }, (_, i) => days.get(first + i)?.[key] ?? Number.NaN),
  ]);
  return { source, first, last, columns: Object.fromEntries(columns), ...site };
}
