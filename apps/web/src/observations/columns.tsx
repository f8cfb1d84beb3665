import type { Column } from "@parkland/coupler";
import { columnsForHeadings } from "@parkland/formats";
import { Section } from "../settings/section.tsx";
import type { Finished } from "../state/run.ts";
import { labelsOf, language, t, words } from "../words/index.ts";
import { type Observed, observed } from "./observed.ts";

const columnsOf = ({ step }: Observed, { results: { start } }: Finished): readonly Column[] =>
  step === "daily" ? start.dailyColumns : start.yearlyColumns;

const meaningsOf = (table: Observed, run: Finished) =>
  columnsForHeadings(table.headings, columnsOf(table, run), labelsOf);

/** For each heading, the column that the user chose, or else the one that it stands for; "" for none. */
function choicesOf(table: Observed, run: Finished): string[] {
  const meanings = meaningsOf(table, run);
  return table.headings.map((heading) => table.chosen.get(heading) ?? meanings.get(heading)?.column.name ?? "");
}

/** The file with the headings of each column that it holds. Several headings for one column are replicates. */
export function designOf(table: Observed, run: Finished) {
  const columns: Record<string, string[]> = {};
  for (const [i, name] of choicesOf(table, run).entries())
    if (name) columns[name] = [...(columns[name] ?? []), table.headings[i]];
  const guessed = [...meaningsOf(table, run)].flatMap(([heading, { isGuess }]) =>
    isGuess && !table.chosen.has(heading) ? heading : [],
  );
  return { observed: table.file, columns, guessed };
}

export type Design = ReturnType<typeof designOf>;

/** Lets the user say what each heading of the file stands for. */
export function ColumnChoices({
  table,
  run,
  isNeeded,
}: {
  readonly table: Observed;
  readonly run: Finished;
  readonly isNeeded: boolean;
}) {
  const options = columnsOf(table, run)
    .map((column) => [column.name, words.value.labelWithUnit(column)])
    .sort(([, a], [, b]) => a.localeCompare(b, language.value));
  const choices = choicesOf(table, run);
  const unused = choices.filter((name) => !name).length;
  const choose = (heading: string, name: string) => {
    observed.value = { ...table, chosen: new Map(table.chosen).set(heading, name) };
  };
  return (
    <div class="card folded">
      <Section
        title={t("observed.columns")}
        count={unused > 0 && t("observed.unused", { count: unused })}
        demandsAttention={isNeeded}
      >
        <p class="hint">{t("observed.columns.hint")}</p>
        {table.headings.map((heading, i) => (
          <div key={heading} class="field">
            <label class="name" for={`heading-${i}`}>
              {heading}
            </label>
            <select
              id={`heading-${i}`}
              value={choices[i]}
              onChange={(event) => choose(heading, event.currentTarget.value)}
            >
              <option value="">{t("observed.leftOut")}</option>
              {options.map(([name, label]) => (
                <option key={name} value={name}>
                  {label}
                </option>
              ))}
            </select>
          </div>
        ))}
      </Section>
    </div>
  );
}
