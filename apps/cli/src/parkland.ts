import { InputError, SimulationError } from "@parkland/coupler";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { registerCommands } from "./commands/register.ts";
import { beginInvocation, invocation } from "./invocation.ts";
import { remedyLines } from "./outputs/notices.ts";
import { guardStandardStreams } from "./outputs/standard-streams.ts";

const EXIT = { done: 0, failed: 1, refused: 2 };

guardStandardStreams(EXIT);

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.refused;
  const isExplained = error instanceof InputError || error instanceof SimulationError;
  console.error(isExplained ? `error: ${error.message}${remedyLines(error)}` : error);
  return error instanceof InputError ? EXIT.refused : EXIT.failed;
}

/** Carries out a command line, and returns the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  beginInvocation();
  const program = new Command("parkland")
    .description("What trees, grazing, soil and rain do to production and fertility. Start with: parkland run recafs")
    .version(manifest.version, "--version", "print the version of Parkland")
    .option("--notes", "also print the routine notes")
    .option("--no-code", "refuse a scenario, snapshot or job that would load a file of code")
    .on("option:notes", () => Object.assign(invocation, { showsNotes: true }))
    .on("option:no-code", () => Object.assign(invocation, { forbidsCode: true }))
    .hook("preAction", (_, { options }) => void Object.assign(invocation, { flags: options.map(({ long }) => long) }))
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  registerCommands(program);
  return program.parseAsync(args, { from: "user" }).then(() => EXIT.done, report);
}
