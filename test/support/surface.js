// Lists what programs and scenario files can rely on in a built checkout. scripts/record-release.js records it.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { firstValueFrom } from "rxjs";

/** @typedef {Record<string, string[]>} Surface Names, by where they are found. */

/** @param {string[]} path */
const load = (...path) => import(pathToFileURL(join(...path)).href);
/** @param {string[]} path */
const read = (...path) => readFileSync(join(...path), "utf8");
/** @param {string} text @param {RegExp} pattern */
const found = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

/** The root package offers each package `@parkland/x` as `parkland/x`. @param {string} root */
async function exportsOf(root) {
  const { exports, bin } = JSON.parse(read(root, "package.json"));
  const subpaths = Object.entries(exports).map(([path, target]) => `${path} is ${target.default ?? target}`);
  /** @type {Surface} */
  const surface = { "subpaths of parkland": subpaths, programs: Object.keys(bin) };
  for (const id of readdirSync(join(root, "packages"))) {
    const folder = join(root, "packages", id);
    for (const [path, target] of Object.entries(JSON.parse(read(folder, "package.json")).exports)) {
      if (path.endsWith(".json")) continue;
      surface[`exports of ${id}${path.slice(1)}`] = Object.keys(await load(folder, target.default ?? target));
    }
    // Types leave no trace in the built code. "npm run generate" lists them, and CI keeps that list current.
    const declared = existsSync(join(folder, "exports.txt")) ? read(folder, "exports.txt") : "";
    surface[`declarations of ${id}`] = found(declared, /^(?:(?:function|class|interface|type|const) )?(\w+)/gm);
  }
  return surface;
}

/** @param {string} root */
function flagsOf(root) {
  /** @param {string[]} command */
  const help = (...command) =>
    execFileSync(process.execPath, [join(root, "bin", "parkland.js"), ...command, "--help"], { encoding: "utf8" });
  const commands = found(help().split("Commands:")[1], /^ {2}([a-z-]+)/gm).filter((name) => name !== "help");
  return Object.fromEntries(
    commands.map((name) => [`flags of ${name}`, found(help(name), /^ {2}(?:-\w, )?(--[a-z-]+)/gm)]),
  );
}

/** @param {unknown} value @returns {string[]} */
const fieldsOf = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value)
    ? Object.entries(value).flatMap(([key, inner]) => [key, ...fieldsOf(inner).map((field) => `${key}.${field}`)])
    : [];

/** @param {string} root */
async function modelsOf(root) {
  /** @type {typeof import("@parkland/models")} */
  const library = await load(root, "packages", "models", "dist", "index.js");
  /** @type {Surface} */
  const surface = { "parameters of site": Object.keys(library.siteParameters) };
  /** @param {readonly { name: string, unit: string }[]} columns */
  const headings = (columns) => columns.map(({ name, unit }) => `${name} (${unit})`);
  for (const { id } of library.models) {
    const scenario = { model: id, from: "2001-01-01", to: "2001-01-02" };
    const start = await firstValueFrom(library.run(scenario, { daily: true }));
    if (start.type !== "start") throw new Error(`A run of ${id} has no start event.`);
    surface[`daily columns of ${id}`] = headings(start.dailyColumns);
    surface[`yearly columns of ${id}`] = headings(start.yearlyColumns);
    const summary = library.simulate(scenario);
    surface[`summary of ${id}`] = [...fieldsOf(summary), ...fieldsOf({ years: summary.years[0] })];
  }
  for (const component of library.components) {
    const name = `${component.slot}=${component.id}`;
    surface[`parameters of ${name}`] = Object.entries(component.parameters).flatMap(([key, { options = [] }]) => [
      key,
      ...options.map((option) => `${key}=${option}`),
    ]);
    surface[`columns of ${name}`] = library
      .quantitiesOf(component, "writes")
      .flatMap(({ quantity: { report } }) => [report?.daily ?? [], Object.keys(report?.yearly ?? {})].flat());
  }
  return surface;
}

/** @param {string} root @returns {Promise<Surface>} */
export async function surfaceOf(root) {
  const surface = { ...(await exportsOf(root)), ...flagsOf(root), ...(await modelsOf(root)) };
  return Object.fromEntries(Object.entries(surface).map(([place, names]) => [place, [...new Set(names)]]));
}

/** What a release offered and is now gone. @param {Surface} released @param {Surface} present */
export const lostFrom = (released, present) =>
  Object.entries(released).flatMap(([place, names]) =>
    present[place] ? names.filter((name) => !present[place].includes(name)).map((name) => `${place}: ${name}`) : place,
  );
