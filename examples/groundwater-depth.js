// Draws the long-term wood of each species against the depth of the water table, for groundwater-depth.yaml.
// Usage: node examples/groundwater-depth.js > chart.svg (after npm run build)
import { readFileSync } from "node:fs";
import { COLOURS, chartToSvg, lineChart } from "../packages/charts/dist/index.js";
import { readScenarioFile } from "../packages/formats/dist/index.js";
import { simulate, withValue } from "../packages/models/dist/index.js";

const DEPTHS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.25, 1.5, 2];
const YEARS_AVERAGED = 500;
const M2_PER_HA = 10_000;
/** Table 3.4 of Brolsma et al. (2010): all wood at 0.2, 0.6 and 1.5 m. */
const PUBLISHED = {
  "loamy-sand": [16, 6.3, 3.5],
  "sandy-loam": [16.2, 10.9, 4.5],
  "sandy-clay-loam": [17.4, 6, 4.6],
  "silty-clay-loam": [3.7, 2, 1.7],
};

const { scenario } = await readScenarioFile(
  "groundwater-depth.yaml",
  readFileSync(new URL("groundwater-depth.yaml", import.meta.url)),
);
const runs = DEPTHS.map((depth) => {
  console.error(`${depth} m`);
  return simulate(withValue(scenario, "soil-water.groundwaterDepth", depth)).years.slice(-YEARS_AVERAGED);
});
const line = (label, column, colour) => ({
  label,
  colour,
  x: DEPTHS,
  y: runs.map((years) => years.reduce((sum, year) => sum + year[column], 0) / years.length / M2_PER_HA),
});
const { soil } = scenario.site;
const published = PUBLISHED[soil]
  ? [{ label: "Both, as published", colour: COLOURS.vermilion, mark: "dot", x: [0.2, 0.6, 1.5], y: PUBLISHED[soil] }]
  : [];

const chart = lineChart({
  title: "Wood against the depth of the water table",
  subtitle: `kg/m² on ${soil}, mean of the last ${runs[0].length} years`,
  lines: [
    line("Both", "treeWood", COLOURS.black),
    line("Wet species", "treeWood.wet", COLOURS.blue),
    line("Dry species", "treeWood.dry", COLOURS.orange),
    ...published,
  ],
  x: { label: "Depth (m)", zero: true },
});
console.log(chartToSvg(chart));
