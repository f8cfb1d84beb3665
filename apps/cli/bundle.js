// A few bundles start several times faster than the hundreds of modules that they hold.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildScript, fromScripts, requiredOnUse } from "./bundling/scripts.js";

const options = {
  bundle: true,
  platform: "node",
  target: "node20",
  // Prefer the ES builds of dependencies, from which unused code can be dropped.
  conditions: ["module"],
  mainFields: ["module", "main"],
  // To Node, RxJS offers only its CommonJS build.
  alias: { rxjs: fileURLToPath(new URL("dist/esm/index.js", import.meta.resolve("rxjs/package.json"))) },
  // Less text to parse. Names are kept, so that a stack trace still says something.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

const { dependencies } = JSON.parse(readFileSync("../../packages/models/package.json", "utf8"));
const science = Object.keys(dependencies).filter((id) => id.startsWith("@parkland/"));
const core = await buildScript(
  "core",
  [...science, "@parkland/models", "@parkland/formats", "rxjs", "commander"],
  options,
  (packages) => packages["@parkland/models"].run({ model: "recafs", years: 1 }).subscribe(),
);
// Charts, languages and experiments, none of which a plain run needs.
const results = await buildScript(
  "results",
  ["@parkland/charts", "@parkland/experiments"],
  { ...options, plugins: [fromScripts(core)] },
  async (packages) => {
    const { run } = core.packages["@parkland/models"];
    const { lastValueFrom, toArray } = core.packages.rxjs;
    const events = await lastValueFrom(run({ model: "recafs", years: 2 }, { daily: true }).pipe(toArray()));
    const writer = new packages["@parkland/experiments"].RunWriter({ write() {} }, events[0]);
    for (const event of events) writer.add(event);
    await writer.finish(events.at(-1).summary);
  },
);

const buildEntry = (name, ...scripts) =>
  build({
    ...options,
    entryPoints: [`src/${name}.ts`],
    outdir: "dist",
    format: "esm",
    // These three find their own files at run time. They are listed as dependencies, here and at the root.
    plugins: [fromScripts(...scripts), requiredOnUse(["piscina", "bullmq", "ioredis"])],
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
await Promise.all([buildEntry("parkland", core, results), buildEntry("experiment-thread", core)]);
await import("./copy-workbench.js");
