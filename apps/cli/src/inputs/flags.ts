import { InputError } from "@parkland/coupler";
import type { Command } from "commander";
import { say } from "../words/en.ts";

/** The flags that change a scenario. Every command that runs one has them. */
export interface ScenarioOptions {
  readonly weather?: readonly string[];
  readonly from?: string;
  readonly to?: string;
  readonly years?: string;
  readonly seed?: string;
  readonly use?: readonly string[];
  readonly set?: readonly string[];
  readonly site?: string;
  readonly soil?: string;
  readonly spinUp?: string;
  /** A snapshot to go on from. Only `run` offers it. */
  readonly resume?: string;
}

/** Collects a flag that may be given more than once. */
export const repeated = (value: string, earlier: readonly string[] = []) => [...earlier, value];

/** Splits `left=right` at its first equals sign. */
export function splitAssignment(flag: string, text: string, example: string): [string, string] {
  const at = text.indexOf("=");
  if (at <= 0 || at === text.length - 1) throw new InputError(say("no-assignment", { flag, text, example }));
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

/** Refuses a missing "=" at once, before the word after it is taken for an argument too many. */
const assignments = (flag: string, example: string) => (value: string, earlier?: readonly string[]) => {
  splitAssignment(flag, value, example);
  return repeated(value, earlier);
};

export function withScenarioOptions(command: Command): Command {
  return command
    .option("--site <name>", "a built-in place (see parkland list sites), or latitude,longitude for the nearest")
    .option("--weather <paths...>", "weather files or folders; without them the weather is generated")
    .option("--from <date>", "first day, as YYYY-MM-DD")
    .option("--to <date>", "last day, as YYYY-MM-DD")
    .option("--years <n>", "number of years")
    .option("--seed <n>", "seed for generated weather and other chance events")
    .option("--use <slot=component>", "swap a component, such as tree=none", assignments("--use", "tree=none"))
    .option("--set <path=value>", "set a parameter, such as tree.density=25", assignments("--set", "tree.density=25"))
    .option("--soil <name|file>", "a named soil (see parkland list), or a table, DSSAT .SOL or SoilGrids file")
    .option("--spin-up <years>", "years before the run that bring the soil near balance; 20 to 30, or 0 for none");
}
