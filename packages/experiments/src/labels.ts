import { pathLabel } from "@parkland/charts";
import { type Column, formatDay, inWords, type Message, type Period } from "@parkland/coupler";
import type { Scenario } from "@parkland/models";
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
  /** The varied paths, with the scenario in which they are labelled. */
  readonly settings?: { readonly paths: readonly string[]; readonly scenario: Scenario };
}

export const labelOf = ({ labels }: Wording, name: string) => labels?.[name] ?? inWords(name.replaceAll(".", " "));

/** The wording with the labels of some paths. */
export const withSettings = (
  { labels, units, columns }: Wording,
  paths: readonly string[],
  scenario: Scenario,
): Wording => ({
  labels: { ...labels, ...Object.fromEntries(paths.map((path) => [path, pathLabel(path, scenario)])) },
  units,
  columns,
  settings: { paths, scenario },
});
