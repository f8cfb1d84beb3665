import { InputError } from "@parkland/coupler";
import type { Batch, Outcome, Runner } from "@parkland/experiments";
import { type ExperimentFlags, threadCount } from "../inputs/experiment-flags.ts";
import { tell } from "../outputs/progress.ts";
import { say } from "../words/en.ts";
import { digest } from "./digest.ts";
import type { Inputs } from "./inputs.ts";
import type { Executor } from "./job.ts";

async function startQueue(url: string): Promise<Executor> {
  const [{ connect }, { JobQueue }] = await Promise.all([import("./redis.ts"), import("./job-queue.ts")]);
  return new JobQueue(await connect(url, tell), tell);
}

/** Runs batches as jobs, on threads or through a queue. Threads start at once, a queue when there is something to run. */
export class JobRunner implements Runner {
  /** Of the experiment. With the cases' numbers it names each job. */
  fingerprint = "";
  private readonly inputs: Inputs;
  private readonly start: () => Promise<Executor>;
  private starting: Promise<Executor> | undefined;
  private executor: Executor | undefined;

  constructor(inputs: Inputs, { queue, workers }: ExperimentFlags) {
    if (queue !== undefined && workers !== undefined) throw new InputError(say("queue-with-workers"));
    const threads = threadCount(workers);
    this.inputs = inputs;
    this.start = async () =>
      queue === undefined ? new (await import("./thread-pool.ts")).ThreadPool(threads) : startQueue(queue);
    if (queue === undefined) this.starting = this.start();
    // A failure is reported when the first batch is run.
    this.starting?.catch(() => undefined);
  }

  get capacity(): number {
    return this.executor?.capacity ?? 1;
  }

  async run(batch: Batch): Promise<readonly Outcome[]> {
    this.starting ??= this.start();
    this.executor = await this.starting;
    return this.executor.run(this.inputs.jobOf(batch), `${this.fingerprint}-${digest(batch.ids.join())}`);
  }

  async close(): Promise<void> {
    await (await this.starting?.catch(() => undefined))?.close();
  }
}
