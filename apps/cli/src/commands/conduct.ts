import type { ExperimentEvent, ExperimentOptions, ExperimentResults } from "@parkland/experiments";
import { defer, type Observable } from "rxjs";
import { type ExperimentFlags, parseShard } from "../inputs/experiment-flags.ts";
import { printNotices } from "../outputs/notices.ts";
import { Progress } from "../outputs/progress.ts";
import { openRecords, publish, recordFolder } from "../outputs/records.ts";
import type { Inputs } from "../parallel/inputs.ts";
import { Journal } from "../parallel/journal.ts";
import { JobRunner } from "../parallel/runner.ts";

/** Gives an experiment of the library its files, threads and journal, shows its progress, and writes its results. */
export async function conduct(
  { inputs, locate }: { readonly inputs: Inputs; readonly locate: (error: unknown) => unknown },
  flags: ExperimentFlags,
  experiment: (options: ExperimentOptions) => Observable<ExperimentEvent<ExperimentResults>>,
): Promise<void> {
  const { out } = flags;
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const runner = new JobRunner(inputs, flags);
  let journal: Journal | undefined;
  let progress: Progress | undefined;
  let results: ExperimentResults | undefined;
  const printed = new Set<unknown>();
  const options: ExperimentOptions = {
    runner,
    shard,
    load: (scenario) => inputs.load(scenario),
    async open(plan, identity) {
      runner.fingerprint = await inputs.fingerprint(identity);
      openRecords(out, runner.fingerprint, plan);
      journal = new Journal([recordFolder(out, runner.fingerprint)]);
      return journal;
    },
  };

  // Outcomes are on disk as soon as they arrive, so a signal needs no more than a word of comfort.
  const interrupt = (signal: NodeJS.Signals) => {
    progress?.stop();
    console.error(`Stopped. The ${progress?.ranNow} runs just made are kept: the same command continues from here.`);
    process.kill(process.pid, signal);
  };
  function follow(event: ExperimentEvent<ExperimentResults>): void {
    if (event.type === "progress") progress?.reach(event.done);
    if (event.type === "end") results = event.results;
    if (event.type !== "start") return;
    const { done, total, notices } = event;
    printNotices(notices);
    for (const notice of notices) printed.add(notice);
    if (done > 0) console.error(`Continuing: ${done}${total ? ` of ${total}` : ""} runs are already done.`);
    progress = new Progress(total, done);
    process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  }
  try {
    await defer(() => experiment(options))
      .forEach(follow)
      .finally(() => {
        process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
        progress?.stop();
        return runner.close();
      });
    if (!results) return console.error(`Shard ${flags.shard} is done. When all are, run: parkland merge ${out}`);
    const notices = results.notices.filter((one) => !printed.has(one));
    await publish(out, runner.fingerprint, { ...results, notices }, flags.language);
  } catch (error) {
    throw locate(error);
  } finally {
    journal?.close();
  }
}
