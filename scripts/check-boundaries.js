// Holds every package to the dependencies that docs/architecture.md allows it, and refuses import cycles.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const BASE = ["coupler", "numerics", "processes", "quantities"];
const SCIENCE = [
  "weather",
  "radiation",
  "soil-water",
  "soil-nutrients",
  "tree",
  "grass",
  "crop",
  "livestock",
  "management",
];

/** The workspace packages that each may import. @type {Record<string, string[]>} */
const ALLOWED = {
  coupler: [],
  numerics: [],
  processes: ["coupler", "numerics"],
  quantities: ["coupler", "numerics", "processes"],
  ...Object.fromEntries(SCIENCE.map((name) => [name, BASE])),
  models: [...BASE, ...SCIENCE],
  formats: [...BASE, "models", "weather"],
  charts: [...BASE, "models", "formats"],
  testkit: BASE,
  experiments: [...BASE, "models", "formats", "charts"],
};

const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*"([^"]+)"/g;
const ASKS_FOR_MODEL = /(?:[=!]==|case) "(?:recafs|sahel|wndynam|dynamite|brolsma|cropland|rangeland)"/;

/** @param {string} source */
const sourceFiles = (source) =>
  readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) =>
    /(?<!\.test|\.fixture)\.tsx?$/.test(file),
  );

/** What is wrong with one import. @param {string} name @param {string} specifier @param {string} folder @param {string} source */
function importProblem(name, specifier, folder, source) {
  if (specifier.startsWith(".")) {
    return relative(source, resolve(folder, specifier)).startsWith("..")
      ? `reaches outside its package (${specifier})`
      : undefined;
  }
  if (specifier.startsWith("node:") || builtinModules.includes(specifier))
    return `imports ${specifier}, which a browser lacks`;
  const [scope, sibling] = specifier.split("/");
  return scope === "@parkland" && !ALLOWED[name].includes(sibling) ? `imports ${specifier}` : undefined;
}

/** @param {string} packages The folder that holds the packages. */
function findProblems(packages) {
  return readdirSync(packages).flatMap((name) => {
    const source = join(packages, name, "src");
    if (!existsSync(source)) return [];
    if (!ALLOWED[name]) return [`${name} has no entry in scripts/check-boundaries.js`];
    const { dependencies = {}, devDependencies = {} } = JSON.parse(
      readFileSync(join(packages, name, "package.json"), "utf8"),
    );
    // Every package may test with the testkit, so the testkit's own tests may use nothing above it.
    const declared = Object.keys({ ...dependencies, ...(name === "testkit" && devDependencies) }).map((specifier) => [
      "package.json",
      importProblem(name, specifier, source, source),
    ]);
    const imported = sourceFiles(source).flatMap((file) => {
      const text = readFileSync(join(source, file), "utf8");
      const problems = Array.from(text.matchAll(IMPORT), ([, specifier]) =>
        importProblem(name, specifier, dirname(join(source, file)), source),
      );
      if ([...BASE, ...SCIENCE].includes(name) && ASKS_FOR_MODEL.test(text)) problems.push("asks which model it is in");
      return problems.map((problem) => [join("src", file), problem]);
    });
    return [...declared, ...imported].flatMap(([file, problem]) => (problem ? [`${name}/${file} ${problem}`] : []));
  });
}

/** Rings of files that import each other, if only for a type or on demand. @param {string} parent Of packages or apps. */
function findCycles(parent) {
  /** @type {string[]} */
  const cycles = [];
  const seen = new Set();
  /** @param {string} file @param {string[]} trail */
  function visit(file, trail) {
    if (trail.includes(file)) {
      const ring = [...trail.slice(trail.indexOf(file)), file];
      cycles.push(`import cycle: ${ring.map((path) => relative(parent, path)).join(" → ")}`);
    }
    if (seen.has(file) || !/\.tsx?$/.test(file) || !existsSync(file)) return;
    seen.add(file);
    const specifiers = new Set(Array.from(readFileSync(file, "utf8").matchAll(IMPORT), ([, specifier]) => specifier));
    for (const specifier of specifiers)
      if (specifier.startsWith(".")) visit(resolve(dirname(file), specifier), [...trail, file]);
  }
  for (const source of readdirSync(parent).map((name) => resolve(parent, name, "src")))
    if (existsSync(source)) for (const file of sourceFiles(source)) visit(join(source, file), []);
  return cycles;
}

const [packages, ...apps] =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ["../packages", "../apps"].map((folder) => fileURLToPath(new URL(folder, import.meta.url)));
const problems = [...findProblems(packages), ...[packages, ...apps].flatMap(findCycles)];
console.log(problems.length > 0 ? problems.join("\n") : "Every package keeps within its boundaries.");
process.exitCode = problems.length > 0 ? 1 : 0;
