export { overviewOf, weatherCsv } from "./overview.ts";
export { checkWeatherSize, inspectWeather, readWeather, type WeatherReading } from "./read.ts";
export { type Normals, readNormals } from "./readers/normals.ts";
export { withNormals } from "./with-normals.ts";
