import { hostname } from "node:os";
import { InputError } from "@parkland/coupler";
import { Worker } from "bullmq";
import { threadCount, wholeNumber } from "../inputs/experiment-flags.ts";
import { printNotices } from "../outputs/notices.ts";
import { programDigest } from "../parallel/digest.ts";
import type { Reply } from "../parallel/job-queue.ts";
import { allowCode } from "../parallel/own-code.ts";
import { type Parcel, unpack } from "../parallel/parcel.ts";
import { connect, QUEUE_NAME } from "../parallel/redis.ts";
import { ThreadPool } from "../parallel/thread-pool.ts";
import { notice, say } from "../words/en.ts";

interface WorkerOptions {
  readonly queue: string;
  readonly workers?: string;
  readonly allowComponent?: readonly string[];
  readonly lease: string;
}

/** A job is given up once this many workers have died with it. */
const MOST_LOSSES = 10;
const RETRY_MS = 1000;

export async function workerCommand(options: WorkerOptions): Promise<void> {
  const threads = threadCount(options.workers);
  const leaseMs = 1000 * wholeNumber("--lease", options.lease, 1, 3600);
  const permit = allowCode(options.allowComponent ?? []);
  const program = programDigest();
  const { redis, address } = await connect(options.queue, console.error);
  const pool = new ThreadPool(threads);
  let finished = 0;

  async function answer(parcel: Parcel): Promise<Reply> {
    try {
      const job = unpack(program, parcel);
      const outcomes = await pool.run({
        ...job,
        cases: job.cases.map((one) => ({ ...one, code: permit(one.code) })),
      });
      finished += outcomes.length;
      return { outcomes };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const refusal = say("worker-refused", { host: hostname(), error }).message;
      console.error(refusal);
      return { refusal };
    }
  }

  // The runs are in threads, which leaves this one free to renew the leases.
  const worker = new Worker<Parcel, Reply>(QUEUE_NAME, ({ data }) => answer(data), {
    connection: redis,
    concurrency: threads,
    lockDuration: leaseMs,
    stalledInterval: leaseMs / 2,
    maxStalledCount: MOST_LOSSES,
    runRetryDelay: RETRY_MS,
  });
  worker.on("error", ({ message }) => {
    if (redis.status === "ready") printNotices([notice("queue-trouble", { reason: message })]);
  });
  await worker.waitUntilReady();
  console.error(`Taking jobs from ${address} on ${threads} ${threads === 1 ? "thread" : "threads"}. Ctrl-C stops.`);

  await new Promise<void>((resolve) => {
    const stop = () => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
  console.error("Finishing the jobs in hand. Ctrl-C again leaves them to other workers.");
  const isLost = redis.status !== "ready";
  await new Promise((resolve) => {
    redis.once("reconnecting", resolve);
    worker.close(isLost).then(resolve, resolve);
    if (isLost) resolve(undefined);
  });
  await pool.close();
  redis.disconnect();
  console.error(`Ran ${finished} cases.`);
  // The queue's own connection may go on calling a server that is gone.
  setTimeout(() => process.exit(), RETRY_MS).unref();
}
