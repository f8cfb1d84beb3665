export { type FseProject, type FseRun, readFseProject } from "./control.ts";
export { RESULTS_MARK, resultsTable } from "./results-table.ts";
