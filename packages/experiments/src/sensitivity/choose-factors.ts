import { InputError, type Notice, suggestion } from "@parkland/coupler";
import { PROVENANCE_LABELS } from "@parkland/models";
import {
  type Adjustable,
  acceptedPart,
  adjustablesOf,
  around,
  type Bounds,
  type Factor,
  factorsWithin,
  findAdjustable,
} from "../factors.ts";
import type { Case } from "../running.ts";
import { notice, say } from "../words/en.ts";

export interface FactorChoice {
  /** Parameters with their bounds, or paths alone, in which * matches any text. */
  readonly vary?: readonly (Bounds | string)[];
  /** Adds all parameters of these kinds, such as "estimated", that act under the chosen options. */
  readonly provenance?: readonly string[];
  /** Paths to leave out of those that have no bounds. */
  readonly except?: readonly string[];
  /** How far a parameter without bounds moves either way, in percent; 25 by default. */
  readonly spread?: number;
}

function matching(pattern: string, all: readonly Adjustable[]): Adjustable[] {
  if (!pattern.includes("*")) return [findAdjustable(all, pattern)];
  const pieces = pattern.split(/\*+/).map((piece) => piece.replace(/[^\w]/g, "\\$&"));
  const found = all.filter(({ path }) => new RegExp(`^${pieces.join(".*")}$`).test(path));
  if (found.length === 0) throw new InputError(say("matches-nothing", { pattern }));
  return found;
}

function ofProvenance(kind: string, all: readonly Adjustable[]): Adjustable[] {
  const kinds = Object.keys(PROVENANCE_LABELS);
  if (!kinds.includes(kind))
    throw new InputError(say("unknown-provenance", { kind, suggestion: suggestion(kind, kinds) }));
  return all.filter(({ from }) => from === kind);
}

/** Bounds that are written out come first, and overrule the spread. */
export function chooseFactors(
  choice: FactorChoice,
  { scenario, resources }: Case,
): { factors: Factor[]; notices: Notice[] } {
  const { vary = [], provenance = [], except = [], spread: percent = 25 } = choice;
  const all = adjustablesOf(scenario, resources);
  if (!(percent > 0 && percent <= 100)) throw new InputError(say("wrong-spread", { percent }));
  const factors = factorsWithin(
    vary.filter((item) => typeof item !== "string"),
    all,
  );
  const patterns = vary.filter((item) => typeof item === "string");
  const chosen = [
    ...patterns.flatMap((pattern) => matching(pattern, all)),
    ...provenance.flatMap((kind) => ofProvenance(kind, all)),
  ];
  // One that is named in full stays, and the run says why it has no effect.
  const unbounded = new Set(chosen.filter(({ path, isIdle }) => !isIdle || patterns.includes(path)));
  for (const pattern of except) for (const parameter of matching(pattern, all)) unbounded.delete(parameter);

  const stuck: string[] = [];
  const refused: string[] = [];
  for (const parameter of unbounded) {
    if (factors.some(({ path }) => path === parameter.path)) continue;
    const spread = around(parameter, percent / 100);
    const factor = spread && acceptedPart(spread, scenario, resources);
    if (factor) factors.push(factor);
    else (spread ? refused : stuck).push(parameter.path);
  }
  const notices = [
    ...(stuck.length > 0 ? [notice("factor-left-out.stuck", { percent, paths: stuck })] : []),
    ...(refused.length > 0 ? [notice("factor-left-out.refused", { percent, paths: refused })] : []),
  ];
  if (factors.length === 0) throw new InputError(say("nothing-to-vary"));
  return { factors, notices };
}
