export { type Cases, readCases } from "./cases/read-cases.ts";
export { csvCell, csvRow } from "./csv.ts";
export { readFluxnet, type TowerFile, type TowerRecord } from "./flux/read-fluxnet.ts";
export * from "./fse/index.ts";
export { decodeText, type InputFile, listed } from "./input-file.ts";
export { checkSize, LIMITS } from "./limits.ts";
export { columnsForHeadings } from "./observations/everyday-headings.ts";
export {
  type ObservationOptions,
  type Observations,
  type Observed,
  readObservations,
} from "./observations/read-observations.ts";
export { parseValue, readScenarioFile, type ScenarioFile, writeScenarioFile } from "./scenario-file.ts";
export { isSoilFile, readSoilFile, type SoilFile, withSoil } from "./soil/index.ts";
export * from "./table/index.ts";
export * from "./text/index.ts";
export * from "./weather/index.ts";
export { type Sheet, writeWorkbook } from "./write-workbook.ts";
