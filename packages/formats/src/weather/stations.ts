import { InputError, suggestion } from "@parkland/coupler";
import { clipped, printable } from "../input-file.ts";
import { nameKey } from "../table/text.ts";
import { firstFew } from "../wording.ts";
import { say } from "../words/en.ts";
import { chooseColumns } from "./columns.ts";
import type { Options } from "./options.ts";
import type { Table } from "./table.ts";

const MOST_STATIONS_LISTED = 20;
const PARTS = " / ";

/** The station of each row, if the table has a column for it. A name that is written once holds for the rows below it. */
function stationsOfRows(table: Table, options: Options): string[] | undefined {
  const columns = chooseColumns(table.headings, options).station;
  if (!columns) return undefined;
  let above = "";
  const names = table.rows.map((row) => {
    const name = columns
      .map((column) => row[column] ?? "")
      .filter(Boolean)
      .join(PARTS);
    const isRemark = /^(total|sum|mean|average|moyenne)\b/i.test(name) || !row.some((cell) => /^\d|\d{4}/.test(cell));
    if (name !== "" && !isRemark) above = name;
    return above;
  });
  // A "name" that never comes back is the row's, not a station's.
  const isVague =
    options.columns.station === undefined && columns.every((i) => /^(name|nom)$/i.test(table.headings[i].text));
  return isVague && new Set(names).size === names.length ? undefined : names;
}

const choices = (names: readonly string[]) =>
  names.slice(0, MOST_STATIONS_LISTED).map((name) => ({ "weather.station": printable(name) }));

function matchStation(source: string, names: readonly string[], wanted: string): string {
  const key = nameKey(wanted);
  const tests = [
    (part: string) => nameKey(part) === key || (/^\d+$/.test(part) && Number(part) === Number(wanted)),
    (part: string) => /\p{L}/u.test(key) && nameKey(part).includes(key),
  ];
  const matches =
    tests
      .map((test) => names.filter((name) => test(name) || name.split(PARTS).some(test)))
      .find((found) => found.length > 0) ?? [];
  if (matches.length === 1) return matches[0];
  const about = { station: clipped(wanted), file: source };
  throw new InputError(
    matches.length > 1
      ? say("unclear-station", { ...about, stations: firstFew(matches.map(printable)) }, ...choices(matches))
      : say("unknown-station", { ...about, suggestion: suggestion(wanted, names.map(printable)) }, ...choices(names)),
  );
}

/** Keeps the rows of one station. Tables that name none are taken to belong to it. */
export function selectStation(
  source: string,
  tables: readonly Table[],
  options: Options,
): { tables: Table[]; station?: string } {
  const ofRows = tables.map((table) => stationsOfRows(table, options));
  const written = new Set(tables.flatMap(({ station }, i) => [...new Set(ofRows[i] ?? [station.name ?? ""])]));
  // "Niamey" and "NIAMEY" are one station.
  const names = [...new Map([...written].filter(Boolean).map((name) => [nameKey(name), name])).values()];
  const wanted = String(options.station);
  if (wanted === "" && names.length > 1) {
    throw new InputError(
      say(
        "several-stations",
        { count: names.length, file: source, stations: firstFew(names.map(printable), MOST_STATIONS_LISTED) },
        ...choices(names),
      ),
    );
  }
  if (wanted !== "" && names.length === 0) {
    throw new InputError(say("no-stations", { station: clipped(wanted), file: source }));
  }
  const station: string | undefined = wanted === "" ? names[0] : matchStation(source, names, wanted);
  const chosen = new Set([...written].filter((name) => name === "" || nameKey(name) === nameKey(station ?? "")));
  const kept = tables.flatMap((table, i) => {
    const stations = ofRows[i];
    if (!stations) return chosen.has(table.station.name ?? "") ? [table] : [];
    const isChosen = (_: unknown, row: number) => chosen.has(stations[row]);
    return stations.some(isChosen)
      ? [{ ...table, rows: table.rows.filter(isChosen), lines: table.lines.filter(isChosen) }]
      : [];
  });
  return { tables: kept, station: station && printable(station) };
}
