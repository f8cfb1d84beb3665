import { isMainThread } from "node:worker_threads";
import { InputError } from "@parkland/coupler";
import { invocation } from "../invocation.ts";
import { say } from "../words/en.ts";
import { noteInput } from "./read-file.ts";

/** Every file of a user's code passes here before it runs. Threads load only what the main thread has admitted. */
export function admitCode(file: string): void {
  const shown = file.replace(/\p{Cc}/gu, "?");
  if (invocation.forbidsCode) throw new InputError(say("code-forbidden", { file: shown }));
  if (!isMainThread || invocation.namedCode.has(file)) return;
  invocation.namedCode.add(file);
  noteInput(file);
  console.error(`Loading code from ${shown}`);
}
