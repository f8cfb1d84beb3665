// The JSON of Open-Meteo: a block of days or of hours, with a list for each variable.

import * as z from "zod";
import { clipped, errorAt } from "../../input-file.ts";
import { say } from "../../words/en.ts";
import { readHeading } from "../headings.ts";
import { inLayout } from "../layouts/index.ts";
import type { Table } from "../table.ts";
import { isMeasurement } from "../units.ts";

const MOST_VARIABLES = 200;

function answerSchema() {
  const block = z.record(z.string(), z.array(z.union([z.string(), z.number(), z.null()]))).optional();
  const units = z.record(z.string(), z.string()).optional();
  const number = z.number().optional().catch(undefined);
  return z.object({
    latitude: number,
    longitude: number,
    elevation: number,
    utc_offset_seconds: number,
    daily: block,
    daily_units: units,
    hourly: block,
    hourly_units: units,
  });
}

/** Times come as text, or as seconds since 1970 in UTC. */
function localTime(time: string | number | null, offset = 0): string {
  const date = new Date(typeof time === "number" ? (time + offset) * 1000 : Number.NaN);
  return Number.isNaN(date.getTime()) ? String(time ?? "") : date.toISOString();
}

export function readOpenMeteoJson(file: string, data: unknown): Table | undefined {
  const answer = answerSchema().safeParse(data).data;
  if (!answer) return undefined;
  const blocks = (["daily", "hourly"] as const).flatMap((name) => {
    const { time, ...variables } = answer[name] ?? {};
    if (!time) return [];
    const series = Object.entries(variables).slice(0, MOST_VARIABLES);
    const headings = inLayout(
      series.map(([text]) => ({ ...readHeading(text), unit: answer[`${name}_units`]?.[text] })),
    );
    const count = new Set(headings.map(({ role }) => role).filter(isMeasurement)).size;
    return [{ name, time, series, headings, count }];
  });
  const [block, other] = blocks.sort((a, b) => b.count - a.count);
  if (!block) return undefined;
  const { time, series, headings } = block;
  const uneven = series.find(([, values]) => values.length !== time.length);
  if (uneven) throw errorAt(file, 1, say("uneven-series", { name: clipped(uneven[0]) }));
  return {
    file,
    format: "Open-Meteo JSON",
    headings: [{ text: "time", role: "date" }, ...headings],
    rows: time.map((when, i) => [
      localTime(when, answer.utc_offset_seconds),
      ...series.map(([, values]) => String(values[i] ?? "")),
    ]),
    lines: time.map(() => 1),
    station: { latitude: answer.latitude, longitude: answer.longitude, altitude: answer.elevation },
    notes: other?.count ? [say("block-chosen", { file, block: block.name, other: other.name })] : [],
  };
}
