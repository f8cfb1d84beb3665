export { assertConforms, type CheckOptions, checkComponent } from "./check.ts";
export type { Check, Finding } from "./finding.ts";
