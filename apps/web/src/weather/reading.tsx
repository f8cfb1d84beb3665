import { COLOURS, lineChart } from "@parkland/charts";
import type { Text } from "@parkland/coupler";
import { WEATHER_VARIABLES } from "@parkland/quantities";
import { useMemo } from "preact/hooks";
import type { WeatherFacts } from "../engine/messages.ts";
import { explain } from "../problems/explain.ts";
import { Charts } from "../results/charts.tsx";
import { TableCard } from "../results/table.tsx";
import { MessageList } from "../shell/notices.tsx";
import { nameOf, period, t, unitText, words } from "../words/index.ts";

const MOST_TICKS = 6;

function rainChart({ yearlyRain }: WeatherFacts) {
  if (yearlyRain.length < 2) return [];
  const x = yearlyRain.map(({ year }) => year);
  const rain = (isWhole: boolean) =>
    yearlyRain.map((year) => ((year.daysLacking === 0) === isWhole ? year.rain : Number.NaN));
  const lines = [
    { label: t("reading.wholeYears"), x, y: rain(true), colour: COLOURS.blue, mark: "dot" } as const,
    { label: t("reading.partYears"), x, y: rain(false), colour: COLOURS.orange, mark: "dot" } as const,
  ].filter(({ y }) => y.some((value) => !Number.isNaN(value)));
  const axis = { tickFormat: "d", ticks: Math.min(MOST_TICKS, x.length - 1), inset: 10 };
  return [
    lineChart(
      { title: t("reading.rain"), subtitle: t("reading.perYear"), lines, x: axis, describeX: String },
      words.value,
    ),
  ];
}

function Findings({ title, items }: { readonly title: string; readonly items: readonly Text[] }) {
  return (
    <>
      <h3 class="minor">{title}</h3>
      {items.length > 0 ? <MessageList items={items} /> : <p class="hint">{t("reading.none")}</p>}
    </>
  );
}

/** What was read from the user's weather files. */
export function Reading({ facts }: { readonly facts: WeatherFacts }) {
  const { source, formats, station, latitude, altitude, first, last, variables, headings, unusedHeadings } = facts;
  const place = [
    station && t("reading.station", { station }),
    latitude !== undefined && t("reading.latitude", { latitude }),
    altitude !== undefined && t("reading.altitude", { altitude }),
  ];
  const absent = WEATHER_VARIABLES.filter((name) => !variables.some(({ variable }) => variable === name));
  const table = {
    title: t("reading.values"),
    note:
      absent.length > 0
        ? t("reading.absent", { variables: words.value.list(absent.map(nameOf)).toLowerCase() })
        : undefined,
    headings: [t("reading.variable"), t("reading.lowest"), t("reading.mean"), t("reading.highest")],
    rows: variables.map(({ variable, unit, lowest, mean, highest }) => [
      `${nameOf(variable)} (${unitText(unit)})`,
      ...[lowest, mean, highest].map((value) => words.value.number(value)),
    ]),
  };
  const gaps = [
    ...(facts.codedAbsentDays ? [t("reading.notListed", { days: explain(facts.codedAbsentDays).children })] : []),
    ...variables.flatMap(({ variable, codedGaps }) =>
      codedGaps ? [`${nameOf(variable)}, ${explain(codedGaps).children}`] : [],
    ),
  ];
  const columns = Object.entries(headings).map(([measurement, heading]) =>
    t("reading.from", { variable: nameOf(measurement).toLowerCase(), heading }),
  );
  return (
    <>
      <section class="card" aria-label={t("reading.title")}>
        <h2>{source}</h2>
        <p>
          {[...formats, ...place].filter(Boolean).join(", ")}. {period(first, last)},{" "}
          {t("reading.days", { count: last - first + 1 })}.
        </p>
        <p class="hint">
          {t("reading.read", { columns: columns.join(", ") })}{" "}
          {unusedHeadings.length > 0 && t("reading.unused", { headings: unusedHeadings.join(", ") })}
        </p>
        <Findings title={t("reading.suspect")} items={facts.suspects} />
        <Findings title={t("reading.converted")} items={facts.codedNotes ?? []} />
        <Findings title={t("reading.gaps")} items={gaps} />
      </section>
      <TableCard table={table} />
      <Charts charts={useMemo(() => rainChart(facts), [facts, words.value])} wide />
    </>
  );
}
