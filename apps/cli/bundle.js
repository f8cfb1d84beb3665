// One bundle starts several times faster than the few hundred modules that it holds.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/parkland.ts", "src/experiment-thread.ts"],
  // These find their own files at run time. They are listed as dependencies, here and at the root.
  external: ["piscina", "bullmq", "ioredis"],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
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
  // Files and lines only: the sources are in the maps of the library.
  sourcemap: true,
  sourcesContent: false,
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
await import("./copy-workbench.js");
