import { pathLabel } from "@parkland/charts";
import { type Column, formatDay, inWords, type Message, type Period } from "@parkland/coupler";
import { entriesOf, fieldsOf, type Scenario } from "@parkland/models";
import { say } from "./words/en.ts";

/** What was run: "recafs at niamey, 2001-01-01 to 2020-12-31". */
export function describeRuns({ name = "", model, site }: Scenario, periods: readonly Period[]): Message {
  const [first, last] = [Math.min(...periods.map((one) => one.first)), Math.max(...periods.map((one) => one.last))].map(
    formatDay,
  );
  const place = typeof site?.place === "string" ? site.place : "";
  return say("runs-of", { name, isNamed: name !== "", model, place, hasPlace: place !== "", first, last });
}

/** The labels and units of an experiment's yearly fields and varied paths. */
export interface Wording {
  /** In English. Plans that release 0.1.0 recorded have none. */
  readonly labels?: Readonly<Record<string, string>>;
  readonly units: Readonly<Record<string, string>>;
  /** The fields whose label ends with a patch, member or layer. */
  readonly columns?: readonly Column[];
  /** For each path, the names of which its label is made in other languages. */
  readonly settings?: Readonly<Record<string, readonly string[]>>;
}

export const labelOf = ({ labels }: Wording, name: string) => labels?.[name] ?? inWords(name.replaceAll(".", " "));

/** An event goes by its kind, and a link by what it carries. */
function namesIn(path: string, scenario: Scenario): string[] {
  const [slot, ...rest] = path.split(".");
  const [field, own] = (slot === "fields" && fieldsOf(scenario).find(([name]) => name === rest[0])) || [];
  if (field && own) return [field, ...namesIn(rest.slice(1).join("."), own)];
  const numbered = (kinds: readonly unknown[], place: string, ...names: string[]) => {
    const kind = kinds[Number(place)] ?? slot;
    return [
      String(kind),
      ...(kinds.filter((one) => one === kind).length === 1 ? [] : [String(Number(place) + 1)]),
      ...names,
    ];
  };
  if (slot === "links" && rest.length > 1)
    return numbered(scenario.links?.map(({ carries }) => carries) ?? [], rest[0], ...rest.slice(1));
  if (slot === "management" && rest[0] === "events" && rest.length > 2) {
    const events = (entriesOf(scenario, slot)[0]?.settings.events ?? []) as { kind?: string }[];
    return numbered(
      events.map(({ kind }) => kind),
      rest[1],
      ...rest.slice(2),
    );
  }
  return rest.length > 0 && (slot === "site" || slot === "weather") ? rest : [slot, ...rest];
}

/** The wording with the labels of some paths. */
export const withSettings = (
  { labels, units, columns }: Wording,
  paths: readonly string[],
  scenario: Scenario,
): Wording => ({
  labels: { ...labels, ...Object.fromEntries(paths.map((path) => [path, pathLabel(path, scenario)])) },
  units,
  columns,
  settings: Object.fromEntries(paths.map((path) => [path, namesIn(path, scenario)])),
});
