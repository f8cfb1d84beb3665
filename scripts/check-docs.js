// Follows every link in the docs, and runs every `parkland` command of their sh blocks. Run it after a build.
// Commands that need the reader's own files stand in other blocks. check-install.js runs the docs' JavaScript.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { CODE_BLOCK, codeIn, readText, root } from "./workspace.js";

/** It does not end by itself. The workbench's tests start it. */
const SERVER = "parkland serve";

/** @param {string} page */
const proseOf = (page) => readText(page).replace(CODE_BLOCK, "");

/** @param {string} page */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

/** @param {string} page */
function brokenLinks(page) {
  return Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).flatMap(([link, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    const holds = existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
    return holds ? [] : `${page}: the link ${link.slice(1)} leads nowhere.`;
  });
}

/** @param {string} page */
const commandsOf = (page) =>
  codeIn(page, "sh")
    .flatMap((code) => code.split("\n"))
    .filter((line) => line.startsWith("parkland ") && !line.startsWith(SERVER));

/** Runs a page's commands in order, in a folder that holds only the examples. @param {string} page */
function failedCommands(page) {
  const cwd = mkdtempSync(join(tmpdir(), "parkland-docs-"));
  const env = { ...process.env, NODE: process.execPath, BIN: join(root, "bin/parkland.js") };
  try {
    cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });
    return commandsOf(page).flatMap((command) => {
      const script = `parkland() { "$NODE" "$BIN" "$@"; }\n${command}`;
      const { status, stderr } = spawnSync("sh", ["-c", script], { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
      return status === 0 ? [] : `${page}: "${command}" failed.\n${stderr}`;
    });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const pages = execFileSync("git", ["ls-files", "*.md"], { cwd: root, encoding: "utf8" }).trim().split("\n");
const problems = [...pages.flatMap(brokenLinks), ...pages.flatMap(failedCommands)];
console.log(
  problems.join("\n") || `The links and ${pages.flatMap(commandsOf).length} commands of ${pages.length} pages work.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
