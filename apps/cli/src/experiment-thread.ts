import { evaluate, type Outcome } from "@parkland/experiments";
import type { Job } from "./parallel/job.ts";
import { loadOwnCode } from "./parallel/own-code.ts";

/** What each thread of the pool runs. */
export default async function runJob({ request, cases, weather }: Job): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const { scenario, weather: key = "", code } of cases)
    outcomes.push(evaluate(scenario, { weather: weather[key], components: await loadOwnCode(code) }, request));
  return outcomes;
}
