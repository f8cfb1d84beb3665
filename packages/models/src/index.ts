export { components, findModel, models } from "./catalogue.ts";
export { withComponent, withValue } from "./edit.ts";
export type { Model, Override, Preset } from "./model.ts";
export { type Resources, resolveScenario, type Setup } from "./resolve.ts";
export { type RunEvent, type RunOptions, run, simulate } from "./run.ts";
export { parseScenario, SCENARIO_FORMAT_VERSION, type Scenario } from "./scenario.ts";
export { siteParameters } from "./site.ts";
export { type Entry, entriesOf, findComponent, valuesOf } from "./slots.ts";
export type { Summary, Year } from "./summary.ts";
