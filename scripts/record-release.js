// Records what a release offered and wrote, in test/golden. Give it a built checkout of that release:
//   node scripts/record-release.js CHECKOUT
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { programsOf } from "../test/support/released-types.js";
import { surfaceOf } from "../test/support/surface.js";
import { root } from "./workspace.js";

const checkout = resolve(process.argv[2] ?? root);
const release = execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { cwd: checkout, encoding: "utf8" }).trim();
/** @param {string} name */
const load = (name) => import(pathToFileURL(join(checkout, "packages", name, "dist", "index.js")).href);
/** @type {typeof import("../packages/formats/dist/index.js")} */
const { readScenarioFile, writeScenarioFile } = await load("formats");
/** @type {typeof import("../packages/models/dist/index.js")} */
const { InputError, models, startRun, writeSnapshot } = await load("models");

/** A record is never rewritten. @param {string} name @param {() => string | Promise<string>} text */
async function record(name, text) {
  const path = join(root, "test", "golden", name);
  if (existsSync(path)) return;
  const content = await text();
  mkdirSync(join(path, ".."), { recursive: true });
  writeFileSync(path, content);
  console.log(`Wrote ${name}`);
}

/** A JSON object with a line for each entry. @param {object} entries */
const byLine = (entries) =>
  `{\n${Object.entries(entries)
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`)
    .join(",\n")}\n}\n`;

await record(`release-${release}.json`, async () => byLine(await surfaceOf(checkout)));
for (const [name, text] of Object.entries(programsOf(checkout))) await record(`${release}/types/${name}`, () => text);

/** In the growing season and in mid-month, with fertiliser that a monthly soil has yet to take in. */
const SAVED_ON = "2002-08-10";
const management = { events: [{ kind: "fertiliser", date: "08-05", nitrogen: 20 }] };
const village = join(checkout, "examples", "village.yaml");

/** Each model, and the settings whose meaning depends on the soil, the site or the spin-up. */
const scenarios = {
  ...Object.fromEntries(models.map(({ id }) => [id, { model: id, management }])),
  "recafs-on-clay": { model: "recafs", site: { soil: "loamy-clay" } },
  "recafs-own-threshold": {
    model: "recafs",
    site: { soil: "loamy-clay" },
    "soil-nutrients": { decompositionStops: 0.07 },
  },
  "recafs-spun-up": {
    model: "recafs",
    site: { soil: "sahel-sand" },
    spinUp: { years: 3, without: ["management"] },
    grass: { exportShare: 0.5 },
  },
  "dynamite-on-clay": { model: "dynamite", site: { soil: "red-clay" } },
  "sahel-by-rain": { model: "sahel", site: { calendar: "from-rain" }, weather: { climate: "niamey" } },
  ...(existsSync(village) && { village: (await readScenarioFile(village, readFileSync(village))).scenario }),
};

for (const [name, scenario] of Object.entries(scenarios)) {
  try {
    const run = startRun({ ...scenario, from: "2001-01-01", to: "2002-12-31", seed: 3 }).advanceTo(SAVED_ON);
    await record(`${release}/${name}.snapshot`, () => writeSnapshot(run.snapshot()));
    await record(`${release}/${name}.yaml`, () => writeScenarioFile(run.scenario));
    await record(`${release}/${name}.years.json`, () => byLine(run.finish().years));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(`Release ${release} refuses ${name}: ${error.message}`);
  }
}
