import { formatDay, type Notice } from "@parkland/coupler";
import { sumOf } from "@parkland/numerics";
import { placeOfDay, WEATHER_UNITS, WEATHER_VARIABLES } from "@parkland/quantities";
import { type Normals, overviewOf, type WeatherReading } from "../weather/index.ts";
import { placeOf } from "../wording.ts";
import { notice } from "../words/en.ts";
import { align, MONTHS, wrap } from "./layout.ts";
import { readingNotices } from "./notices.ts";

const YEARS_IN_A_ROW = 8;
const MOST_YEARS_SHOWN = 200;

const section = (title: string, lines: readonly string[]) => (lines.length > 0 ? ["", title, ...lines] : []);
const days = (count: number) => `${count} ${count === 1 ? "day" : "days"}`;
const item = (text: string) => wrap(text, "  ", "    ");

function rainTable(years: ReturnType<typeof overviewOf>["yearlyRain"]): string[] {
  if (years.length === 0) return [];
  const cells = years
    .slice(0, MOST_YEARS_SHOWN)
    .map(({ year, rain, daysLacking }) => `${year}: ${rain.toFixed(0).padStart(4)}${daysLacking > 0 ? "*" : " "}`);
  const rows = Array.from({ length: Math.ceil(cells.length / YEARS_IN_A_ROW) }, (_, row) =>
    `  ${cells.slice(row * YEARS_IN_A_ROW, (row + 1) * YEARS_IN_A_ROW).join("  ")}`.trimEnd(),
  );
  const whole = years.filter(({ daysLacking }) => daysLacking === 0);
  const remarks = [
    years.length > MOST_YEARS_SHOWN ? `The first ${MOST_YEARS_SHOWN} of ${years.length} years are shown.` : "",
    whole.length > 1
      ? `Mean of ${whole.length} whole years: ${(whole.reduce((sum, { rain }) => sum + rain, 0) / whole.length).toFixed(0)}.`
      : "",
    whole.length < years.length ? "* Some days are lacking." : "",
  ].filter(Boolean);
  return [...rows, ...(remarks.length > 0 ? [`  ${remarks.join(" ")}`] : [])];
}

/** What was read from weather files, for a person to check. */
export function weatherText({ series, formats, station, headings, unusedHeadings, suspects }: WeatherReading): string {
  const { variables, absentDays, yearlyRain } = overviewOf(series);
  const place = [
    station && `station ${station}`,
    series.latitude !== undefined && `latitude ${Number(series.latitude.toFixed(3))}`,
    series.altitude !== undefined && `altitude ${series.altitude} m`,
  ];
  const ranges = variables.map(({ variable, unit, lowest, mean, highest }) => [
    variable,
    unit,
    ...[lowest, mean, highest].map((value) => value.toFixed(2).padStart(8)),
  ]);
  const absent = WEATHER_VARIABLES.filter((variable) => !series.columns[variable]);
  const renamed = Object.entries(headings).flatMap(([measurement, heading]) =>
    heading && heading !== measurement ? [`${measurement} = ${heading}`] : [],
  );
  const forRadiation = series.codedRemedies?.radiation;
  const remedy = headings.sunshine && forRadiation?.entry === "formats/needs-latitude" ? forRadiation.message : "";
  const gaps = [
    absentDays && `not listed, ${absentDays}`,
    ...variables.map(({ variable, gaps }) => gaps && `${variable}, ${gaps}`),
  ].flatMap((gap) => (gap ? [item(gap)] : []));
  const suspectLines = suspects.flatMap(({ problem, count, examples }) => [
    item(`${problem} (${days(count)})`),
    ...examples.map(
      ({ index, found }) => `    ${placeOfDay(series, index)}: ${formatDay(series.first + index)}, ${found}`,
    ),
  ]);
  const doubts = (series.doubts ?? []).map(({ level, message }) =>
    item(`${level === "serious" ? "SERIOUS: " : ""}${message}`),
  );
  return [
    `${series.source}: ${[...formats, ...place].filter(Boolean).join(", ")}`,
    `${formatDay(series.first)} to ${formatDay(series.last)}, ${days(series.last - series.first + 1)}`,
    "",
    align([["", "", ...["lowest", "mean", "highest"].map((title) => title.padStart(8))], ...ranges], "left", "  "),
    ...(absent.length > 0 ? [item(`No ${absent.join(", ")}. ${remedy}`.trimEnd())] : []),
    ...section(
      "Columns",
      [
        ...(renamed.length > 0 ? [renamed.join(", ")] : []),
        ...(unusedHeadings.length > 0
          ? [`Not used: ${unusedHeadings.slice(0, 40).join(", ")}${unusedHeadings.length > 40 ? ", …" : ""}`]
          : []),
      ].map(item),
    ),
    ...section("Converted, estimated or filled in", (series.notes ?? []).map(item)),
    ...section("Gaps", gaps.length > 0 ? gaps : ["  none"]),
    ...section("Rain (mm)", rainTable(yearlyRain)),
    ...section("Suspect values", doubts.length + suspectLines.length > 0 ? [...doubts, ...suspectLines] : ["  none"]),
  ].join("\n");
}

export function normalsText(file: string, { name, latitude, altitude, climate }: Normals): string {
  const columns = [...WEATHER_VARIABLES, "rainDays"] as const;
  const monthly = (column: (typeof columns)[number]) => [climate[column] ?? []].flat();
  const rows = MONTHS.map((month, i) => [month, ...columns.map((column) => String(monthly(column)[i]))]);
  return [
    `${file}: WOFOST monthly normals, ${name}, latitude ${latitude}, altitude ${altitude} m`,
    "",
    align(
      [["", ...columns], ["", ...WEATHER_VARIABLES.map((variable) => WEATHER_UNITS[variable]), ""], ...rows],
      "right",
      "  ",
    ),
    "",
    `Rain is ${sumOf(monthly("rain"))} mm a year. Given to --weather, these normals drive the weather generator.`,
  ].join("\n");
}

/** What goes with the days when they are printed without `weatherText`. */
export function weatherNotices({ series, headings, suspects }: WeatherReading): Notice[] {
  const lacksLatitude = headings.sunshine && !series.columns.radiation;
  return [
    ...readingNotices(series),
    ...(lacksLatitude
      ? [notice("radiation-blank", { remedy: series.codedRemedies?.radiation ?? series.remedies?.radiation ?? "" })]
      : []),
    ...suspects.map(({ problem, codedProblem = problem, count, examples: [{ index }] }) =>
      notice("suspect-weather", { problem: codedProblem, days: count, place: placeOf(series, index) }),
    ),
  ];
}
