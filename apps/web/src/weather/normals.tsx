import { formatNumber } from "@parkland/charts";
import { WEATHER_UNITS, WEATHER_VARIABLES } from "@parkland/quantities";
import { TableCard } from "../results/table.tsx";
import { nameOf } from "./reading.tsx";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const UNITS = { ...WEATHER_UNITS, rainDays: "d" };

/** A climate that the scenario spells out, as it does for a file of monthly normals. */
export function Normals({ climate }: { readonly climate: unknown }) {
  if (typeof climate !== "object" || climate === null) return null;
  const given: Readonly<Record<string, unknown>> = { ...climate };
  const columns = ([...WEATHER_VARIABLES, "rainDays"] as const).filter((name) => given[name] !== undefined);
  const cell = (values: unknown, month: number) => formatNumber(Number(Array.isArray(values) ? values[month] : values));
  const table = {
    title: "Monthly normals",
    note: "The generator makes daily weather with these means.",
    headings: ["Month", ...columns.map((name) => `${nameOf(name)} (${UNITS[name]})`)],
    rows: MONTHS.map((month, i) => [month, ...columns.map((name) => cell(given[name], i))]),
  };
  return <TableCard table={table} />;
}
