import { type Quantity, WiringError } from "@parkland/coupler";
import { endsProblem, type FieldLink } from "../linked/links.ts";
import type { Scenario } from "../scenario.ts";
import { say } from "../words/en.ts";

/** One end of a link. */
export type End<Q extends Quantity = Quantity> = readonly [field: string, quantity: Q];

/** A flow with the same unit as another. */
export type Receiving<Q extends Quantity> = Q extends { readonly flow: object }
  ? Quantity & { readonly unit: Q["unit"]; readonly flow: object }
  : never;

const matterOf = ({ flow, unit }: Quantity) =>
  flow ? `${unit} of ${flow.content === undefined ? "" : "dry matter with "}${flow.element.name}` : "no flow of matter";

/** A link between any two quantities, provided that the one leaves its field and the other enters as the same matter. */
export function linkOf(scenario: Scenario, [from, take]: End, [to, give]: End, share: number): FieldLink {
  const [, nowhere] = endsProblem(scenario, from, to) ?? [];
  if (nowhere) throw new WiringError(nowhere);
  const name = `${take.name} from ${from} to ${give.name} of ${to}`;
  const problems = [
    [!take.flow || matterOf(take) !== matterOf(give), `the one is ${matterOf(take)}, the other ${matterOf(give)}`],
    [take.flow?.to !== "outside", `${take.name} does not leave its field`],
    [give.flow?.from !== "outside" && !give.perMemberOf?.includes("stream"), `${give.name} does not come from outside`],
    [give.shape.endsWith("layer") || give.classes, `${give.name} has several values for each patch`],
    [!(share >= 0 && share <= 1), `its share is ${share}, and must be from 0 to 1`],
  ] as const;
  const [, problem] = problems.find(([isWrong]) => isWrong) ?? [];
  if (problem) throw new WiringError(say("link-impossible", { name, problem }));
  return { name, from, to, share, strands: [{ take, give, cargo: take.name, factor: share }] };
}
