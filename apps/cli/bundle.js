// One bundle starts several times faster than the few hundred modules that it holds.
import { rmSync } from "node:fs";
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
  conditions: ["es2015", "module"],
  mainFields: ["module", "main"],
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
await import("./copy-workbench.js");
