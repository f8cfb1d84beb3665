// The page keeps too few digits and days for daily.csv, so the worker repeats the run to write it.

import { signal } from "@preact/signals";
import type { Subscription } from "rxjs";
import { ask } from "../engine/client.ts";
import type { Job } from "../engine/messages.ts";
import { save } from "../shell/save.ts";
import { t } from "../words/index.ts";
import { notice } from "./scenario.ts";

/** The share done, while the file is being written. */
export const csvProgress = signal<number | undefined>(undefined);

let writing: Subscription | undefined;

export function cancelCsv(): void {
  writing?.unsubscribe();
  csvProgress.value = undefined;
}

export function saveDailyCsv(job: Job): void {
  cancelCsv();
  csvProgress.value = 0;
  writing = ask({ type: "daily-csv", ...job }).subscribe({
    next(reply) {
      if (reply.type === "progress") csvProgress.value = reply.share;
      if (reply.type === "file") save("daily.csv", reply.blob, reply.blob.type);
      if (reply.type === "problem") notice.value = { told: [t("download.failed"), reply.problem], isFault: true };
    },
    complete: cancelCsv,
  });
}
