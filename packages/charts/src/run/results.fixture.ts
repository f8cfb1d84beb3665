import { run } from "@parkland/models";
import { lastValueFrom, toArray } from "rxjs";
import { ResultRecorder } from "./results.ts";

/** A run's events, and what the recorder makes of them. */
export async function record(scenario, recentYears = 2, options = {}) {
  const events = await lastValueFrom(run(scenario, { ...options, daily: true }).pipe(toArray()));
  const recorder = new ResultRecorder(events[0], recentYears);
  for (const event of events) recorder.add(event);
  return { events, results: recorder.finish(events.at(-1).summary) };
}
