// What some services' tables need beyond a meaning for each heading.

import { parseDateText } from "../../table/date-text.ts";
import { parseNumber } from "../../table/numbers.ts";
import { notice, say } from "../../words/en.ts";
import { doubtOf, type Table } from "../table.ts";
import { columnOf } from "./layout.ts";

/** NASA POWER lists each parameter with its unit above the table. Radiation is in MJ or kWh, as the user chose. */
export function withPowerUnits(table: Table, titles: readonly string[]): Table {
  const headings = table.headings.map((heading) => {
    const legend = titles.find((title) => title.trimStart().startsWith(`${heading.text} `));
    return { ...heading, unit: heading.unit ?? /\(([^()]*)\)[\s,;"]*$/.exec(legend ?? "")?.[1] };
  });
  const [, degrees, fraction, side] = /_(\d{3})d(\d+)([NS])_\d{3}d/.exec(table.file) ?? [];
  if (table.station.latitude !== undefined || !side) return { ...table, headings };
  const latitude = Number(`${side === "S" ? "-" : ""}${degrees}.${fraction}`);
  return {
    ...table,
    headings,
    station: { ...table.station, latitude },
    notes: [say("latitude-from-name")],
  };
}

/** KNMI's download service lists each station above the table: number, longitude, latitude and altitude. */
export function withKnmiStations(table: Table, titles: readonly string[]): Table {
  const places = new Map(
    titles.flatMap((title) => {
      const [, number, latitude, altitude] = /^#? *(\d{3}):? +-?\d+\.\d+ +(\d+\.\d+) +(-?\d+\.\d+)/.exec(title) ?? [];
      return number ? [[number, [latitude, altitude]] as const] : [];
    }),
  );
  if (places.size === 0) return table;
  return {
    ...table,
    headings: [{ text: "LAT", role: "latitude" }, { text: "ALT", role: "altitude" }, ...table.headings],
    rows: table.rows.map((row) => [...(places.get(row[0]) ?? ["", ""]), ...row]),
  };
}

const numbersOf = ({ rows }: Table, column: number) =>
  rows.map((row) => parseNumber(row[column] ?? "", "point") ?? Number.NaN);
/** With a fourth decimal, no number is taken for thousands. */
const cellOf = (value: number) => (Number.isNaN(value) ? "" : value.toFixed(9));

/** ERA5 gives wind as its eastward and northward parts. */
export function withEra5Wind(table: Table): Table {
  const parts = ["u", "v"].map((part) => columnOf(table, new RegExp(`^${part}(10|_component_of_wind_10m)$`)));
  if (parts.includes(-1)) return table;
  const time = table.headings.findIndex(({ role }) => role === "date" || role === "hour");
  const isHourly = new Set(table.rows.map((row) => parseDateText(row[time] ?? "")?.minutes)).size > 1;
  const [east, north] = parts.map((column) => numbersOf(table, column));
  const doubt = notice("wind-from-components");
  return {
    ...table,
    headings: [...table.headings, { text: "u and v", role: "wind", unit: "m/s", height: 10 }],
    rows: table.rows.map((row, i) => {
      const isWhole = table.separator === undefined || row.length === table.headings.length;
      return isWhole
        ? [...table.headings.map((_, j) => row[j] ?? ""), cellOf(Math.hypot(east[i], north[i]))]
        : [...row, ""];
    }),
    doubts: isHourly ? [] : [doubtOf("wind", doubt)],
  };
}
