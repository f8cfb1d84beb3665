import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "./support/cli.ts";

it.each([
  ['import { clamp } from "@parkland/numerics";', 0, "within its boundaries"],
  ['import { x } from "@parkland/tree";', 1, "grass/src/a.ts imports @parkland/tree"],
  ['await import("@parkland/models");', 1, "imports @parkland/models"],
  ['export * from "../../tree/src/index.ts";', 1, "reaches outside its package"],
  ['import "node:fs";', 1, "which a browser lacks"],
  ['import type { A } from "./a.ts";', 1, "import cycle: grass/src/a.ts → grass/src/a.ts"],
  ['if (model === "sahel") {}', 1, "asks which model it is in"],
])("judges a grass that says %s", (code, status, message) => {
  expect(judge("grass", code)).toEqual([status, expect.stringContaining(message)]);
});

it.each([
  ['import type { Setup } from "@parkland/models";', {}],
  ["", { devDependencies: { "@parkland/models": "*" } }],
])("keeps the testkit below the models: %s %j", (code, manifest) => {
  expect(judge("testkit", code, manifest)).toEqual([1, expect.stringContaining("imports @parkland/models")]);
});

function judge(name, code, manifest = {}) {
  const packages = scratchFolder();
  mkdirSync(join(packages, name, "src"), { recursive: true });
  writeFileSync(join(packages, name, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(packages, name, "src", "a.ts"), code);
  const result = spawnSync(process.execPath, [join(import.meta.dirname, "../scripts/check-boundaries.js"), packages], {
    encoding: "utf8",
  });
  return [result.status, result.stdout];
}
