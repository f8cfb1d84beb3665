// The files that SWAT 2012 itself reads: year, day and a field of fixed width for each gauge, with nothing between.

import { errorAt } from "../../input-file.ts";
import { say } from "../../words/en.ts";
import type { Options } from "../options.ts";
import type { Table } from "../table.ts";
import { baseName, valueHeading } from "./one-variable.ts";
import { SWAT_WIND_HEIGHT, swatVariable, TEMPERATURES } from "./swat.ts";

const DATE_WIDTH = 7;
/** Rain and temperature have a title and the gauges' latitude, longitude and altitude above them; the others only a title. */
const FORMS = [
  { titles: 4, width: 5, day: /^\d{4}[ \d]{2}\d(?:[ \d-]{3}\.\d)+$/ },
  { titles: 1, width: 8, day: /^\d{4}[ \d]{2}\d(?:[ \d-]{4}\.\d{3})+$/ },
];

const fieldsIn = (line: string, width: number) =>
  (line.slice(DATE_WIDTH).match(new RegExp(`.{1,${width}}`, "g")) ?? []).map((field) => field.trim());

export function readSwat2012(file: string, text: readonly string[], options: Options): Table | undefined {
  const named = swatVariable(file, text[0]);
  const isTemperature = /tmp|\.tem$/i.test(baseName(file)) || named?.role === "tmax" || named?.role === "tmin";
  const isMarked = /^lati/i.test(text[1] ?? "") || /\.(pcp|tmp|slr|hmd|wnd)$/i.test(file);
  const form = FORMS.find(({ titles, day }) => day.test(text[titles]?.trimEnd() ?? "") && !day.test(text[titles - 1]));
  if (!form || !isMarked) return undefined;
  const { titles, width } = form;
  const perGauge = isTemperature ? 2 : 1;
  const count = fieldsIn(text[titles].trimEnd(), width).length;
  const gauges = Math.ceil(count / perGauge);
  const days = text.flatMap((written, i) => {
    const line = written.trimEnd();
    if (i < titles || line === "") return [];
    const fields = fieldsIn(line, width);
    if (!form.day.test(line) || fields.length !== gauges * perGauge)
      throw errorAt(file, i + 1, say("swat-day.2012", { count: gauges * perGauge, width }));
    return [{ line: i + 1, date: `${line.slice(0, 4)}-${line.slice(4, DATE_WIDTH).replaceAll(" ", "0")}`, fields }];
  });
  const place = [1, 2, 3].map((i) => {
    const words = i < titles ? text[i].trim().split(/\s+/).slice(1) : [];
    return words.length === gauges || i >= titles ? words : fieldsIn(text[i], width * perGauge);
  });
  const firstValues = days.map(({ fields }) => fields[0]);
  const single = isTemperature ? undefined : valueHeading(file, named, firstValues, options);
  // SWAT knows a gauge by its place in the line, since its name differs from file to file.
  const rows = days.flatMap(({ date, fields }) =>
    Array.from({ length: gauges }, (_, gauge) => [
      gauges > 1 ? String(gauge + 1) : "",
      ...place.map((values) => values[gauge] ?? ""),
      date,
      ...fields.slice(gauge * perGauge, (gauge + 1) * perGauge),
    ]),
  );
  return {
    file,
    format: "SWAT 2012",
    headings: [
      { text: "gauge", role: "station" },
      { text: "latitude", role: "latitude" },
      { text: "longitude" },
      { text: "altitude", role: "altitude" },
      { text: "date", role: "date" },
      ...(single ? [single.heading] : TEMPERATURES),
    ],
    rows,
    lines: days.flatMap(({ line }) => Array<number>(gauges).fill(line)),
    station: { windHeight: SWAT_WIND_HEIGHT },
    notes: single?.notes,
  };
}
