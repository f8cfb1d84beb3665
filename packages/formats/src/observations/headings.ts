import { andThen, type Column, type Message, suggestion } from "@parkland/coupler";
import { WEATHER_VARIABLES } from "@parkland/quantities";
import { clipped } from "../input-file.ts";
import { nameKey, type Table, type TableColumn } from "../table/index.ts";
import { splitHeading } from "../table/read-table.ts";
import { firstFew, quote } from "../wording.ts";
import { say } from "../words/en.ts";
import { columnsForHeadings, findColumn, type LabelsOf, unitAfter } from "./everyday-headings.ts";

export type Step = "daily" | "yearly";
export type ColumnsByStep = Readonly<Record<Step, readonly Column[]>>;

/** For a column of the run, the heading under which it was observed, or one for each replicate. A unit may follow in brackets. */
export type NamedColumns = Readonly<Record<string, string | readonly string[]>>;

/** Headings of the column that names each row's case. The first that occurs is taken. */
export const CASE_HEADINGS = ["case", "cas", "name", "nom", "treatment", "traitement", "site", "station"];
const LABELS = /^(days|rep|replicates?|repetitions?|plots?|parcelles?|placettes?|blocks?|blocs?|samples?|quadrats?)$/;

/** Each named column with one of its headings. */
export const namedPairs = (named: NamedColumns) =>
  Object.entries(named).flatMap(([column, headings]) =>
    [headings].flat().map((heading) => ({ column, ...splitHeading(heading) })),
  );

/** The column under a heading that the user gave. */
export function requireHeading(table: Table, heading: string): TableColumn {
  const found = table.columns.find(({ name }) => name === heading) ?? table.column(heading);
  if (found) return found;
  const headings = table.columns.map(({ name }) => name);
  throw table.errorAt(
    table.headingLine,
    say("unknown-heading", { heading: clipped(heading), suggestion: suggestion(heading, headings) }),
  );
}

function noSuchColumn(name: string, run: ColumnsByStep, step: Step): Message {
  const names = run[step].map((column) => column.name);
  const remedy = findColumn(run[step === "daily" ? "yearly" : "daily"], name)
    ? say("other-step", { step })
    : suggestion(name, names);
  return say("unknown-result", { heading: clipped(name), step, remedy });
}

function takenFor(file: string, { name, unit }: Column, written: TableColumn): Message {
  const isClear = written.unit || unit === "-" || unit === "1";
  return say(isClear ? "taken-for" : "taken-for.in-unit", {
    file,
    heading: clipped(written.heading),
    column: name,
    unit,
  });
}

interface Matching {
  readonly run: ColumnsByStep & { readonly labelsOf?: LabelsOf };
  readonly step: Step;
  readonly named: NamedColumns;
  /** Those of the named headings that the user did not name. */
  readonly guessed: readonly string[];
  /** Columns that serve another purpose. */
  readonly spoken: readonly TableColumn[];
  readonly isLenient: boolean;
}

/** Pairs the table's columns with the run's. What matches nothing is refused, or else told of in `notes` or `remarks`. */
export function matchHeadings(table: Table, { run, step, named, guessed, spoken, isLenient }: Matching) {
  const matched: { column: Column; written: TableColumn }[] = namedPairs(named).map(
    ({ column: wanted, name, unit }) => {
      const [column, written] = [findColumn(run[step], wanted), requireHeading(table, name)];
      if (!column) throw table.errorAt(table.headingLine, noSuchColumn(wanted, run, step));
      return { column, written: { ...written, unit: unit ?? written.unit ?? unitAfter(written.name) } };
    },
  );
  const hasNamed = matched.length > 0;
  const rest = table.columns.filter(
    ({ datePart, index }) => !datePart && !matched.some(({ written }) => written.index === index),
  );
  const guesses = matched.filter(({ written }) => guessed.includes(written.name));
  const free = rest.filter(({ index }) => !spoken.some((other) => other.index === index)).map(({ name }) => name);
  // Whoever names some columns has said what is to be compared.
  const meanings = columnsForHeadings(hasNamed ? [] : free, run[step], run.labelsOf);
  const [unmatched, passedOver]: string[][] = [[], []];
  for (const written of rest) {
    const column = findColumn(run[step], written.name);
    // A file that needs its columns named often holds the run's own weather too, which is no test of the model.
    const isForcing = hasNamed && WEATHER_VARIABLES.some((variable) => variable === column?.name);
    const meaning = meanings.get(written.name);
    if (meaning?.isGuess) {
      const guess = { column: meaning.column, written: { ...written, unit: written.unit ?? unitAfter(written.name) } };
      matched.push(guess);
      guesses.push(guess);
    } else if (column && !isForcing && !Object.hasOwn(named, column.name)) matched.push({ column, written });
    else if (spoken.some(({ index }) => index === written.index)) continue;
    else if (hasNamed || LABELS.test(nameKey(written.name))) passedOver.push(written.name);
    else unmatched.push(written.name);
  }
  const naming = say("name-the-column");
  if (unmatched.length > 0 && !(isLenient && matched.length > 0)) {
    const [first, ...rest] = unmatched;
    const others = rest.length > 0 ? say("unknown-result.others", { headings: firstFew(rest.map(quote)) }) : undefined;
    throw table.errorAt(table.headingLine, andThen(andThen(noSuchColumn(first, run, step), others), naming));
  }
  const notCompared = (names: readonly string[]) =>
    say("not-compared", { file: table.file, headings: firstFew(names.map(quote), 12) });
  return {
    matched,
    notes: [
      ...guesses.map(({ column, written }) => takenFor(table.file, column, written)),
      ...(unmatched.length > 0
        ? [
            say("not-compared.unknown", {
              columns: notCompared(unmatched),
              reason: noSuchColumn(unmatched[0], run, step),
              naming,
            }),
          ]
        : []),
    ],
    remarks: passedOver.length > 0 ? [notCompared(passedOver)] : [],
  };
}
