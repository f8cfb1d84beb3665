// Packs `parkland` and every public @parkland package into tarballs. Usage: node scripts/pack.js FOLDER
import { execSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { root } from "./workspace.js";

const folder = resolve(process.argv[2] ?? "out/packages");
mkdirSync(folder, { recursive: true });
// The folder goes through the environment, so that no path is ever read by a shell.
const options = { cwd: root, env: { ...process.env, npm_config_pack_destination: folder } };
execSync("npm pack --loglevel=error", options);
// Only pnpm turns "workspace:" and "catalog:" into version ranges.
execSync('npx pnpm --filter "./packages/*" --filter ./apps/cli pack', options);
console.log(`The tarballs are in ${folder}`);
