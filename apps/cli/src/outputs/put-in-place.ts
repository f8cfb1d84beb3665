import { chmodSync, chownSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PERMISSIONS = 0o777;

/** Only root may give a file away, and some file systems keep neither owners nor modes. */
function ifAllowed(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}

/** Moves a finished file to its place. One that it replaces passes on its permissions, its group and its owner. */
export function putInPlace(finished: string, path: string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.isFile()) {
    ifAllowed(() => chmodSync(finished, old.mode & PERMISSIONS));
    ifAllowed(() => chownSync(finished, -1, old.gid));
    ifAllowed(() => chownSync(finished, old.uid, -1));
  }
  renameSync(finished, path);
}

/** Gives `use` a private folder beside a file, and removes it afterwards. */
export function besideFile(path: string, use: (folder: string) => void): void {
  const staging = mkdtempSync(join(dirname(path), ".unfinished-"));
  try {
    use(staging);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Writes beside the file and then takes its place, so that the file is always either the old one or the new. */
export function replaceFile(path: string, text: string): void {
  besideFile(path, (staging) => {
    writeFileSync(join(staging, "file"), text, { flush: true });
    putInPlace(join(staging, "file"), path);
  });
}
