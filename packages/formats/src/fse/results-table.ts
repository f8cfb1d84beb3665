import { dateOf, parseDay } from "@parkland/coupler";
import type { RunEvent } from "@parkland/models";
import { printable } from "../input-file.ts";
import type { FseRun } from "./control.ts";

/** The first line of the table, by which one that Parkland wrote is known. */
export const RESULTS_MARK = "* Results of RECAFS, as reconstructed in Parkland";
const COLUMN_WIDTH = 13;
const DIGITS = 5;

/** Returns a function that gives the text that each event of a run adds to a table in the style of FSE's RES.DAT. */
export function resultsTable({ timer, changes }: FseRun, number: number): (event: RunEvent) => string {
  let widths: number[] = [];
  let [days, elapsed, sincePrint] = [0, 0, 0];
  let startTime: number | undefined;
  const row = (cells: readonly string[]) =>
    `${timer.hasTabs ? cells.join("\t") : cells.map((cell, i) => cell.padStart(widths[i])).join("")}\n`;
  // A tab in a comment would start a new cell in a spreadsheet; `printable` takes it out.
  const comment = (text: string) => `* ${printable(text)}`.trimEnd();

  return (event) => {
    if (event.type === "start") {
      days = event.days;
      const names = ["TIME", "YEAR", "DOY", ...event.dailyColumns.map(({ name }) => name)];
      widths = names.map((name) => Math.max(COLUMN_WIDTH, name.length + 2));
      const heading = [
        `Run ${number}: ${timer.meaning}, ${event.scenario.from} to ${event.scenario.to}`,
        ...changes,
        "",
        ...event.dailyColumns.map(({ name, unit, description }) => `${name}: ${description} (${unit})`),
      ];
      return `${number === 0 ? RESULTS_MARK : ""}\n${heading.map(comment).join("\n")}\n\n${row(names)}\n`;
    }
    if (event.type !== "day") return "";
    // When one year of weather is repeated, FSE's clock starts anew each year.
    if (timer.repeats && event.date.endsWith("-01-01")) sincePrint = 0;
    const isDue = sincePrint === 0 || elapsed === days - 1;
    sincePrint = timer.printEvery > 0 ? (sincePrint + 1) % timer.printEvery : 1;
    elapsed++;
    if (!isDue) return "";
    const { year, dayOfYear } = dateOf(parseDay(event.date) ?? 0);
    startTime ??= dayOfYear;
    const values = event.values.map((value) => (Number.isNaN(value) ? "-" : value.toPrecision(DIGITS).toUpperCase()));
    return row([String(startTime + elapsed - 1), String(year), String(dayOfYear), ...values]);
  };
}
