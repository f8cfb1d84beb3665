export { type InputFile, readWeather } from "./read.ts";
