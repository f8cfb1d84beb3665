// Runs the scenario whenever it changes.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Subscription } from "rxjs";
import { ask } from "../engine/client.ts";
import type { Job, Problem, Reply, WeatherFacts } from "../engine/messages.ts";
import { weatherFiles } from "./files.ts";
import { type Finished, finished } from "./finished.ts";
import { scenario } from "./scenario.ts";
import { screen } from "./view.ts";
import { hasOwnWeather } from "./weather-source.ts";

/** A run this young may finish before the next begins, so that charts keep moving under a slider. */
const GRACE_MS = 300;

export { type Finished, finished };

export const job = computed<Job>(() => ({ scenario: scenario.value, files: weatherFiles.value }));

export const pinned = signal<Finished | undefined>(undefined);
export const problem = signal<Problem | undefined>(undefined);
export const weatherFacts = signal<WeatherFacts | undefined>(undefined);
/** The share done of the run under way. */
export const progress = signal<number | undefined>(undefined);

/** Whether the results on show are those of the settings on show. */
export const isCurrent = computed(() => finished.value?.job === job.value);

/** The first steps show no results, but they do say what is wrong with the user's own weather. */
export const isWanted = computed(() => ["answer", "expert"].includes(screen.value) || hasOwnWeather(scenario.value));

let running: { readonly job: Job; readonly since: number; readonly subscription: Subscription } | undefined;
let graceTimer: number | undefined;
/** A fault stays on show until the next run gets past it, but it does not follow the user to another screen. */
let problemsScreen = screen.value;

export function cancel(): void {
  clearTimeout(graceTimer);
  running?.subscription.unsubscribe();
  running = undefined;
  progress.value = undefined;
}

export function runNow(): void {
  cancel();
  const started = job.value;
  let facts: WeatherFacts | undefined;
  const next = (reply: Reply) =>
    batch(() => {
      if (reply.type === "weather") facts = reply.facts;
      weatherFacts.value = facts;
      if (reply.type === "progress") progress.value = reply.share;
      if (reply.type === "results") finished.value = { job: started, results: reply.results };
      if (reply.type === "problem") problem.value = reply.problem;
      else if (reply.type !== "weather") problem.value = undefined;
    });
  const complete = () => (job.value === started ? cancel() : runNow());
  progress.value = 0;
  if (problemsScreen !== screen.value) problem.value = undefined;
  problemsScreen = screen.value;
  running = {
    job: started,
    since: Date.now(),
    subscription: ask({ type: "run", ...started }).subscribe({ next, complete }),
  };
}

export function startRunning(): void {
  effect(() => {
    if (!isWanted.value) return cancel();
    if (job.value === (running ?? finished.peek())?.job) return;
    const grace = running ? running.since + GRACE_MS - Date.now() : 0;
    clearTimeout(graceTimer);
    if (grace > 0) graceTimer = setTimeout(runNow, grace);
    else untracked(runNow);
  });
}
