import { dateOf, formatDay, InputError, parseDay, suggest } from "@parkland/coupler";
import { expandRange, type Observation, type Preview } from "@parkland/experiments";
import { listed } from "./flags.ts";
import { readTable } from "./tables.ts";

export interface DatedObservation extends Observation {
  /** A day number, or a year. */
  readonly when: number;
  readonly year: number;
  readonly unit: string;
}

export interface Observations {
  readonly step: "daily" | "yearly";
  readonly list: readonly DatedObservation[];
}

const MISSING = /^(|na|n\/a|nan|-)$/i;
const MISSING_CODE = /^-99+(\.9*0*)?$/;

function parseYears(texts: readonly string[] | undefined): Set<number> {
  return new Set(
    listed(texts).flatMap((item) => {
      const years = expandRange(item) ?? [Number(item)];
      if (years.every(Number.isInteger)) return years;
      throw new InputError(`--hold-out takes years, such as 2004,2008:2010, but has "${item}".`);
    }),
  );
}

/** Reads a `date` column with daily columns, or a `year` column with yearly ones, and checks them against the run. */
export function readObservations(file: string, run: Preview, holdOut: readonly string[] | undefined): Observations {
  const table = readTable(file);
  const refuse = (line: number, problem: string) => table.locate(line, new InputError(problem));
  const headings = table.headings.map((heading) => (/^(date|year)$/i.test(heading) ? heading.toLowerCase() : heading));
  const step = headings.includes("date") ? "daily" : "yearly";
  const timeColumn = headings.indexOf(step === "daily" ? "date" : "year");
  if (timeColumn < 0) throw refuse(table.headingLine, 'there must be a column "date" (YYYY-MM-DD) or "year".');

  const names = run[step].map(({ name }) => name);
  const columns = headings.flatMap((name, index) => {
    if (index === timeColumn || name === "year" || name === "days") return [];
    const unit = run[step][names.indexOf(name)]?.unit;
    if (unit !== undefined) return [{ name, index, unit }];
    const isOfOtherStep = run[step === "daily" ? "yearly" : "daily"].some((column) => column.name === name);
    const remedy = isOfOtherStep
      ? `It goes with a "${step === "daily" ? "year" : "date"}" column.`
      : suggest(name, names);
    throw refuse(table.headingLine, `"${name}" is not a ${step} column of this run. ${remedy}`);
  });

  const [first, last] = [run.first, run.last].map((day) => (step === "daily" ? day : dateOf(day).year));
  const heldOut = parseYears(holdOut);
  const list = table.rows.flatMap(({ cells, line }) => {
    const time = cells[timeColumn];
    const when = step === "daily" ? parseDay(time) : /^\d{1,5}$/.test(time) ? Number(time) : undefined;
    if (when === undefined)
      throw refuse(line, `"${time}" is not a ${step === "daily" ? "date written YYYY-MM-DD" : "year"}.`);
    if (when < first || when > last) {
      const period = `${formatDay(run.first)} to ${formatDay(run.last)}`;
      throw refuse(line, `${time} lies outside the run, ${period}. Change --from and --to, or remove the row.`);
    }
    const year = step === "daily" ? dateOf(when).year : when;
    return columns.flatMap(({ name, index, unit }) => {
      if (MISSING.test(cells[index])) return [];
      const value = table.number(cells[index]);
      if (value === undefined || MISSING_CODE.test(String(value)))
        throw refuse(line, `${name} is "${cells[index]}". Write a number, or leave a missing value blank.`);
      return [{ column: name, unit, when, year, value, heldOut: heldOut.has(year) }];
    });
  });
  if (list.length === 0) throw new InputError(`${file} holds no observations. Add a column such as ${names[0]}.`);
  if (heldOut.size > 0 && !list.some((observation) => observation.heldOut))
    throw new InputError(`${file} has no observation in the years of --hold-out. Choose years that it covers.`);
  return { step, list };
}
