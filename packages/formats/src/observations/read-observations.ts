import {
  type Column,
  formatDay,
  InputError,
  type Message,
  type Period,
  suggestion,
  yearAround,
} from "@parkland/coupler";
import { clipped, type InputFile } from "../input-file.ts";
import { refuseJson } from "../json-text.ts";
import { nameKey, readTable, type Table, type TableColumn, type TableRow } from "../table/index.ts";
import { firstFew, joined, noted, quote } from "../wording.ts";
import { say } from "../words/en.ts";
import { parseCondition, testOf } from "./conditions.ts";
import { columnsForHeadings, findColumn, type LabelsOf } from "./everyday-headings.ts";
import {
  CASE_HEADINGS,
  type ColumnsByStep,
  matchHeadings,
  type NamedColumns,
  namedPairs,
  type Step,
} from "./headings.ts";
import { factorTo, rangeOf } from "./scales.ts";

/** One measured value, in the unit of its column. */
export interface Observed {
  readonly column: string;
  readonly value: number;
  /** A day number, or a year. */
  readonly when: number;
  /** The year of results that it belongs to. */
  readonly year: number;
  readonly line: number;
  /** Its place among the cases; 0 without them. */
  readonly case: number;
}

export interface Observations {
  readonly file: string;
  readonly step: Step;
  /** The run's columns that have a value in the file. */
  readonly columns: readonly Column[];
  readonly list: readonly Observed[];
  /** What was left out or assumed, and may surprise. */
  readonly notes: readonly string[];
  readonly codedNotes?: readonly Message[];
  /** What was left out as asked. */
  readonly remarks: readonly string[];
  readonly codedRemarks?: readonly Message[];
}

export interface ObservationOptions {
  /** The headings of observations that are not named like the run's columns: `{ evapotranspiration: "et_obs" }`. */
  readonly columns?: NamedColumns;
  /** Those of these headings that `columnsForHeadings` guessed. A note says what each was taken for. */
  readonly guessed?: readonly string[];
  /** Conditions that a row must meet, such as `quality>=0.8`. */
  readonly where?: readonly string[];
  /** Years at the start of the run whose observations are left out. */
  readonly skipYears?: number;
}

/** The period and the columns of the run that was observed, as `preview` gives them. */
interface ObservedRun extends Period, ColumnsByStep {
  /** Lets a heading be a column's label in any language. */
  readonly labelsOf?: LabelsOf;
  /** Several runs, which the table tells apart by name. */
  readonly cases?: readonly (Period & { readonly name: string })[];
}

const MISSING_CODE = /^-99+([.,]9*0*)?$/;

function valuesOf(table: Table, written: TableColumn, column: Column): Float64Array {
  const factor = factorTo(column, written.unit);
  if (factor === undefined)
    throw table.errorAt(
      table.headingLine,
      say("unknown-unit.observed", { column: column.name, unit: column.unit, written: clipped(written.unit ?? "") }),
    );
  const coded = table.rows.find(({ cells }) => MISSING_CODE.test(cells[written.index]));
  if (coded)
    throw table.errorAt(coded.line, say("missing-code", { column: column.name, cell: coded.cells[written.index] }));
  const [min, max] = rangeOf(column);
  const values = table.numbers(written, { range: [min / factor, max / factor], unit: written.unit ?? column.unit });
  return values.map((value) => value * factor);
}

function yearsOf(table: Table): { table: Table; days: Float64Array } {
  const column = table.columns.find(({ datePart }) => datePart === "year");
  if (!column) throw table.errorAt(table.headingLine, say("no-date-or-year"));
  const days = Float64Array.from(table.rows, ({ cells, line }) => {
    if (/^\d{1,5}$/.test(cells[column.index])) return Number(cells[column.index]);
    throw table.errorAt(line, say("not-a-year", { cell: clipped(cells[column.index]) }));
  });
  return { table, days };
}

/** The column that names the cases, and the place of a row's case. */
function casesIn(table: Table, { cases }: ObservedRun) {
  const candidates = CASE_HEADINGS.flatMap((heading) => table.column(heading) ?? []);
  if (!cases) return { candidates, caseOf: () => 0 };
  const names = cases.map(({ name }) => name);
  const placeIn = ({ index }: TableColumn, { cells }: TableRow) =>
    names.includes(cells[index]) ? names.indexOf(cells[index]) : names.map(nameKey).indexOf(nameKey(cells[index]));
  const column = candidates.find((one) => table.rows.some((row) => placeIn(one, row) >= 0)) ?? candidates[0];
  if (!column) throw table.errorAt(table.headingLine, say("no-case-column", { names: firstFew(names) }));
  const caseOf = (row: TableRow) => {
    const [place, name] = [placeIn(column, row), row.cells[column.index]];
    if (place >= 0) return place;
    throw table.errorAt(row.line, say("unknown-case", { name: clipped(name), suggestion: suggestion(name, names) }));
  };
  return { candidates, caseOf };
}

/**
 * Reads dates with daily columns, or years with yearly ones, and checks them against the run.
 * @param isLenient Leaves out, with a note, unknown columns and rows outside the run, as long as something remains.
 */
export async function readObservations(
  file: InputFile,
  run: ObservedRun,
  { columns: named = {}, guessed = [], where = [], skipYears = 0 }: ObservationOptions = {},
  isLenient = false,
): Promise<Observations> {
  refuseJson(file, say("table-of.observations"));
  const conditions = where.map(parseCondition);
  const wanted = [...namedPairs(named).map(({ name }) => name), ...conditions.map(({ heading }) => heading)];
  const knows = (heading: string) =>
    wanted.includes(heading) ||
    [run.daily, run.yearly].some((columns) => columnsForHeadings([heading], columns).size > 0);
  const whole = await readTable(file, { knows, example: `date,${run.daily[0]?.name}` });
  const step = whole.columns.some(({ datePart }) => datePart && datePart !== "year") ? "daily" : "yearly";
  const { table: dated, days } = step === "daily" ? whole.dated() : yearsOf(whole);
  const tests = conditions.map((condition) => testOf(dated, condition));
  const timeOf = new Map(dated.rows.map((row, i) => [row, days[i]]));
  const table = dated.only((row) => tests.every((test) => test(row)));
  const filter = joined(where.map(quote), "and");
  if (table.rows.length === 0) throw new InputError(say("no-row-meets", { file: table.file, filter }));

  const { candidates, caseOf } = casesIn(table, run);
  const spoken = [...candidates, ...conditions.flatMap(({ heading }) => table.column(heading) ?? [])];
  const { matched, notes, remarks } = matchHeadings(table, { run, step, named, guessed, spoken, isLenient });
  const measured = matched.map(({ column, written }) => ({ column, values: valuesOf(table, written, column) }));
  const mixed = candidates.find(({ index }) => new Set(table.rows.map(({ cells }) => cells[index])).size > 1);
  if (mixed && !run.cases) notes.push(say("cases-mixed", { file: table.file, heading: clipped(mixed.name) }));

  const outside: { line: number; problem: Message }[] = [];
  let skipped = 0;
  const list = table.rows.flatMap((row, i): Observed[] => {
    const [{ line }, when, place] = [row, timeOf.get(row) as number, caseOf(row)];
    const { first, last, yearStart } = run.cases?.[place] ?? run;
    const yearOf = (day: number) => yearAround(day, yearStart).year;
    const year = step === "daily" ? yearOf(when) : when;
    const found = measured.flatMap(({ column, values }) =>
      Number.isNaN(values[i]) ? [] : [{ column: column.name, value: values[i], when, year, line, case: place }],
    );
    if (found.length === 0) return [];
    if (step === "daily" ? when < first || when > last : when < yearOf(first) || when > yearOf(last)) {
      const problem = say("outside-run.row", {
        step,
        when: step === "daily" ? formatDay(when) : when,
        from: formatDay(first),
        to: formatDay(last),
      });
      outside.push({ line, problem });
    } else if (year < yearOf(first) + skipYears) skipped++;
    else return found;
    return [];
  });
  if (outside.length > 0) {
    const [{ line, problem }] = outside;
    if (!isLenient || list.length === 0) throw table.errorAt(line, say("outside-run", { problem }));
    notes.push(say("not-compared.outside", { file: table.file, rows: outside.length, line, problem }));
  }
  if (list.length === 0) {
    const { file } = table;
    throw new InputError(
      skipped > 0
        ? say("no-observations.skipped", { file })
        : say("no-observations", { file, example: run[step][0].name }),
    );
  }
  const seen = new Set(list.map(({ column }) => column));
  const empty = measured.flatMap(({ column: { name } }) => (seen.has(name) ? [] : name));
  if (empty.length > 0)
    notes.push(
      say("not-compared.empty", {
        file: table.file,
        columns: firstFew(empty.map((column) => say("result", { column }))),
      }),
    );
  if (where.length > 0)
    remarks.push(say("rows-meeting", { file: table.file, count: table.rows.length, total: dated.rows.length, filter }));
  if (skipped > 0) remarks.push(say("rows-skipped", { file: table.file, count: skipped }));
  const columns = [...seen].flatMap((name) => findColumn(run[step], name) ?? []);
  return {
    file: table.file,
    step,
    columns,
    list,
    ...noted([...table.codedNotes, ...notes]),
    remarks: noted(remarks).notes,
    codedRemarks: remarks,
  };
}
