import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const bin = fileURLToPath(new URL("../../../bin/parkland.js", import.meta.url));

/** A folder outside the workspace that holds these files, and the built command run from there. */
export function sandbox(files: Record<string, string> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "parkland-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const parkland = (line: string, input?: string) =>
    spawnSync(process.execPath, [bin, ...line.split(" ")], { cwd: folder, encoding: "utf8", input });
  return { folder, parkland };
}
