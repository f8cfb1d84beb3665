import type { Command } from "commander";
import { repeated, withScenarioOptions } from "./scenario-options.ts";

/** Each command's code is loaded when it is run, so that none slows the start of another. */
export function registerCommands(program: Command): void {
  withScenarioOptions(program.command("run"))
    .description("simulate a model or a scenario file")
    .argument("<model>", "a model, such as recafs; a scenario file; or RECAFS's CONTROL.DAT")
    .option("--out <folder>", "write daily and yearly results, the summary and the resolved scenario")
    .option("--json", "print the summary as JSON in place of the table")
    .action(async (target, options) => (await import("./commands/run.ts")).runCommand(target, options));

  program
    .command("init")
    .description("print a commented scenario file to start from")
    .argument("<model>")
    .action(async (model) => (await import("./commands/init.ts")).initCommand(model));

  program
    .command("serve")
    .description("open the workbench in your browser")
    .option("--port <n>", "the port on 127.0.0.1; 0 takes any that is free")
    .option("--no-open", "only print the address")
    .action(async (options) => (await import("./commands/serve.ts")).serveCommand(options));

  program
    .command("list")
    .description("list the models, components and soils")
    .option("--json", "print the models and components as JSON")
    .action(async (options) => (await import("./commands/list.ts")).listCommand(options));

  program
    .command("describe")
    .description("explain a model, or a component with its parameters")
    .argument("<name>", "a model, a component or a soil")
    .action(async (name) => (await import("./commands/describe.ts")).describeCommand(name));

  program
    .command("weather")
    .description("show what is read from weather files")
    .argument("<paths...>", "files or folders")
    .option("--csv", "print the days in the plain weather columns")
    .option("--set <path=value>", "set a reading option, such as weather.station=Niamey", repeated)
    .action(async (paths, options) => (await import("./commands/weather.ts")).weatherCommand(paths, options));
}
