// A run's results as plain rows, for the writers of CSV files and workbooks.
import { type Column, formatDay } from "@parkland/coupler";
import { columnsOfYears, daysOfYear } from "@parkland/models";
import { ENGLISH, type Words } from "../words/words.ts";
import { answerOf } from "./answer.ts";
import { runLine, weatherNotes } from "./describe.ts";
import { lastWholeYear, partYearsNote, type RunResults } from "./results.ts";
import { daysOf } from "./series.ts";

/** The days are kept in single precision. */
const DAILY_DIGITS = 6;

const ABSENT = { label: "Not simulated", unit: "-", description: "No component gives it in this run, so it is 0" };

/** A run has the standard yearly fields even where no component gives them. @param absent What then stands for one. */
function yearlyColumnsOf({ start, summary }: RunResults, absent?: typeof ABSENT): Column[] {
  const own: Column[] = [
    { name: "year", label: "Year", unit: "-", description: "The calendar year in which the row starts" },
    { name: "days", label: "Days", unit: "d", description: "Days of the year that the run covers" },
  ];
  return columnsOfYears(summary.years).flatMap(
    (name) =>
      [...own, ...start.yearlyColumns].find((column) => column.name === name) ?? (absent ? { name, ...absent } : []),
  );
}

/** What each column of yearly.csv and daily.csv holds, under a row of headings that programs can rely on. */
export function columnRows(run: RunResults, words: Words = ENGLISH): string[][] {
  const { t } = words;
  const bases = { sum: t("total"), mean: t("mean"), max: t("peak"), end: t("last day") };
  const rowIn = (file: string) => (column: Column) => [
    file,
    column.name,
    words.label(column),
    words.unit(column.unit),
    column.basis ? bases[column.basis] : "",
    words.find(column.description) ?? column.description,
  ];
  const date = { name: "date", label: "Date", unit: "-", description: "YYYY-MM-DD" };
  return [
    ["file", "column", "label", "unit", "ofTheYear", "meaning"],
    ...yearlyColumnsOf(run, ABSENT).map(rowIn("yearly.csv")),
    ...[date, ...run.start.dailyColumns].map(rowIn("daily.csv")),
  ];
}

/** The sheets of a workbook: every year, the days of the last whole year, the columns, and what was run. */
export function resultSheets(run: RunResults, words: Words = ENGLISH) {
  const { t } = words;
  const { summary, start } = run;
  const yearly = yearlyColumnsOf(run);
  const year = lastWholeYear(run);
  const { edges, columns } = daysOf(run.recent, daysOfYear(year, summary.yearStart));
  const days = edges.slice(0, -1).map((day, i) => {
    const text = formatDay(day);
    // A spreadsheet's dates run from 1900 to 9999.
    const date = /^(19(?!00)|[2-9]\d)\d\d-/.test(text) ? new Date(text) : text;
    return [date, ...start.dailyColumns.map(({ name }) => Number(columns[name][i].toPrecision(DAILY_DIGITS)))];
  });
  const about = [
    runLine(run, words),
    answerOf(run, words),
    partYearsNote(summary, words),
    t("Values are means over the field, and masses of plants are dry matter. daily.csv holds every day of the run."),
    ...summary.notices.map((notice) =>
      t("{label}: {value}", { label: words.name(notice.level), value: words.notice(notice) }),
    ),
    ...weatherNotes(summary).map((note) => words.say(note)),
  ];
  return [
    {
      name: t("Years"),
      headingRows: 1,
      widths: [8, 8, 18],
      rows: [yearly.map(words.labelWithUnit), ...summary.years.map((row) => yearly.map(({ name }) => row[name]))],
    },
    {
      name: t("Days of {year}", { year: String(year) }),
      headingRows: 1,
      widths: [12, 18],
      rows: [[t("Date"), ...start.dailyColumns.map(words.labelWithUnit)], ...days],
    },
    { name: t("Columns"), headingRows: 1, widths: [12, 30, 45, 12, 12, 80], rows: columnRows(run, words) },
    { name: t("The run"), headingRows: 0, widths: [160], rows: about.filter(Boolean).map((line) => [line]) },
  ];
}
