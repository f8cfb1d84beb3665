export * from "./weather/index.ts";
export { parseValue, readScenarioFile, type ScenarioFile, writeScenarioFile } from "./scenario-file.ts";
