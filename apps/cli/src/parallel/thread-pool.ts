import { SimulationError } from "@parkland/coupler";
import { failure, type Outcome } from "@parkland/experiments";
import { Piscina } from "piscina";
import { say } from "../words/en.ts";
import { THREAD_FILE } from "./digest.ts";
import type { Executor, Job } from "./job.ts";

/** Under these limits V8 collects garbage sooner than under its own. Node's --max-old-space-size overrides the first. */
const HEAP = { maxOldGenerationSizeMb: 2000, maxYoungGenerationSizeMb: 24 };

const reasonOf = (error: unknown) => (error instanceof Error ? error : String(error));

export class ThreadPool implements Executor {
  /** A job waits behind each that runs, so that no thread is ever idle. */
  readonly capacity: number;
  private readonly pool: Piscina<Job, Outcome[]>;
  private isClosed = false;
  /** Why no thread could be started. Piscina then tries no more, and jobs would wait for ever. */
  private broken: SimulationError | undefined;
  private lastError: unknown = "it ended at once";

  constructor(threads: number) {
    this.capacity = 2 * threads;
    // Threads stay for good: a new one has to compile the model all over again.
    this.pool = new Piscina({
      filename: THREAD_FILE.href,
      minThreads: threads,
      maxThreads: threads,
      recordTiming: false,
      resourceLimits: HEAP,
    });
    // A thread that dies between jobs is replaced, and has lost nothing.
    this.pool.on("error", (error) => {
      this.lastError = error;
    });
    // Piscina starts the replacement straight after this event, if it starts one at all.
    this.pool.on("workerDestroy", () => setImmediate(() => this.pool.threads.length === 0 && this.giveUp()));
  }

  /** A fault of the installation is no fault of a case, and must not be recorded as one. */
  private giveUp(): void {
    if (this.isClosed) return;
    this.broken = new SimulationError(say("no-thread", { reason: reasonOf(this.lastError) }));
    void this.close();
  }

  /** If a thread dies, as when it runs out of memory, the job's cases are run singly to find the one at fault. */
  async run(job: Job): Promise<Outcome[]> {
    try {
      if (this.broken) throw this.broken;
      // The pool's record of a finished job lingers until a full collection, so the outcomes are taken out of it.
      return (await this.pool.run(job)).splice(0);
    } catch (error) {
      this.lastError = error;
      // The cases are at fault only if a job without any gets through.
      if (!this.isClosed) await this.pool.run({ ...job, cases: [] }).catch(() => this.giveUp());
      if (this.isClosed) throw this.broken ?? error;
      if (job.cases.length === 1)
        return [failure(new SimulationError(say("thread-ended", { reason: reasonOf(error) })))];
      const outcomes: Outcome[] = [];
      for (const one of job.cases) outcomes.push(...(await this.run({ ...job, cases: [one] })));
      return outcomes;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.pool.destroy();
  }
}
