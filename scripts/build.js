// Installs and builds the workspace if it is missing or out of date. Needs only Node.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const installedStamp = join(root, "node_modules", ".parkland-installed");
const builtStamp = join(root, "node_modules", ".parkland-built");
const generatedFolders = new Set(["node_modules", "dist", ".turbo"]);

/** When a file, or anything in a folder, last changed; 0 if there is none. @param {string} path @returns {number} */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  const entries = readdirSync(path).filter((name) => !generatedFolders.has(name));
  return Math.max(stats.mtimeMs, ...entries.map((name) => lastChange(join(path, name))));
}

/** Runs the pinned pnpm, showing its output only if it fails. @param {string} task @param {string} command */
function pnpm(task, command) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  console.error(`${task}…`);
  // Through a shell, because npx is a batch file on Windows. The command holds no user text.
  const result = spawnSync(`npx --yes ${packageManager} ${command}`, {
    cwd: root,
    shell: true,
    encoding: "utf8",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  });
  if (result.status === 0) return;
  console.error(`${result.stdout}${result.stderr}\n${task} failed.`);
  process.exit(1);
}

// npm runs "prepare" after an install and before it packs, which is when to build. pnpm runs it within the install below.
if (process.argv.includes("--prepare") && process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

// npm cannot link the workspace, so whatever it has installed here makes way for pnpm's install.
if (existsSync(join(root, "node_modules", ".package-lock.json")))
  rmSync(join(root, "node_modules"), { recursive: true, force: true });

if (lastChange(join(root, "pnpm-lock.yaml")) > lastChange(installedStamp)) {
  pnpm("Installing", "install --frozen-lockfile --prod=false --config.confirmModulesPurge=false");
  writeFileSync(installedStamp, "");
}

const inputs = ["packages", "apps", "examples", "tsconfig.base.json", "pnpm-lock.yaml"];
const stale = inputs.some((path) => lastChange(join(root, path)) > lastChange(builtStamp));
if (stale || !existsSync(join(root, "apps", "cli", "dist")) || !existsSync(join(root, "dist"))) {
  pnpm("Building", "run compile");
  writeFileSync(builtStamp, "");
}
