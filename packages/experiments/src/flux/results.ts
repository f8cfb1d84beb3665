import { fluxCourse, fluxScatter } from "@parkland/charts";
import { caution, InputError, type Notice } from "@parkland/coupler";
import type { TowerFile } from "@parkland/formats";
import type { Site } from "@parkland/quantities";
import type { Results } from "../results.ts";
import { notice, say } from "../words/en.ts";
import { compare, type FluxComparison, type TowerRow } from "./compare.ts";

export interface FluxResults extends Pick<Results, "overview" | "tables" | "charts" | "notices"> {
  /** The starts of the first and the last interval. */
  readonly from: string;
  readonly to: string;
  /** The largest that was modelled. */
  readonly leafArea: number;
  readonly comparisons: readonly FluxComparison[];
}

const shown = (value: number) => (Number.isNaN(value) ? "-" : value.toFixed(3));

function noticesOn(
  { hasQualityFlags, notes, codedNotes }: TowerFile,
  size: number,
  complete: TowerRow[],
  { soil }: Site,
): Notice[] {
  const saturation = Math.max(...soil.map((horizon) => horizon.saturation));
  const tooWet = complete.filter(({ soilMoisture }) => soilMoisture > saturation).length;
  return [
    complete.length < size && notice("intervals-left-out", { intervals: size - complete.length }),
    tooWet > 0 && notice("wetter-than-saturation", { intervals: tooWet, saturation }),
    !hasQualityFlags && notice("no-quality-flags"),
    ...(codedNotes ?? notes).map((note) => caution("flux-reading", note)),
  ].filter((one) => one !== false);
}

/** Holds what `towerFluxes` gave for a tower's records against what the tower measured, between two day numbers. */
export function compareFluxes(
  tower: TowerFile,
  modelled: readonly TowerRow["modelled"][],
  site: Site,
  { first = -Infinity, last = Infinity } = {},
): FluxResults {
  const { file, records } = tower;
  const rows = records
    .map((record, i) => ({ ...record, modelled: modelled[i] }))
    .filter(({ day }) => day >= first && day <= last);
  if (rows.length === 0)
    throw new InputError(
      say("tower-outside-period", { file, first: records[0].time, last: records[records.length - 1].time }),
    );
  const complete = rows.filter((row) => !Number.isNaN(row.modelled.leafArea));
  if (complete.length === 0) throw new InputError(say("tower-incomplete", { file }));
  const comparisons = compare(rows);
  const overview = {
    title: "Fluxes",
    headings: ["", "Intervals", "Measured", "Modelled", "Bias", "RMSE", "r"],
    rows: comparisons.map(({ title, unit, agreement: { intervals, measured, modelled, bias, rmse, correlation } }) => [
      `${title} (${unit})`,
      String(intervals),
      ...[measured, modelled, bias, rmse, correlation].map(shown),
    ]),
    note: "The modelled net uptake leaves out the soil's respiration; the tower's includes it.",
  };
  const fluxes = {
    columns: ["time", ...comparisons.flatMap(({ id }) => [`${id}.measured`, `${id}.modelled`])],
    rows: () =>
      rows.map(({ time }, i) => [time, ...comparisons.flatMap(({ measured, modelled }) => [measured[i], modelled[i]])]),
  };
  const charts = comparisons.flatMap((comparison) => [
    [`${comparison.id}-course`, fluxCourse(comparison, rows)] as const,
    ...(comparison.agreement.intervals > 0 ? [[`${comparison.id}-scatter`, fluxScatter(comparison)] as const] : []),
  ]);
  return {
    from: rows[0].time,
    to: rows[rows.length - 1].time,
    leafArea: complete.reduce((most, { modelled }) => Math.max(most, modelled.leafArea), 0),
    notices: noticesOn(tower, rows.length, complete, site),
    comparisons,
    overview: [overview],
    tables: { fluxes },
    charts: Object.fromEntries(charts),
  };
}
