export { parseValue, readScenarioFile, type ScenarioFile, writeScenarioFile } from "./scenario-file.ts";
export * from "./weather/index.ts";
