// Runs one scenario with one build whenever it is asked to, and answers with the CPU time of all its threads.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [build, scenario, work] = process.argv.slice(2);
const library = import(pathToFileURL(join(build, "packages/models/dist/index.js")));

// Each run draws its own weather, which runs of one seed would share.
let seed = 0;
process.on("message", async () => {
  const { simulate, startRun } = await library;
  const before = process.cpuUsage();
  const { days } = (work === "start" ? startRun : simulate)({ ...JSON.parse(scenario), seed: ++seed });
  const { user, system } = process.cpuUsage(before);
  process.send({ cpu: (user + system) / 1e6, days });
});
