import type { RunResults } from "@parkland/charts";
import { signal } from "@preact/signals";
import type { Job } from "../engine/messages.ts";

export interface Finished {
  readonly job: Job;
  readonly results: RunResults;
}

/** The latest run that reached its end. It stays on show while the next is under way, or fails. */
export const finished = signal<Finished | undefined>(undefined);
