// npm run bench -- [names of rows] [--release FOLDER | --no-release] [--rounds N]. docs/speed.md gives the method.
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { CHECKOUT, findRelease, RELEASE } from "./release.js";
import { scaling } from "./scaling.js";
import { work } from "./work.js";

const rows = { ...work, ...scaling };
const groups = { work: Object.keys(work), scaling: Object.keys(scaling) };

function refuse(problem) {
  console.error(`${problem}\nRows: ${[...Object.keys(groups), ...Object.keys(rows)].join(", ")}.`);
  console.error("Options: --release FOLDER (a built copy), --no-release, --rounds N.");
  process.exit(2);
}

function readArguments() {
  const options = { release: { type: "string" }, "no-release": { type: "boolean" }, rounds: { type: "string" } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
const names = (positionals.length > 0 ? positionals : Object.keys(groups)).flatMap((name) => groups[name] ?? name);
for (const name of names) if (!Object.hasOwn(rows, name)) refuse(`There is no row "${name}".`);
if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) refuse("--rounds must be a whole number from 1.");

const needsRelease = !values["no-release"] && names.some((name) => name in work);
const release = needsRelease ? findRelease(values.release) : undefined;
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}, under a load of ${loadavg()[0]}`);
if (release)
  console.log(
    `In turns with ${values.release ?? `release ${RELEASE}`}. Ratios are medians, with the middle half in brackets.`,
  );
for (const name of names) {
  console.log(`\n${name}`);
  await rows[name]({
    builds: release ? [CHECKOUT, release] : [CHECKOUT],
    rounds: values.rounds && Number(values.rounds),
  });
}
