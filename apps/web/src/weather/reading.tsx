import { COLOURS, formatNumber, inWords, lineChart } from "@parkland/charts";
import { formatDay } from "@parkland/coupler";
import { WEATHER_VARIABLES } from "@parkland/quantities";
import { useMemo } from "preact/hooks";
import type { WeatherFacts } from "../engine/messages.ts";
import { Charts } from "../results/charts.tsx";
import { List } from "../results/list.tsx";
import { TableCard } from "../results/table.tsx";
import { RemedyButtons } from "./remedy-buttons.tsx";

const NAMES: Readonly<Record<string, string>> = { tmin: "Minimum temperature", tmax: "Maximum temperature" };
export const nameOf = (variable: string) => NAMES[variable] ?? inWords(variable);
const MOST_TICKS = 6;

function rainChart({ yearlyRain }: WeatherFacts) {
  if (yearlyRain.length < 2) return [];
  const x = yearlyRain.map(({ year }) => year);
  const rain = (isWhole: boolean) =>
    yearlyRain.map((year) => ((year.daysLacking === 0) === isWhole ? year.rain : Number.NaN));
  const lines = [
    { label: "Whole years", x, y: rain(true), colour: COLOURS.blue, mark: "dot" } as const,
    { label: "Years that lack days", x, y: rain(false), colour: COLOURS.orange, mark: "dot" } as const,
  ].filter(({ y }) => y.some((value) => !Number.isNaN(value)));
  const axis = { tickFormat: "d", ticks: Math.min(MOST_TICKS, x.length - 1), inset: 10 };
  return [lineChart({ title: "Rain in the files", subtitle: "mm a year", lines, x: axis, describeX: String })];
}

function Findings({ title, items }: { readonly title: string; readonly items: readonly string[] }) {
  return (
    <>
      <h4>{title}</h4>
      {items.length > 0 ? <List items={items} /> : <p class="hint">None.</p>}
    </>
  );
}

/** What was read from the user's weather files. */
export function Reading({ facts }: { readonly facts: WeatherFacts }) {
  const { source, formats, station, latitude, altitude, first, last, variables, headings, unusedHeadings, absentDays } =
    facts;
  const place = [
    station && `station ${station}`,
    latitude !== undefined && `latitude ${Number(latitude.toFixed(3))}`,
    altitude !== undefined && `altitude ${altitude} m`,
  ];
  const absent = WEATHER_VARIABLES.filter((name) => !variables.some(({ variable }) => variable === name));
  const table = {
    title: "Daily values",
    note: absent.length > 0 ? `Not in the files: ${absent.map(nameOf).join(", ").toLowerCase()}.` : undefined,
    headings: ["Variable", "Lowest", "Mean", "Highest"],
    rows: variables.map(({ variable, unit, lowest, mean, highest }) => [
      `${nameOf(variable)} (${unit})`,
      ...[lowest, mean, highest].map(formatNumber),
    ]),
  };
  const gaps = [
    ...(absentDays ? [`Not listed, ${absentDays}`] : []),
    ...variables.flatMap(({ variable, gaps }) => (gaps ? [`${nameOf(variable)}, ${gaps}`] : [])),
  ];
  const columns = Object.entries(headings).map(
    ([measurement, heading]) => `${nameOf(measurement).toLowerCase()} from “${heading}”`,
  );
  return (
    <>
      <section class="card" aria-label="What was read">
        <h3>{source}</h3>
        <p>
          {[...formats, ...place].filter(Boolean).join(", ")}. {formatDay(first)} to {formatDay(last)},{" "}
          {formatNumber(last - first + 1)} days.
        </p>
        <p class="hint">
          Read: {columns.join(", ")}.{unusedHeadings.length > 0 && ` Not used: ${unusedHeadings.join(", ")}.`}
        </p>
        <Findings title="Suspect values" items={facts.suspects} />
        <RemedyButtons message={facts.suspects.join(" ")} />
        <Findings title="Converted, estimated or filled in" items={facts.notes ?? []} />
        <Findings title="Gaps" items={gaps} />
      </section>
      <TableCard table={table} />
      <Charts charts={useMemo(() => rainChart(facts), [facts])} wide />
    </>
  );
}
