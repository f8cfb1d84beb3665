import { parameter } from "@parkland/coupler";

const MONTHS = 12;

export const monthlyPanEvaporation = parameter.list({
  value: [110, 114, 130, 124, 116, 80, 82, 80, 82, 110, 116, 110],
  unit: "mm/month",
  range: [0, 1000],
  symbol: "AMEpan",
  from: "printed",
  description: "Pan evaporation from January to December",
  note: "Taï, Côte d'Ivoire (Noij et al. 1993, Table III.2)",
});

/** Refuses a list that does not hold one value per month. */
export function requireMonths<Name extends string>(
  name: Name,
  values: readonly number[],
  refuse: (name: Name, problem: string) => never,
): void {
  if (values.length !== MONTHS) refuse(name, `has ${values.length} values. Give ${MONTHS}, from January to December.`);
}
