import { fstatSync, writeFileSync } from "node:fs";

const STDOUT = 1;

/** Node writes to a file once and does not look how much went in, so a disk that fills up would cut the text unseen. */
function writeWhole(chunk: Uint8Array, _: unknown, done: (error?: Error) => void): void {
  let failure: Error | undefined;
  try {
    writeFileSync(STDOUT, chunk);
  } catch (error) {
    failure = error as Error;
  }
  done(failure);
}

/** Ends the command with one sentence if its output cannot be written. */
export function guardStandardStreams(exit: { readonly done: number; readonly refused: number }): void {
  // Node reuses the buffer of a plain fstat. With a pipe left in it, the next import would not follow symbolic links.
  if (fstatSync(STDOUT, { bigint: true }).isFile()) process.stdout._write = writeWhole;
  process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
    // `parkland run … | head` closes the pipe early, which is no failure.
    if (code === "EPIPE") process.exit(exit.done);
    const remedy = code === "ENOSPC" ? "Free some space, or send it" : "Send it";
    console.error(`error: The output cannot be written (${code}). ${remedy} somewhere else.`);
    process.exit(exit.refused);
  });
  // Where not even a message can be written, the results still count.
  process.stderr.on("error", () => undefined);
}
