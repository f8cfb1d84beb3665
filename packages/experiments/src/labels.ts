import { formatNumber } from "@parkland/charts";
import { formatDay, inWords, type Period } from "@parkland/coupler";
import type { Scenario } from "@parkland/models";

export { pathLabel } from "@parkland/charts";

/** What was run: "recafs at niamey, 2001-01-01 to 2020-12-31". */
export function describeRuns({ name, model, site }: Scenario, periods: readonly Period[]): string {
  const [first, last] = [Math.min(...periods.map((one) => one.first)), Math.max(...periods.map((one) => one.last))];
  const place = typeof site?.place === "string" ? ` at ${site.place}` : "";
  return `${name ? `${name}: ` : ""}${model}${place}, ${formatDay(first)} to ${formatDay(last)}`;
}

/** The labels and units of an experiment's yearly fields and varied paths. */
export interface Wording {
  /** Plans that release 0.1.0 recorded have none. */
  readonly labels?: Readonly<Record<string, string>>;
  readonly units: Readonly<Record<string, string>>;
}

export const labelOf = ({ labels }: Wording, name: string) => labels?.[name] ?? inWords(name.replaceAll(".", " "));

export const withUnit = (label: string, unit: string | undefined) =>
  unit && unit !== "-" && unit !== "1" ? `${label} (${unit.replace(/^1\//, "per ")})` : label;

export const amountOf = (value: number, unit = "-") =>
  `${formatNumber(value)}${unit === "-" || unit === "1" ? "" : ` ${unit}`}`;

export const titleOf = (wording: Wording, name: string) => withUnit(labelOf(wording, name), wording.units[name]);
