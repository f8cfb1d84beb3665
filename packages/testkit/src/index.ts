export { conformanceCases } from "./cases.ts";
export { assertConforms, type CheckOptions, checkComponent } from "./check.ts";
export type { Check, Finding } from "./finding.ts";
export { type AloneRun, runAlone } from "./run-alone.ts";
export type { AloneOptions } from "./stand-ins/set-up.ts";
