// The root package holds a copy of every package's code, so it must install whatever they depend on.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { manifestOf, packagesIn, root } from "../workspace.js";

/** @param {string} name @param {string} range */
function outsideCatalog(name, range) {
  if (range !== "catalog:") return range;
  const lines = readFileSync(join(root, "pnpm-workspace.yaml"), "utf8").replace(/["']/g, "").split("\n");
  const line = lines.find((candidate) => candidate.startsWith(`  ${name}: `));
  if (!line) throw new Error(`The catalog in pnpm-workspace.yaml has no ${name}.`);
  return line.slice(line.indexOf(": ") + 2).trim();
}

/** @returns {Record<string, string>} The root's package.json, by its path. */
export function rootDependencies() {
  // The web app's dependencies are bundled into its pages.
  const shipped = [...packagesIn("packages").map(({ manifest }) => manifest), manifestOf("apps/cli")];
  const manifest = manifestOf(".");
  for (const kind of /** @type {const} */ (["dependencies", "optionalDependencies"])) {
    const entries = shipped
      .flatMap((one) => Object.entries(one[kind] ?? {}))
      .filter(([name]) => !name.startsWith("@parkland/"))
      .map(([name, range]) => [name, outsideCatalog(name, range)])
      .sort(([a], [b]) => (a < b ? -1 : 1));
    manifest[kind] = entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
  return { "package.json": `${JSON.stringify(manifest, null, 2)}\n` };
}
