import { dailyCsvHeading, dailyCsvRow, ResultRecorder } from "@parkland/charts";
import { InputError } from "@parkland/coupler";
import { evaluateBatch } from "@parkland/experiments";
import { entriesOf, type RunEvent, run } from "@parkland/models";
import { catchError, concat, defer, filter, map, type Observable, of, switchMap } from "rxjs";
import { say } from "../words/messages.ts";
import { problemOf, type Reply, type Request } from "./messages.ts";
import { recordsOf } from "./records.ts";
import { swapObstacles } from "./swaps.ts";

/** How many years at the end of a run can be looked at day by day. */
const RECENT_YEARS = 100;
const PROGRESS_EVERY_MS = 100;
const CSV_ROWS_PER_PART = 5000;

/** Takes a run's events, and replies to the last. */
type Gatherer = (event: RunEvent) => Reply | undefined;

function gatherResults(): Gatherer {
  let recorder: ResultRecorder | undefined;
  return (event) => {
    if (event.type === "start") recorder = new ResultRecorder(event, RECENT_YEARS);
    recorder?.add(event);
    return event.type === "end" && recorder ? { type: "results", results: recorder.finish(event.summary) } : undefined;
  };
}

/** Rows move into blobs as they come, which a browser may keep on disk. */
function gatherDailyCsv(): Gatherer {
  const parts: Blob[] = [];
  const rows: string[] = [];
  return (event) => {
    if (event.type === "start") rows.push(dailyCsvHeading(event));
    if (event.type === "day") rows.push(dailyCsvRow(event.date, event.values));
    if (rows.length >= CSV_ROWS_PER_PART || event.type === "end") parts.push(new Blob([rows.splice(0).join("")]));
    return event.type === "end" ? { type: "file", blob: new Blob(parts, { type: "text/csv" }) } : undefined;
  };
}

function withProgress(gather: Gatherer): Gatherer {
  let due = Date.now() + PROGRESS_EVERY_MS;
  return (event) => {
    const reply = gather(event);
    if (event.type !== "year" || Date.now() < due) return reply;
    due = Date.now() + PROGRESS_EVERY_MS;
    return { type: "progress", share: event.progress };
  };
}

/** The replies to a request. Unsubscribing cancels the work. */
export function answer(request: Request): Observable<Reply> {
  if (request.type === "batch")
    return defer(() => of<Reply>({ type: "outcomes", outcomes: evaluateBatch(request.batch) }));
  const { scenario } = request;
  if (request.type === "swaps") {
    return defer(() => recordsOf(request).catch(() => undefined)).pipe(
      map((records): Reply => ({ type: "swaps", obstacles: swapObstacles(scenario, request.slot, records?.series) })),
    );
  }
  return defer(() => recordsOf(request)).pipe(
    switchMap((records) => {
      const [weather] = entriesOf(scenario, "weather");
      if (weather?.use === "records" && !records) {
        const files = [weather.settings.files ?? []].flat().map(String);
        throw new InputError(say("awaits-files", { files, count: files.length }));
      }
      if (request.type === "series") return of<Reply>({ type: "series", series: records?.series });
      const replies = run(scenario, { weather: records?.series, daily: true }).pipe(
        map(withProgress(request.type === "run" ? gatherResults() : gatherDailyCsv())),
        filter((reply) => reply !== undefined),
      );
      return concat(of<Reply>({ type: "weather", facts: records?.facts }), replies);
    }),
    catchError((error) => of<Reply>({ type: "problem", problem: problemOf(error) })),
  );
}
