// A table of horizons, as a laboratory gives it.
import { InputError } from "@parkland/coupler";
import { listed, quoted } from "../input-file.ts";
import type { Table } from "../table/table.ts";
import { type FoundProfile, horizonOf, withTexture } from "./profile.ts";
import { type Series, type SoilTable, SPAN } from "./series.ts";
import { factorOf, type Key, unitsOf } from "./units.ts";

const ORGANIC_MATTER_PER_CARBON = 1.724;
/** By how many % the three fractions of an analysis may miss 100. */
const TEXTURE_TOLERANCE = 3;
/** m³/m³. No mineral soil holds more water. */
const MOST_PORES = 0.7;
const UNIT_IN_CELL = /(?<=\d)\s*([%‰]|[cm]?m)$/;
const TELLING: readonly (Key | undefined)[] = ["sand", "silt", "clay", "wiltingPoint", "fieldCapacity"];

export const hasSoilColumns = ({ series }: SoilTable) => series.some(({ meaning }) => TELLING.includes(meaning?.key));

const headingsOf = (series: readonly Series[]) => series.map(({ heading }) => quoted(heading));

function factorIn(table: Table, { heading, headingLine, meaning }: Series, key: Key, inCell?: string): number {
  const unit = inCell ?? meaning?.unit;
  const factor = unit === undefined ? 1 : factorOf(key, unit);
  if (factor !== undefined) return factor;
  throw table.errorAt(headingLine, `the unit of ${quoted(heading)} is not known. Use one of ${unitsOf(key)}.`);
}

/** In a scenario's unit; NaN where it is missing. */
function valueIn(table: Table, series: Series, key: Key, horizon: number): number {
  const { row, column, text } = series.cells[horizon];
  const refuse = (problem: string) =>
    table.errorAt(row.line, `${quoted(text)} under ${quoted(series.heading)} ${problem}.`);
  const [suffix = "", unit] = UNIT_IN_CELL.exec(text) ?? [];
  const factor = factorIn(table, series, key);
  const own = unit === undefined ? factor : factorOf(key, unit);
  if (own === undefined || (series.meaning?.unit && own !== factor))
    throw refuse("is not in the unit of its heading. Give the unit in the heading alone");
  const cells = row.cells.with(column.index, text.slice(0, text.length - suffix.length));
  const number = table.number({ ...row, cells }, column, { range: [0, (key === "bulkDensity" ? 3 : 100) / own] });
  if (number === undefined) throw refuse("is not a number. Correct it, or leave the cell empty");
  return number * own;
}

/** For each property its one series, or else the grades that add up to it. */
function chooseSeries({ table, series }: SoilTable): Map<Key, readonly Series[]> {
  const chosen = new Map<Key, readonly Series[]>();
  for (const one of series) {
    if (!one.meaning) continue;
    const { key, grade } = one.meaning;
    const kin = series.filter(({ meaning }) => meaning?.key === key);
    const withGrade = (wanted: typeof grade) => kin.find(({ meaning }) => meaning?.grade === wanted);
    const first = withGrade(grade) ?? one;
    if (first !== one)
      throw table.errorAt(one.headingLine, `${headingsOf([first, one]).join(" and ")} both give ${key}. Remove one.`);
    if (!grade) chosen.set(key, [one]);
    else if (!withGrade(undefined) && withGrade("fine") && withGrade("coarse")) chosen.set(key, kin);
  }
  return chosen;
}

/** A laboratory's "Saturation (%)" is that with bases, unless it stands among water contents and could be one. */
function isBaseSaturation({ table, places }: SoilTable, chosen: Map<Key, readonly Series[]>): boolean {
  const [series] = chosen.get("saturation") ?? [];
  if (!series || !/^(%|pct|percent)?$/.test(series.meaning?.unit ?? "")) return false;
  const most = Math.max(...places.map((_, i) => valueIn(table, series, "saturation", i) || 0));
  const isPercent = series.meaning?.unit !== undefined || most > 1 || series.cells.some(({ text }) => /%$/.test(text));
  return (
    isPercent && (!(chosen.has("wiltingPoint") || chosen.has("fieldCapacity")) || (most > MOST_PORES && most <= 1))
  );
}

export function readSoilTable(soil: SoilTable): FoundProfile {
  const { table, series, places } = soil;
  const notes = [...table.notes];
  const chosen = chooseSeries(soil);
  const used = [...chosen.values()].flat();
  const unused = headingsOf(
    series.filter((one) => !used.includes(one) && one.cells[0]?.row.line !== table.headingLine),
  );
  const notUsed = unused.length > 0 ? `columns not used: ${listed(unused, 20)}` : undefined;
  const beside = notUsed && `There are ${notUsed}.`;
  const [depths] = chosen.get("bottom") ?? [];
  if (!depths)
    throw table.errorAt(
      table.headingLine,
      `no column gives the depth of the horizons. Head one "bottom (cm)". ${beside ?? ""}`.trim(),
    );
  if (isBaseSaturation(soil, chosen)) {
    notes.push(
      `${table.file}: ${headingsOf(chosen.get("saturation") ?? [])} was taken for base saturation, and is not used. If it is a water content, head it "saturation (vol%)"`,
    );
    chosen.delete("saturation");
  }
  for (const [key, grades] of chosen)
    if (grades.length > 1) notes.push(`${table.file}: ${key} is the sum of ${headingsOf(grades).join(" and ")}`);

  let [above, depthToRock] = [0, Number.NaN];
  const rows = places.map((place, i) => {
    const refuse = (problem: string) => new InputError(`${table.file}, ${place}: ${problem}`);
    const value = (key: Key) =>
      chosen.get(key)?.reduce((sum, one) => sum + valueIn(table, one, key, i), 0) ?? Number.NaN;
    const [, from, to, unit] = SPAN.exec(depths.cells[i].text) ?? [];
    const inMetres = (text: string) => Number(text.replace(",", ".")) * factorIn(table, depths, "bottom", unit);
    const [top, bottom] = to ? [inMetres(from), inMetres(to)] : [value("top"), value("bottom")];
    if (Math.abs(top - above) > 1e-9) {
      const problem = `this horizon starts at ${Number(top.toPrecision(6))} m, not at ${Number(above.toPrecision(6))} m.`;
      throw refuse(`${problem} List one profile from the top down without gaps, with the unit in each heading.`);
    }
    above = bottom;
    if (value("depthToRock") >= 0) depthToRock = Number(value("depthToRock").toPrecision(10));
    const [sand, silt, clay, carbon] = [value("sand"), value("silt"), value("clay"), value("organicCarbon")];
    const total = sand + silt + clay;
    if (total > 1.1 && Math.abs(total - 100) > TEXTURE_TOLERANCE)
      throw refuse(
        `sand, silt and clay add up to ${Number(total.toPrecision(4))}%, not 100. Check them and their unit.`,
      );
    const [other, share] = Number.isNaN(sand) ? ["clay", clay] : ["sand", sand];
    if (Number.isNaN(total) && silt + share <= 1)
      throw refuse(`silt (${silt}) and ${other} (${share}) look like fractions. Give them in %.`);
    const horizon = horizonOf({
      bottom,
      ...withTexture({ sand, silt, clay }),
      organicCarbon: Number.isNaN(carbon) ? value("organicMatter") / ORGANIC_MATTER_PER_CARBON : carbon,
      bulkDensity: value("bulkDensity"),
      pH: value("pH"),
      cec: value("cec"),
      stones: value("stones"),
      airDry: value("airDry"),
      wiltingPoint: value("wiltingPoint"),
      fieldCapacity: value("fieldCapacity"),
      saturation: value("saturation"),
    });
    return { horizon, place };
  });
  const lacking = (key: Key) => (chosen.has(key) ? undefined : beside);
  return {
    rows,
    depthToRock: Number.isNaN(depthToRock) ? undefined : depthToRock,
    notes: [...notes, ...(notUsed ? [`${table.file}: ${notUsed}`] : [])],
    hints: {
      bottom: depths.meaning?.unit
        ? undefined
        : `For depths in cm, head the column "${depths.heading || "depth"} (cm)".`,
      sand: lacking("sand"),
      clay: lacking("clay"),
      wiltingPoint: lacking("wiltingPoint"),
      fieldCapacity: lacking("fieldCapacity"),
      saturation: lacking("saturation"),
    },
  };
}
