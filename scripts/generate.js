// Rewrites every generated file from the built packages. With --check it only says which are out of date.
import { execSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { columnsPage } from "./generate/columns.js";
import { exportRecords } from "./generate/exports.js";
import { noticesPage } from "./generate/notices.js";
import { readmes } from "./generate/readmes.js";
import { rootDependencies } from "./generate/root-dependencies.js";
import { packagesIn, readText, root } from "./workspace.js";

/** @param {string} path */
const textOf = (path) => (existsSync(join(root, path)) ? readText(path).replaceAll("\r\n", "\n") : "");

const files = {
  ...rootDependencies(),
  ...exportRecords(),
  ...columnsPage(textOf),
  ...(await noticesPage(textOf)),
  ...(await readmes(textOf)),
};
const stale = Object.keys(files).filter((path) => textOf(path) !== files[path]);
const problems = [...packagesIn("packages"), ...packagesIn("apps")]
  .filter(({ folder }) => !textOf("CODEOWNERS").includes(`/${folder}/ `))
  .map(({ folder }) => `CODEOWNERS has no line for /${folder}/.`);

if (process.argv.includes("--check")) {
  problems.push(...stale.map((path) => `${path} is out of date. Run: npm run generate`));
} else {
  for (const path of stale) {
    writeFileSync(join(root, path), files[path]);
    console.log(`Wrote ${path}`);
  }
  if (stale.includes("package.json")) execSync("npx pnpm install --no-frozen-lockfile", { cwd: root });
}
console.log(problems.join("\n") || "Every generated file is current.");
process.exitCode = problems.length > 0 ? 1 : 0;
