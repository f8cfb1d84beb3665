// What people write above their measurements, in English and French. The command and the workbench both go by this.
import type { Column } from "@parkland/coupler";
import { nameKey } from "../table/index.ts";

/** A column's label in every language. */
export type LabelsOf = (column: Column) => readonly string[];

const YIELD = "(rendements?|rdt|yields?)";
const yieldOf = (what: string) => `(${YIELD}(en|de|of)?)?(${what})${YIELD}?`;

/** Headings in lower case and run together, with the columns that each may stand for. */
const MEANINGS = (
  [
    [`(crop)?${YIELD}|${yieldOf("grains?")}`, "grainYield", "cropGrain"],
    [yieldOf("straw|stover|pailles?|tiges"), "strawYield"],
    [
      "(total|aboveground|shoot|standing|peak)?(biomass|drymatter)|(biomasse|phytomasse|matiereseche)(totale|aerienne|seche)?",
      ...["shootYield", "grassPeakShoot", "cropShoot", "grassShoot"],
    ],
    ["(grass|herbage|herbaceous)(biomass|yield)?|herbe|(biomasse|phytomasse)herbacee", "grassPeakShoot", "grassShoot"],
    ["lai|leafarea(index)?|(indice|surface)foliaire|indicedesurfacefoliaire", "cropLeafArea", "grassLeafArea"],
    ["rainfall|precipitations?|pluies?|pluviometrie", "rain"],
    ["ruissellement", "runoff"],
    ["etr|eta", "evapotranspiration"],
    ["poidsvif|bodyweight", "liveweight"],
    ["mortality|mortalite", "herdDeaths"],
    ["dbh|dhp", "stemDiameter"],
  ] as const
).map(([pattern, ...names]) => ({ pattern: new RegExp(`^(${pattern})$`), names: names as readonly string[] }));

const UNIT_AFTER_NAME =
  /[\s_]+(?:(?:en|in)[\s_])?(?:(kg|t|qx?|g)[\s_/.]*(?:(?:ms|dm)[\s_/]*)?(ha|m2|m²)(?:-1)?|([cm]m))$/i;

/** The unit that follows a name without brackets: "Rendement t/ha", "yield_kg_ha". */
export function unitAfter(heading: string): string | undefined {
  const [, mass, area, length] = UNIT_AFTER_NAME.exec(heading) ?? [];
  return mass ? `${mass}/${area}` : length;
}

/** The column that has this very name, or this English label. */
export const findColumn = (columns: readonly Column[], heading: string) =>
  columns.find(({ name }) => name === heading) ??
  columns.find(({ name }) => nameKey(name) === nameKey(heading)) ??
  columns.find(({ label }) => label.toLowerCase() === heading.toLowerCase());

/** Undefined unless just one of the columns fits. */
function likelyColumn(columns: readonly Column[], heading: string, labelsOf: LabelsOf): Column | undefined {
  const bare = heading.replace(UNIT_AFTER_NAME, "");
  const key = nameKey(bare);
  const labelled = columns.filter((column) => labelsOf(column).some((label) => nameKey(label) === key));
  const { names = [] } = MEANINGS.find(({ pattern }) => pattern.test(key)) ?? {};
  const fitting = labelled.length > 0 ? labelled : columns.filter(({ name }) => names.includes(name));
  return findColumn(columns, bare) ?? (fitting.length === 1 ? fitting[0] : undefined);
}

/**
 * The run's column that each heading stands for. A column's own name comes first. An everyday word is taken only
 * where it fits one column, which no other heading fits.
 */
export function columnsForHeadings(
  headings: readonly string[],
  columns: readonly Column[],
  labelsOf: LabelsOf = () => [],
): Map<string, { readonly column: Column; readonly isGuess: boolean }> {
  const found = headings.flatMap((heading) => {
    const named = findColumn(columns, heading);
    const column = named ?? likelyColumn(columns, heading, labelsOf);
    return column ? [[heading, { column, isGuess: !named }] as const] : [];
  });
  const isAlone = (column: Column) => found.filter(([, other]) => other.column === column).length === 1;
  return new Map(found.filter(([, { column, isGuess }]) => !isGuess || isAlone(column)));
}
