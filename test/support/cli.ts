import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
export const BIN = join(ROOT, "bin", "parkland.js");

/** Runs the built command to its end. */
export function parkland(args: string[], cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** An empty folder that is removed after the current test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "parkland-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
