// Experiments are steered from the page, and their cases run on the main worker and, with cores to spare, on more.
import { InputError, SimulationError } from "@parkland/coupler";
import type { Batch, ExperimentOptions, Outcome, Runner } from "@parkland/experiments";
import { defer, finalize, firstValueFrom, type Observable, type ObservableInput, switchMap } from "rxjs";
import { ask, mainWorker, startWorker } from "./client.ts";
import type { Job } from "./messages.ts";

/** Each holds its own copy of the engine, which a phone must have room for. */
const MOST_WORKERS = 6;

class Pool implements Runner {
  readonly capacity = Math.min(MOST_WORKERS, Math.max(1, navigator.hardwareConcurrency - 1));
  private readonly started: Worker[] = [];
  private readonly idle = [mainWorker];

  async run(batch: Batch): Promise<readonly Outcome[]> {
    if (this.idle.length === 0) this.idle.push(this.started[this.started.push(startWorker()) - 1]);
    const worker = this.idle.pop() as Worker;
    const reply = await firstValueFrom(ask({ type: "batch", batch }, worker));
    this.idle.push(worker);
    if (reply.type === "outcomes") return reply.outcomes;
    throw reply.type === "problem" ? new SimulationError(reply.problem) : new Error(reply.type);
  }

  /** A case cannot be interrupted, so its worker is ended. The main one ends its batch, which is about one run long. */
  close(): void {
    for (const worker of this.started) worker.terminate();
  }
}

/** Does work that takes a runner, with the job's weather records. Unsubscribing ends it at once. */
export function onWorkers<Value>(
  job: Job,
  work: (options: Pick<ExperimentOptions, "resources" | "runner">) => ObservableInput<Value>,
): Observable<Value> {
  return ask({ type: "series", ...job }).pipe(
    switchMap((reply) => {
      if (reply.type === "problem") throw new InputError(reply.problem);
      const weather = reply.type === "series" ? reply.series : undefined;
      const runner = new Pool();
      return defer(() => work({ resources: { weather }, runner })).pipe(finalize(() => runner.close()));
    }),
  );
}
