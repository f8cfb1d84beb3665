// Adds a snapshot and a scenario of each model to test/golden, in a folder for today's snapshot format. Run it after a build.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeScenarioFile } from "../packages/formats/dist/index.js";
import { models, startRun, writeSnapshot } from "../packages/models/dist/index.js";
import { root } from "./workspace.js";

/** In the growing season and in mid-month, with fertiliser that a monthly soil has yet to take in. */
const SAVED_ON = "2002-08-10";
const management = { events: [{ kind: "fertiliser", date: "08-05", nitrogen: 20 }] };

for (const { id } of models) {
  const run = startRun({ model: id, from: "2001-01-01", to: "2002-12-31", seed: 3, management }).advanceTo(SAVED_ON);
  const text = writeSnapshot(run.snapshot());
  const folder = join(root, "test", "golden", `format-${JSON.parse(text).formatVersion}`);
  if (existsSync(join(folder, `${id}.snapshot`))) continue;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${id}.snapshot`), text);
  writeFileSync(join(folder, `${id}.yaml`), await writeScenarioFile(run.scenario));
  console.log(`Wrote ${id} to ${folder}`);
}
