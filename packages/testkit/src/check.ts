import { InputError } from "@parkland/coupler";
import { type Component, type HostOptions, type Trial, testHost } from "@parkland/quantities";
import { checkAccounts, checkDeclaration } from "./declaration.ts";
import { type Check, Fault, type Finding, messageOf } from "./finding.ts";
import { requireOutputs } from "./outputs.ts";
import { runWithPoisonedPorts } from "./ports.ts";
import { type Surroundings, setUpAlone } from "./stand-ins/set-up.ts";
import { runAgain, runInLegs, runPlainly } from "./trials.ts";

export interface CheckOptions extends HostOptions {
  /** Tries it among stand-ins, as `runAlone` does, and not in a real model. `{}` gives the usual ones. */
  readonly alone?: Surroundings;
  /** Days between saving and resuming: 1 if left out. More is quicker, but can miss what lasts a single night. */
  readonly resumeEvery?: number;
}

function findHost(component: Component, options: CheckOptions): Trial {
  const { alone, scenario, parameters, weather } = options;
  if (!alone && testHost.find) return testHost.find(component, options);
  return scenario ? refuseScenario(options) : setUpAlone(component, { parameters, weather, ...alone });
}

function refuseScenario({ alone }: CheckOptions): never {
  throw new InputError(
    alone
      ? 'Give either "alone" or "scenario", not both.'
      : "A scenario needs the real models. Let the test import @parkland/models, or take the testkit as parkland/testkit.",
  );
}

/** Tries a component in a real model, or among stand-ins where no models are loaded, and lists what is wrong with it. An empty list is a pass. */
export function checkComponent(component: Component, options: CheckOptions = {}): Finding[] {
  const { resumeEvery = 1 } = options;
  if (!Number.isInteger(resumeEvery) || resumeEvery < 1)
    throw new InputError(`resumeEvery must be a whole number of days from 1 up, but is ${resumeEvery}.`);
  const findings = checkDeclaration(component);
  if (findings.length > 0) return findings;
  findings.push(...checkAccounts(component));

  /** @param check Takes the blame for an error that names no check of its own. */
  function attempt<T>(check: Check, trial: () => T): { result: T } | undefined {
    try {
      return { result: trial() };
    } catch (error) {
      findings.push({ check: error instanceof Fault ? error.check : check, problem: messageOf(error) });
      return undefined;
    }
  }

  const retry = (choice: object) =>
    findHost(component, { ...options, parameters: { ...options.parameters, ...choice } });
  const setup = attempt("run", () => findHost(component, options))?.result;
  const trace = setup && attempt("run", () => runPlainly(setup, component))?.result;
  // The last trials mean nothing for a run that cannot be repeated.
  if (trace && attempt("determinism", () => runAgain(setup, trace))) {
    attempt("resume", () => runInLegs(setup, trace, resumeEvery));
    attempt("ports", () => runWithPoisonedPorts(setup, trace, component));
    if (findings.length === 0) attempt("outputs", () => requireOutputs(setup, component, retry));
  }
  return findings;
}

/** Throws an error that lists all that `checkComponent` finds. It works under any test runner. */
export function assertConforms(component: Component, options: CheckOptions = {}): void {
  const lines = checkComponent(component, options).map(({ check, problem }) => `  ${check}: ${problem}`);
  if (lines.length > 0) throw new Error([`${component?.id ?? "The component"} does not conform:`, ...lines].join("\n"));
}
