// The one rule for results: Parkland replaces only files that it wrote, that are unchanged, and that it did not just read.
import { createHash } from "node:crypto";
import { closeSync, existsSync, lstatSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, type Message } from "@parkland/coupler";
import { isInput } from "../inputs/read-file.ts";
import { say } from "../words/en.ts";
import { looksLikeOurs } from "./recognise.ts";

/** Lists the files that Parkland wrote in a folder. */
export const LIST_FILE = ".parkland-files.json";
const CHUNK_BYTES = 1 << 20;

/** Results replace earlier ones of their own kind. A RES.DAT beside its CONTROL.DAT is `unlisted`: it bears a mark. */
export type ResultKind = "run" | "experiment" | "flux" | "unlisted";
export type FileList = Record<string, { readonly kind: ResultKind; readonly sha256: string }>;

function checksumOf(path: string): string {
  const [hash, chunk, file] = [createHash("sha256"), Buffer.allocUnsafe(CHUNK_BYTES), openSync(path, "r")];
  try {
    for (let count = readSync(file, chunk); count > 0; count = readSync(file, chunk))
      hash.update(chunk.subarray(0, count));
    return hash.digest("hex");
  } finally {
    closeSync(file);
  }
}

/** A list that is missing or damaged vouches for nothing, and none vouches for a file outside its folder. */
export function readList(folder: string): FileList {
  try {
    const entries = Object.entries(JSON.parse(readFileSync(join(folder, LIST_FILE), "utf8")) as FileList);
    return Object.fromEntries(entries.filter(([name, { sha256 }]) => sha256 && !/(^|[/\\])\.\.[/\\]/.test(name)));
  } catch {
    return {};
  }
}

/** Why a file may be neither replaced nor removed; undefined if it may, or is not there. */
export function reasonToKeep(folder: string, name: string, list: FileList): Message | undefined {
  const path = join(folder, name);
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found) return undefined;
  if (isInput(path)) return say("kept.input");
  if (!found.isFile()) return say("kept.in-the-way");
  if (list[name]) return list[name].sha256 === checksumOf(path) ? undefined : say("kept.changed");
  return looksLikeOurs(path) ? undefined : say("kept.foreign");
}

function holdsExperiment(folder: string): boolean {
  const records = join(folder, "records");
  const recorded = statSync(records, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(records) : [];
  return (
    recorded.some((name) => existsSync(join(records, name, "plan.json"))) ||
    ["runs.csv", "parameters.csv", "comparison.csv"].some((name) => looksLikeOurs(join(folder, name)))
  );
}

/** Refuses a folder in which these files would replace one that must stay, or would join results of another kind. */
export function checkFolder(folder: string, kind: ResultKind, names: Iterable<string>): void {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return;
  const holdsOther =
    (kind === "run" && holdsExperiment(folder)) ||
    (kind === "experiment" && looksLikeOurs(join(folder, "summary.json")));
  if (holdsOther) throw new InputError(say("other-results", { folder, kind }));
  const list = readList(folder);
  for (const name of names) {
    const reason = reasonToKeep(folder, name, list);
    if (reason) throw new InputError(say("file-kept", { path: join(folder, name), reason }));
  }
}
