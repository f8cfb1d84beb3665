import { InputError, suggest } from "@parkland/coupler";
import {
  type Adjustable,
  acceptedPart,
  adjustablesOf,
  around,
  type Factor,
  findAdjustable,
} from "@parkland/experiments";
import { PROVENANCE_LABELS, type Resources, type Scenario } from "@parkland/models";
import { listed, parseFactor, refuseRepeats } from "./flags.ts";

export interface FactorOptions {
  readonly vary?: readonly string[];
  readonly provenance?: readonly string[];
  readonly except?: readonly string[];
  readonly spread: string;
}

function matching(flag: string, pattern: string, all: readonly Adjustable[]): Adjustable[] {
  if (!pattern.includes("*")) return [findAdjustable(all, pattern)];
  const pieces = pattern.split(/\*+/).map((piece) => piece.replace(/[^\w]/g, "\\$&"));
  const found = all.filter(({ path }) => new RegExp(`^${pieces.join(".*")}$`).test(path));
  if (found.length === 0) throw new InputError(`${flag} ${pattern} matches no numeric parameter of this scenario.`);
  return found;
}

function ofProvenance(kind: string, all: readonly Adjustable[]): Adjustable[] {
  const kinds = Object.keys(PROVENANCE_LABELS);
  if (!kinds.includes(kind)) throw new InputError(`--provenance ${kind} is not known. ${suggest(kind, kinds)}`);
  return all.filter(({ from }) => from === kind);
}

/** Bounds that are written out come first, and overrule the spread. */
export function chooseFactors(options: FactorOptions, scenario: Scenario, resources: Resources): Factor[] {
  const all = adjustablesOf(scenario, resources);
  const percent = Number(options.spread.replace(/%$/, ""));
  if (!(percent > 0 && percent <= 100))
    throw new InputError(`--spread must be a percentage above 0 and up to 100, but is "${options.spread}".`);
  const items = listed(options.vary);
  const factors = items.filter((item) => item.includes("=")).map((item) => parseFactor("--vary", item, all));
  refuseRepeats("--vary", factors);
  const unbounded = new Set([
    ...items.filter((item) => !item.includes("=")).flatMap((pattern) => matching("--vary", pattern, all)),
    ...listed(options.provenance).flatMap((kind) => ofProvenance(kind, all)),
  ]);
  for (const pattern of listed(options.except))
    for (const parameter of matching("--except", pattern, all)) unbounded.delete(parameter);

  const stuck: string[] = [];
  const refused: string[] = [];
  for (const parameter of unbounded) {
    if (factors.some(({ path }) => path === parameter.path)) continue;
    const spread = around(parameter, percent / 100);
    const factor = spread && acceptedPart(spread, scenario, resources);
    if (factor) factors.push(factor);
    else (spread ? refused : stuck).push(parameter.path);
  }
  for (const [paths, reason] of [
    [stuck, `${percent}% changes nothing`],
    [refused, `the model refuses ${percent}% either way`],
  ] as const) {
    if (paths.length > 0)
      console.error(`warning: left out, since ${reason}: ${paths.join(", ")}. To include one, give PATH=MIN:MAX.`);
  }
  if (factors.length === 0)
    throw new InputError("There is no parameter to vary. Give --vary tree.density=5:40, or --provenance estimated.");
  return factors;
}
