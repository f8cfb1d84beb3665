import { InputError, suggest } from "@parkland/coupler";
import {
  type Adjustable,
  adjustablesOf,
  around,
  type Factor,
  findAdjustable,
  METHODS,
  type MethodName,
  MOST_CASES,
} from "@parkland/experiments";
import { writeScenarioFile } from "@parkland/formats";
import { PROVENANCE_LABELS } from "@parkland/models";
import { conduct } from "../experiments/conduct.ts";
import {
  checkFields,
  type ExperimentOptions,
  listed,
  parseFactor,
  refuseRepeats,
  skippedYears,
  wholeNumber,
} from "../experiments/flags.ts";
import { Inputs } from "../experiments/inputs.ts";
import type { SensitivityPlan } from "../experiments/plan.ts";
import { survey } from "../experiments/survey.ts";
import { loadScenario } from "../load-scenario.ts";

interface SensitivityOptions extends ExperimentOptions {
  readonly vary?: readonly string[];
  readonly provenance?: readonly string[];
  readonly spread: string;
  readonly method: string;
  readonly samples?: string;
  readonly output?: readonly string[];
}

const FIRST_LOOK = ["grassPeakShoot", "treeWood", "transpiration", "soilCarbon"];

function matching(pattern: string, all: readonly Adjustable[]): Adjustable[] {
  if (!pattern.includes("*")) return [findAdjustable(all, pattern)];
  const pieces = pattern.split(/\*+/).map((piece) => piece.replace(/[^\w]/g, "\\$&"));
  const found = all.filter(({ path }) => new RegExp(`^${pieces.join(".*")}$`).test(path));
  if (found.length === 0) throw new InputError(`--vary ${pattern} matches no numeric parameter of this scenario.`);
  return found;
}

function ofProvenance(kind: string, all: readonly Adjustable[]): Adjustable[] {
  const kinds = Object.keys(PROVENANCE_LABELS);
  if (!kinds.includes(kind)) throw new InputError(`--provenance ${kind} is not known. ${suggest(kind, kinds)}`);
  return all.filter(({ from }) => from === kind);
}

/** Bounds that are written out come first, and overrule the spread. */
function chooseFactors(options: SensitivityOptions, all: readonly Adjustable[]): Factor[] {
  const percent = Number(options.spread.replace(/%$/, ""));
  if (!(percent > 0 && percent <= 100))
    throw new InputError(`--spread must be a percentage above 0 and up to 100, but is "${options.spread}".`);
  const items = listed(options.vary);
  const factors = items.filter((item) => item.includes("=")).map((item) => parseFactor("--vary", item, all));
  refuseRepeats("--vary", factors);
  const unbounded = new Set([
    ...items.filter((item) => !item.includes("=")).flatMap((pattern) => matching(pattern, all)),
    ...listed(options.provenance).flatMap((kind) => ofProvenance(kind, all)),
  ]);
  const stuck: string[] = [];
  for (const parameter of unbounded) {
    if (factors.some(({ path }) => path === parameter.path)) continue;
    const factor = around(parameter, percent / 100);
    if (factor) factors.push(factor);
    else stuck.push(parameter.path);
  }
  if (stuck.length > 0)
    console.error(
      `warning: ${percent}% does not move ${stuck.join(", ")}. To include one, give it bounds: PATH=MIN:MAX.`,
    );
  if (factors.length === 0)
    throw new InputError("There is no parameter to vary. Give --vary tree.density=5:40, or --provenance estimated.");
  return factors;
}

export async function sensitivityCommand(target: string, options: SensitivityOptions): Promise<void> {
  if (!Object.hasOwn(METHODS, options.method))
    throw new InputError(`--method ${options.method} is not known. ${suggest(options.method, Object.keys(METHODS))}`);
  const method = options.method as MethodName;
  const request = { keep: "means", skipYears: skippedYears(options) } as const;
  const { scenario, locate } = await loadScenario(target, options);
  const inputs = new Inputs(scenario);
  const { days, yearlyFields, units, resources } = await survey(inputs, [{}]).catch((error) => {
    throw locate(error);
  });
  const factors = chooseFactors(options, adjustablesOf(scenario, resources));
  const { usualBlocks, fewestBlocks, runsPerBlock } = METHODS[method];
  const fewest = fewestBlocks(factors.length);
  const most = Math.floor(MOST_CASES / runsPerBlock(factors.length));
  const blocks = wholeNumber("--samples", options.samples ?? String(Math.max(usualBlocks, fewest)), fewest, most);
  const chosen = listed(options.output);
  checkFields("--output", chosen, yearlyFields);

  const seed = scenario.seed ?? 1;
  const plan: SensitivityPlan = {
    kind: "sensitivity",
    method,
    factors,
    blocks,
    seed,
    scenarioText: await writeScenarioFile(scenario),
    units,
    fields: chosen.length > 0 ? chosen : FIRST_LOOK,
    areFieldsChosen: chosen.length > 0,
  };
  // More samples only add to the runs, so their number is no part of the fingerprint.
  const fingerprint = await inputs.fingerprint([method, factors, request]);
  await conduct(plan, { inputs, request, days, fingerprint }, options);
}
