import type { Column } from "@parkland/coupler";
import { components, findModel } from "./catalogue.ts";
import { quantitiesOf } from "./reference.ts";
import type { Year } from "./summary.ts";

type Named = Pick<Column, "name" | "headline">;

const builtIn: readonly Named[] = components
  .flatMap((component) => quantitiesOf(component, "writes"))
  .flatMap(({ quantity: { report: { yearly = {}, headline } = {} } }) =>
    headline ? { name: Object.keys(yearly)[0], headline } : [],
  );

/** The columns that are declared as headlines, by these or by any of Parkland's components, in order of rank. */
function headlinesOf(columns: readonly Column[]): { main: string[]; yields: string[] } {
  const ranked = [...builtIn, ...columns.filter(({ part }) => !part)]
    .flatMap(({ name, headline }) => (headline ? { name, ...headline } : []))
    .sort((a, b) => a.rank - b.rank);
  const namesOf = (some: readonly Named[]) => [...new Set(some.map(({ name }) => name))];
  const yields = ranked.filter(({ role }) => role === "yield" || role === "by-product");
  return { main: namesOf(ranked), yields: namesOf(yields) };
}

/** The yearly columns that sum up any run, the most telling first. */
export const MAIN_COLUMNS: readonly string[] = headlinesOf([]).main;

const MOST_COLUMNS_OF_FIELDS = 16;

/** Of linked fields: the rain, then each field's yields and soil carbon. With many fields, their means. */
function ofFields(columns: readonly Column[], years?: readonly Year[]): Column[] {
  const { main, yields } = headlinesOf(columns);
  const stems = years ? [...yields, "surfaceInflow", "soilCarbon"] : main;
  const pick = (nameOf: (stem: string, column: Column) => string) =>
    stems
      .flatMap((stem) => columns.filter((column) => column.name === nameOf(stem, column)))
      .filter(({ name }) => years?.some((year) => year[name]) ?? true);
  const own = pick((stem, { field }) => `${stem}.${field}`);
  if (!years) return own;
  return [
    ...columns.filter(({ name }) => name === "rain"),
    ...(own.length > MOST_COLUMNS_OF_FIELDS ? pick((stem) => stem) : own),
  ];
}

/**
 * The yearly columns worth a first look, for a table: the model's own, then any other yield that the run had.
 * Without `years` the main columns come first, for experiments, which show the first few that vary.
 */
export function firstLookColumns(model: string, columns: readonly Column[], years?: readonly Year[]): Column[] {
  if (columns.some(({ field }) => field)) return ofFields(columns, years);
  const own = Object.keys(findModel(model).highlights);
  const { main, yields } = headlinesOf(columns);
  const names = years ? [...own, ...yields.filter((name) => years.some((year) => year[name]))] : [...main, ...own];
  return [...new Set(names)].flatMap((name) => columns.filter((column) => column.name === name));
}
