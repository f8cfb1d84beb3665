import type { Command } from "commander";

/** The flags that change a scenario. Every command that runs one has them. */
export interface ScenarioOptions {
  readonly weather?: readonly string[];
  readonly from?: string;
  readonly to?: string;
  readonly years?: string;
  readonly seed?: string;
  readonly use?: readonly string[];
  readonly set?: readonly string[];
  readonly soil?: string;
}

/** Collects a flag that may be given more than once. */
export const repeated = (value: string, earlier: readonly string[] = []) => [...earlier, value];

export function withScenarioOptions(command: Command): Command {
  return command
    .option("--weather <paths...>", "weather files or folders; without them the weather is generated")
    .option("--from <date>", "first day, as YYYY-MM-DD")
    .option("--to <date>", "last day, as YYYY-MM-DD")
    .option("--years <n>", "number of years")
    .option("--seed <n>", "seed for generated weather and other chance events")
    .option("--use <slot=component>", "swap a component, such as tree=none", repeated)
    .option("--set <path=value>", "set a parameter, such as tree.density=25", repeated)
    .option("--soil <name>", "a named soil profile (see parkland list)");
}
