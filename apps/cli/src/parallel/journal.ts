import { randomBytes } from "node:crypto";
import { appendFileSync, closeSync, existsSync, openSync, readdirSync, readSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@parkland/coupler";
import type { Outcome, Outcomes } from "@parkland/experiments";
import { systemCode } from "../system-code.ts";
import { say } from "../words/en.ts";

const CHUNK_BYTES = 1 << 20;
const NEWLINE = 0x0a;
/** File, offset and length. */
const PLACE = 3;

type Entry = readonly [id: number, outcome: Outcome];

function* linesOf(file: number): Generator<{ text: string; offset: number; length: number }> {
  const chunk = Buffer.alloc(CHUNK_BYTES);
  let pending = Buffer.alloc(0);
  let offset = 0;
  for (let count = readSync(file, chunk); count > 0; count = readSync(file, chunk)) {
    pending = Buffer.concat([pending, chunk.subarray(0, count)]);
    for (let end = pending.indexOf(NEWLINE); end >= 0; end = pending.indexOf(NEWLINE)) {
      yield { text: pending.toString("utf8", 0, end), offset, length: end };
      pending = pending.subarray(end + 1);
      offset += end + 1;
    }
  }
}

function idOf(line: string): number | undefined {
  try {
    const [id, outcome] = JSON.parse(line);
    return Number.isSafeInteger(id) && id >= 0 && outcome ? id : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The outcomes of an experiment, a line each, on disk. Only their places are held in memory.
 * Every process adds to a file of its own, so shards need no lock, and a line cut off by a kill spoils no other.
 */
export class Journal implements Outcomes {
  private readonly folder: string;
  private readonly files: number[] = [];
  private places = new Float64Array(1024 * PLACE);
  private own: { index: number; bytes: number } | undefined;

  /** Reads all the folders, and writes in the first. */
  constructor(folders: readonly string[]) {
    [this.folder] = folders;
    for (const folder of folders.filter((path) => existsSync(path))) {
      for (const name of readdirSync(folder).filter((file) => file.endsWith(".jsonl"))) {
        const index = this.files.push(openSync(join(folder, name), "r")) - 1;
        for (const { text, offset, length } of linesOf(this.files[index])) {
          const id = idOf(text);
          if (id !== undefined) this.note(id, index, offset, length);
        }
      }
    }
  }

  has(id: number): boolean {
    return this.places[id * PLACE + 2] > 0;
  }

  get(id: number): Outcome {
    const [index, offset, length] = this.places.subarray(id * PLACE, (id + 1) * PLACE);
    const line = Buffer.allocUnsafe(length);
    readSync(this.files[index], line, 0, length, offset);
    return (JSON.parse(line.toString()) as Entry)[1];
  }

  set(id: number, outcome: Outcome): void {
    const line = `${JSON.stringify([id, outcome])}\n`;
    try {
      this.own ??= {
        index: this.files.push(openSync(join(this.folder, `${randomBytes(6).toString("hex")}.jsonl`), "ax+")) - 1,
        bytes: 0,
      };
      appendFileSync(this.files[this.own.index], line);
    } catch (error) {
      throw new InputError(say("unwritable.journal", { folder: this.folder, code: systemCode(error) }));
    }
    const bytes = Buffer.byteLength(line);
    this.note(id, this.own.index, this.own.bytes, bytes - 1);
    this.own.bytes += bytes;
  }

  close(): void {
    for (const file of this.files.splice(0)) closeSync(file);
  }

  private note(id: number, index: number, offset: number, length: number): void {
    if ((id + 1) * PLACE > this.places.length) {
      const grown = new Float64Array(2 * (id + 1) * PLACE);
      grown.set(this.places);
      this.places = grown;
    }
    this.places.set([index, offset, length], id * PLACE);
  }
}
