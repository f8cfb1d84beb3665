import { type Message, parameter } from "@parkland/coupler";
import { say } from "./words/en.ts";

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
  refuse: (name: Name, problem: Message) => never,
): void {
  if (values.length !== MONTHS) refuse(name, say("one-per-month", { values: values.length }));
}
