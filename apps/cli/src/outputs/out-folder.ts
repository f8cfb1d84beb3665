import { createHash, type Hash } from "node:crypto";
import { appendFileSync, mkdtempSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@parkland/coupler";
import { systemCode } from "../system-code.ts";
import { say } from "../words/en.ts";
import { makeFolder } from "./make-folder.ts";
import { checkFolder, LIST_FILE, type ResultKind, readList, reasonToKeep } from "./ownership.ts";
import { putInPlace } from "./put-in-place.ts";

const FLUSH_AT_CHARACTERS = 1 << 16;
const INTERRUPTIONS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const unfinished = new Set<OutFolder>();

function discardAll(): void {
  for (const folder of [...unfinished].reverse()) folder.discard();
}

/** Clears up, then lets the signal end the process as it would have, unless a command has its own plan for it. */
function onInterruption(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  discardAll();
  process.kill(process.pid, signal);
}

function watchProcess(action: "on" | "off"): void {
  process[action]("exit", discardAll);
  for (const signal of INTERRUPTIONS) process[action](signal, onInterruption);
}

/** Results are written out of sight, and take the place of earlier ones only when all are complete. */
class OutFolder {
  private readonly folder: string;
  private readonly kind: ResultKind;
  /** The outermost folder that had to be made. */
  private readonly made: string | undefined;
  private readonly staging: string;
  private readonly pending = new Map<string, string>();
  /** Of what has been flushed. */
  private readonly checksums = new Map<string, Hash>();

  constructor(folder: string, kind: ResultKind, expected: readonly string[]) {
    this.folder = folder;
    this.kind = kind;
    this.attempt(() => checkFolder(folder, kind, expected));
    this.made = this.attempt(() => makeFolder(folder));
    this.staging = this.attempt(() => mkdtempSync(join(folder, ".unfinished-")));
    if (unfinished.size === 0) watchProcess("on");
    unfinished.add(this);
  }

  /** Adds text or bytes to the end of a file. */
  write(name: string, text: string | Uint8Array): void {
    if (typeof text !== "string") {
      if (this.pending.get(name)) this.flush(name);
      this.flush(name, text);
      return;
    }
    const pending = (this.pending.get(name) ?? "") + text;
    this.pending.set(name, pending);
    if (pending.length >= FLUSH_AT_CHARACTERS) this.flush(name);
  }

  /**
   * Puts the files in place, and removes what is left of earlier results of their kind. It does not pause, so no
   * interruption is acted on between the first file and the last.
   */
  commit(unlisted: readonly string[]): void {
    const { folder, kind, staging } = this;
    const names = [...this.pending.keys()].sort();
    for (const name of names) this.flush(name);
    this.attempt(() => {
      const written = names.map((name) => [name, { kind, sha256: this.checksums.get(name)?.digest("hex") }] as const);
      checkFolder(folder, kind, names);
      const list = readList(folder);
      const stale = [...Object.keys(list).filter((name) => list[name].kind === kind), ...unlisted].filter(
        (name) => !names.includes(name) && !reasonToKeep(folder, name, list),
      );
      for (const name of names) makeFolder(dirname(join(folder, name)));
      for (const name of names) putInPlace(join(staging, name), join(folder, name));
      for (const name of stale) rmSync(join(folder, name), { force: true });
      // A RES.DAT needs no list, but one that lists it must stay true.
      if (kind === "unlisted" && !names.some((name) => list[name])) return;
      const kept = Object.entries(list).filter(([name]) => !stale.includes(name));
      writeFileSync(
        join(staging, LIST_FILE),
        `${JSON.stringify(Object.fromEntries([...kept, ...written]), null, 1)}\n`,
      );
      putInPlace(join(staging, LIST_FILE), join(folder, LIST_FILE));
    });
  }

  discard(): void {
    rmSync(this.staging, { recursive: true, force: true });
    try {
      for (let path = resolve(this.folder); this.made && path.startsWith(this.made); path = dirname(path))
        rmdirSync(path);
    } catch {
      // A folder that holds results stays.
    }
    if (unfinished.delete(this) && unfinished.size === 0) watchProcess("off");
  }

  private flush(name: string, content: string | Uint8Array = this.pending.get(name) ?? ""): void {
    this.attempt(() => {
      if (!this.checksums.has(name)) makeFolder(dirname(join(this.staging, name)));
      appendFileSync(join(this.staging, name), content);
    });
    this.checksums.set(name, (this.checksums.get(name) ?? createHash("sha256")).update(content));
    this.pending.set(name, "");
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw new InputError(say("unwritable", { folder: this.folder, code: systemCode(error) }));
    }
  }
}

/** Adds text or bytes to the end of a file in the results' folder. */
export type WriteFile = (name: string, text: string | Uint8Array) => void;

/**
 * Every command's one way to write results: all that `make` writes, or nothing.
 * @param expected Files that are known to come, so that a clash is refused before the work and not only after it.
 * @param unlisted Earlier results to clear away that the folder's list may lack.
 */
export async function writeFolder<T>(
  folder: string,
  kind: ResultKind,
  expected: readonly string[],
  make: (write: WriteFile) => Promise<T>,
  unlisted: readonly string[] = [],
): Promise<T> {
  const out = new OutFolder(folder, kind, expected);
  try {
    const made = await make((name, text) => out.write(name, text));
    out.commit(unlisted);
    return made;
  } finally {
    out.discard();
  }
}
