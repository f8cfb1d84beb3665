// The JSON of NASA POWER's daily and hourly point service.
import * as z from "zod";
import { readHeading } from "../headings.ts";
import type { Table } from "../table.ts";

const powerSchema = () =>
  z.object({
    geometry: z.object({ coordinates: z.array(z.number()) }).optional(),
    properties: z.object({ parameter: z.record(z.string(), z.record(z.string(), z.number().nullable())) }),
    header: z.object({ fill_value: z.number().optional() }).optional(),
    parameters: z.record(z.string(), z.object({ units: z.string().optional() })).optional(),
  });
const MOST_PARAMETERS = 100;

export function readPowerJson(file: string, text: string, data: unknown): Table | undefined {
  const power = powerSchema().safeParse(data).data;
  const series = Object.entries(power?.properties.parameter ?? {}).slice(0, MOST_PARAMETERS);
  const times = [...new Set(series.flatMap(([, values]) => Object.keys(values)))].sort();
  if (!power || times.length === 0 || !times.every((time) => /^\d{8}(\d\d)?$/.test(time))) return undefined;
  const [longitude, latitude, altitude] = power.geometry?.coordinates ?? [];
  // The first parameter's line stands for the day. A download is one long line.
  let [line, position] = [1, 0];
  let lineEnd = text.indexOf("\n");
  const lines = times.map((time) => {
    const found = lineEnd < 0 || position < 0 ? -1 : text.indexOf(`"${time}"`, position);
    position = found;
    for (; lineEnd >= 0 && lineEnd < found; line++) lineEnd = text.indexOf("\n", lineEnd + 1);
    return line;
  });
  return {
    file,
    format: "NASA POWER JSON",
    lines,
    headings: [
      { text: "date", role: "date" },
      ...series.map(([name]) => ({ ...readHeading(name), unit: power.parameters?.[name]?.units })),
    ],
    rows: times.map((time) => [time, ...series.map(([, values]) => String(values[time] ?? ""))]),
    station: { latitude, longitude, altitude },
    missing: power.header?.fill_value === undefined ? [] : [String(power.header.fill_value)],
  };
}
