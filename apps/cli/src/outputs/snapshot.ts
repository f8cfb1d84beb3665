import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { InputError } from "@parkland/coupler";
import { type Snapshot, writeSnapshot } from "@parkland/models";
import { systemCode } from "../system-code.ts";
import { say } from "../words/en.ts";
import { makeFolder } from "./make-folder.ts";
import { LIST_FILE } from "./ownership.ts";
import { besideFile, replaceFile } from "./put-in-place.ts";
import { peek } from "./recognise.ts";

const IGNORES_CASE = ["win32", "darwin"].includes(process.platform);

const holdsSnapshot = (path: string) => /^\s*\{\s*"format":\s*"parkland-snapshot"/.test(peek(path));

/** Hands `write` the file that a snapshot may take the place of. */
function atSavePath(path: string, write: (target: string) => void): void {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (/[/\\]$|^$/.test(path) || (found && !(found.isFile() && (found.size === 0 || holdsSnapshot(path)))))
      throw new InputError(say("not-a-snapshot", { path }));
    const target = found ? realpathSync(path) : path;
    makeFolder(dirname(target));
    write(target);
  } catch (error) {
    throw new InputError(say("unwritable.snapshot", { path, code: systemCode(error) }));
  }
}

/** Without links, although its end need not exist yet. */
const truePath = (path: string): string =>
  existsSync(path) ? realpathSync(path) : dirname(path) === path ? path : join(truePath(dirname(path)), basename(path));

/** Whether one path is the other or leads to it. */
function overlap(...paths: readonly [string, string]): boolean {
  const [a, b] = paths
    .map((path) => truePath(resolve(path)) + sep)
    .map((path) => (IGNORES_CASE ? path.toLowerCase() : path));
  return a.startsWith(b) || b.startsWith(a);
}

/**
 * Refuses before the run a path that would be refused after it.
 * @param results The folder of `--out`, and the files that the run will write there.
 */
export function checkSavePath(path: string, results?: { folder: string; names: readonly string[] }): void {
  const taken = results && [...results.names, LIST_FILE].some((name) => overlap(path, join(results.folder, name)));
  if (taken) throw new InputError(say("save-path-taken", { path, other: join(results.folder, "state.json") }));
  atSavePath(path, (target) => besideFile(target, () => undefined));
}

export const saveSnapshot = (path: string, snapshot: Snapshot) =>
  atSavePath(path, (target) => replaceFile(target, writeSnapshot(snapshot)));
