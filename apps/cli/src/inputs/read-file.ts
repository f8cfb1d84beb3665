import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, type Text } from "@parkland/coupler";
import { checkSize, type InputFile, LIMITS } from "@parkland/formats";
import { invocation } from "../invocation.ts";
import { systemCode } from "../system-code.ts";
import { say } from "../words/en.ts";

const CHUNK_BYTES = 1 << 20;
/** Codes that mean the same to a user as another does. */
const SAME_AS: Readonly<Record<string, string>> = { ENOTDIR: "ENOENT", EPERM: "EACCES" };

/** The same for every path and link that leads to a file. A pipe has none. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export const noteInput = (path: string) => void invocation.inputs.add(realPath(path));

export const isInput = (path: string) => invocation.inputs.has(realPath(path));

/** Turns what the file system says about a user's path into a refusal. */
export function withPath<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = systemCode(error);
    throw new InputError(say("unreadable", { path, code: SAME_AS[code] ?? code }));
  }
}

/** The bytes of a user's file or pipe. Reading stops at the limit, since a pipe does not tell its size. */
export function readUserFile(path: string, limit: number, remedy: Text): Uint8Array {
  return withPath(path, () => {
    const { size } = statSync(path);
    checkSize(path, size, limit, remedy);
    noteInput(path);
    const descriptor = openSync(path, "r");
    try {
      const chunks: Uint8Array[] = [];
      for (let total = 0; ; ) {
        const chunk = Buffer.allocUnsafe(size > 0 ? Math.max(1, size - total) : CHUNK_BYTES);
        const count = readSync(descriptor, chunk);
        if (count === 0) return Buffer.concat(chunks);
        chunks.push(Buffer.from(chunk.subarray(0, count)));
        total += count;
        checkSize(path, total, limit, remedy);
      }
    } finally {
      closeSync(descriptor);
    }
  });
}

/** A user's table, for a reader of `formats`. */
export const openTable = (path: string, limit: number = LIMITS.weatherBytes): InputFile => ({
  name: path,
  bytes: readUserFile(path, limit, say("too-large.data")),
});
