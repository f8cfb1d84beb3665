import { InputError } from "@parkland/coupler";
import { expandRange, runCalibration } from "@parkland/experiments";
import { type ExperimentFlags, listed, parseBounds, wholeNumber } from "../inputs/experiment-flags.ts";
import { loadObserved, type ObservedFlags } from "../inputs/observed.ts";
import { say } from "../words/en.ts";
import { conduct } from "./conduct.ts";

interface CalibrateFlags extends ExperimentFlags, ObservedFlags {
  readonly fit: readonly string[];
  readonly holdOut?: readonly string[];
  readonly starts: string;
}

function parseYears(item: string): number[] {
  const years = expandRange(item) ?? [Number(item)];
  if (years.every(Number.isInteger)) return years;
  throw new InputError(say("bad-hold-out", { item }));
}

export async function calibrateCommand(target: string, flags: CalibrateFlags): Promise<void> {
  const fitting = {
    starts: wholeNumber("--starts", flags.starts, 1, 100),
    fit: listed(flags.fit).map((item) => parseBounds("--fit", item)),
    holdOut: listed(flags.holdOut).flatMap(parseYears),
  };
  const { scenario, design, ...loaded } = await loadObserved(target, flags);
  await conduct(loaded, flags, (options) => runCalibration(scenario, { ...design, ...fitting }, options));
}
