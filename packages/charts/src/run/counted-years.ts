// The years that figures, tables and charts rest on.
import type { Column } from "@parkland/coupler";
import { isWholeYear, type Summary, type Year } from "@parkland/models";

interface Run {
  readonly start: { readonly yearlyColumns: readonly Column[] };
  readonly summary: Summary;
}

/** The run's years. One that it covers in part has no harvest yet if it has reaped none, which is not a harvest of 0. */
export function shownYears({ start, summary: { years, yearStart } }: Run): readonly Year[] {
  const harvested = start.yearlyColumns.filter(({ reapedBy }) => reapedBy);
  return years.map((year) => {
    if (isWholeYear(year, yearStart)) return year;
    const unreaped = harvested.filter(
      ({ name, field, reapedBy }) => !year[name] && !year[`${reapedBy}${field ? `.${field}` : ""}`],
    );
    return { ...year, ...Object.fromEntries(unreaped.map(({ name }) => [name, Number.NaN])) };
  });
}

/** Those that have a value in a column. Years that the run covers in part count only if there are no others. */
export function countedYears(run: Run, column: string): readonly Year[] {
  const known = shownYears(run).filter((year) => Number.isFinite(year[column]));
  const whole = known.filter((year) => isWholeYear(year, run.summary.yearStart));
  return whole.length > 0 ? whole : known;
}

/** Over the counted years; NaN if there are none. */
export function meanOf(run: Run, column: string): number {
  const years = countedYears(run, column);
  return years.reduce((sum, year) => sum + year[column], 0) / years.length;
}
