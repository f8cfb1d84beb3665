// Installs Parkland outside the checkout in each way that a user can, and tries it there. It takes a few minutes.
// The git install is of the last commit; the tarballs are of the working tree.
import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { codeIn, packagesIn, readText, root } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "parkland-install-"));
/** A user's shell has none of the settings that `npm run` hands down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);

/** @param {string} folder */
const filesIn = (folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();

const TYPED = `
import { type Summary, simulate } from "parkland";
import { defineComponent, drainage } from "parkland/quantities";
import { checkComponent } from "parkland/testkit";
export const summary: Summary = simulate({ model: "recafs", years: 1 });
// @ts-expect-error Years are numbers.
simulate({ model: "recafs", years: "one" });
checkComponent(defineComponent({
  id: "typed", slot: "soil-water", description: "", parameters: {}, state: {}, steps: { flow: { writes: { drainage } } },
  // @ts-expect-error The step declares no such port.
  create: ({ ports }) => ({ flow: () => void ports.runoff }),
}));`;

/**
 * @param {string} name
 * @param {string[]} installArguments
 * @param {"parkland" | "@parkland/cli"} holder The package that brings the command.
 */
function tryInstall(name, installArguments, holder) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  /** @param {string} command @param {string[]} args */
  const run = (command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  /** @param {string} line */
  const parkland = (line) => run(join(cwd, "node_modules/.bin/parkland"), ...line.split(" "));
  /** @param {string} file @param {string} text */
  function write(file, text) {
    const scoped = text.replaceAll('"parkland"', '"@parkland/models"').replaceAll('"parkland/', '"@parkland/');
    writeFileSync(join(cwd, file), holder === "parkland" ? text : scoped);
  }

  write("package.json", '{ "type": "module" }');
  run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...installArguments);

  const shipped = join(cwd, "node_modules", holder, holder === "parkland" ? "apps/cli/dist" : "dist");
  const unhashed = (/** @type {string} */ folder) =>
    new Set(filesIn(folder).map((file) => file.replace(/-[\w-]{8}\./, ".")));
  assert.deepEqual(unhashed(shipped), unhashed(join(root, "apps/cli/dist")));
  assert.match(parkland("run recafs --out results"), /^2030 /m);
  assert(filesIn(join(cwd, "results")).includes("report.html"));

  // Loading each of the command's modules finds any library that was left out of the bundle but not installed.
  const modules = filesIn(shipped).filter((file) => /^[^/]+-\w{8}\.js$/.test(file));
  const imports = [
    ...modules.map((file) => pathToFileURL(join(shipped, file)).href),
    ...packagesIn("packages").map(({ id }) => `parkland/${id}`),
  ];
  write("imports.js", imports.map((specifier) => `import "${specifier}";`).join("\n"));
  run("node", "imports.js");

  write("typed.ts", TYPED);
  run(join(root, "node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "typed.ts");

  for (const file of ["one-bucket.js", "one-bucket.test.js"]) {
    const text = readText(`examples/own-component/${file}`);
    assert(
      codeIn("docs/development/own-components.md", "js").includes(text),
      `docs/development/own-components.md must show ${file} as it is.`,
    );
    write(file, text);
  }
  assert.match(run("node", "--test", "--test-reporter=tap", "one-bucket.test.js"), /^# pass 3$/m);
  parkland(
    "sweep recafs --years 1 --use soil-water=./one-bucket.js --vary soil-water.depth=1,2 --workers 2 --out sweep",
  );
  assert.equal(readFileSync(join(cwd, "sweep/runs.csv"), "utf8").trim().split("\n").length, 3);

  // As the page says, a program that imports RxJS installs it. That comes last, so that no package could lean on it.
  run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts", "rxjs@7");
  for (const [i, code] of codeIn("docs/library.md", "js").entries()) {
    write(`library-${i}.js`, code);
    run("node", `library-${i}.js`);
  }
  console.log(`Installed from ${name}: the command, the library, its types and the tutorial work.`);
}

try {
  const folder = join(scratch, "packed");
  execFileSync(process.execPath, [join(root, "scripts/pack.js"), folder], { env });
  const [whole, parts] = [true, false].map((isWhole) =>
    filesIn(folder)
      .filter((file) => /^parkland-\d/.test(file) === isWhole)
      .map((file) => join(folder, file)),
  );
  tryInstall("tarball", whole, "parkland");
  // Nested, so that no package can lean on a library that only another declares.
  tryInstall("package-tarballs", [...parts, "--install-strategy=nested"], "@parkland/cli");
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: root, encoding: "utf8" }).trim();
  tryInstall("git", [`git+${pathToFileURL(root).href.replace(/\/$/, "")}#${commit}`], "parkland");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
