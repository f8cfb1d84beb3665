import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@parkland/coupler";

const FLUSH_AT_CHARACTERS = 1 << 20;

/** Results are written out of sight, and take the place of earlier ones only when all are complete. */
export class OutFolder {
  private readonly folder: string;
  private readonly staging: string;
  private readonly pending = new Map<string, string>();

  constructor(folder: string) {
    this.folder = folder;
    try {
      mkdirSync(folder, { recursive: true });
      this.staging = mkdtempSync(join(folder, ".unfinished-"));
    } catch (error) {
      throw new InputError(
        `Results cannot be written to "${folder}" (${(error as NodeJS.ErrnoException).code}). Give --out another folder.`,
      );
    }
  }

  /** Adds text to the end of a file. */
  write(name: string, text: string): void {
    const pending = (this.pending.get(name) ?? "") + text;
    this.pending.set(name, pending);
    if (pending.length >= FLUSH_AT_CHARACTERS) this.flush(name);
  }

  commit(): void {
    for (const name of this.pending.keys()) this.flush(name);
    for (const name of readdirSync(this.staging)) renameSync(join(this.staging, name), join(this.folder, name));
    this.discard();
  }

  discard(): void {
    rmSync(this.staging, { recursive: true, force: true });
  }

  private flush(name: string): void {
    appendFileSync(join(this.staging, name), this.pending.get(name) ?? "");
    this.pending.set(name, "");
  }
}
