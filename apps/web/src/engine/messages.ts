// What the page and the worker say to each other.
import type { RunResults } from "@parkland/charts";
import { InputError, type Message, messageOf, SettingError, SimulationError } from "@parkland/coupler";
import type { Batch, Outcome } from "@parkland/experiments";
import type { overviewOf, WeatherReading } from "@parkland/formats";
import type { Scenario } from "@parkland/models";
import type { Slot, WeatherSeries } from "@parkland/quantities";
import { say } from "../words/messages.ts";

/** A scenario with the weather files that it names. */
export interface Job {
  readonly scenario: Scenario;
  readonly files: readonly File[];
}

export interface Problem extends Message {
  readonly code?: string;
  /** The setting at fault, if one is, and what reads on from its name. */
  readonly path?: SettingError["path"];
  readonly problem?: Message;
}

/** What was read from weather files, without the days themselves. */
export type WeatherFacts = Omit<WeatherReading, "series" | "suspects"> & {
  readonly suspects: readonly Message[];
} & Pick<WeatherSeries, "source" | "first" | "last" | "latitude" | "altitude" | "codedNotes"> &
  ReturnType<typeof overviewOf>;

export type Request =
  | (Job & ({ readonly type: "run" | "daily-csv" | "series" } | { readonly type: "swaps"; readonly slot: Slot }))
  | { readonly type: "batch"; readonly batch: Batch };

export type Reply =
  | { readonly type: "weather"; readonly facts: WeatherFacts | undefined }
  | { readonly type: "progress"; readonly share: number }
  | { readonly type: "results"; readonly results: RunResults }
  | { readonly type: "series"; readonly series: WeatherSeries | undefined }
  | { readonly type: "outcomes"; readonly outcomes: readonly Outcome[] }
  | { readonly type: "file"; readonly blob: Blob }
  /** Why components cannot go in the slot, by their ids. */
  | { readonly type: "swaps"; readonly obstacles: Readonly<Record<string, Problem>> }
  | { readonly type: "problem"; readonly problem: Problem };

/** Without a request it cancels the one with that id. */
export interface ToWorker {
  readonly id: number;
  readonly request?: Request;
}

/** Without a reply it ends the answer. */
export interface FromWorker {
  readonly id: number;
  readonly reply?: Reply;
}

export function problemOf(error: unknown): Problem {
  if (!(error instanceof InputError || error instanceof SimulationError))
    return say("unexpected", { error: String(error) });
  const setting = error instanceof SettingError && { path: error.path, problem: error.problem };
  return { ...messageOf(error), code: error.code, ...setting };
}
