// Stand-ins that answer what a component asks for.
import { each, optional, type Quantity, type Values } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { standIn } from "./stand-in.ts";

/** The table says under `waterGranted` and so on what share of a claim is met. */
export const GRANTS = [
  { grant: q.waterUptake, claim: q.waterClaim, share: "waterGranted" },
  { grant: q.nitrogenUptake, claim: q.nitrogenClaim, share: "nitrogenGranted" },
  { grant: q.phosphorusUptake, claim: q.phosphorusClaim, share: "phosphorusGranted" },
  { grant: q.potassiumUptake, claim: q.potassiumClaim, share: "potassiumGranted" },
];

const shareOf = (name: string): Quantity => ({
  name,
  description: "Share of a claim that is granted",
  unit: "-",
  shape: "field",
  kind: "state",
  otherwise: 1,
});

/** Writes each plant's copy of a quantity as the product of others. */
function product(answer: Quantity & { perMemberOf: readonly string[] }, ...factors: Quantity[]): [string, q.Component] {
  const reads = factors.map((factor) => [factor.name, { ...optional(factor), each: Boolean(factor.perMemberOf) }]);
  const steps = { answer: { reads: Object.fromEntries(reads), writes: { answers: each(answer) } } };
  const create = ({ ports }: { ports: Record<string, Values & Values[]> & { answers: Float64Array[] } }) => {
    const inputs = ports.answers.map((_, plant) =>
      factors.map(({ name, perMemberOf }): Values => (perMemberOf ? ports[name][plant] : ports[name])),
    );
    return {
      answer() {
        for (const [plant, values] of ports.answers.entries()) {
          values.fill(1);
          for (const input of inputs[plant])
            for (let i = 0; i < values.length; i++) values[i] *= input[i % input.length];
        }
      },
    };
  };
  return [answer.name, standIn(answer.name, { steps, create })];
}

/** The ground cover's share of the demand grows with its leaves: a seedling could not meet that of a full stand. */
const demand = q.defineComponent({
  ...standIn(q.grassDemand.name),
  parameters: {},
  state: {},
  layers: undefined,
  steps: {
    answer: { reads: { ground: q.groundDemand, leaves: optional(q.grassLeafDepth) }, writes: { grass: q.grassDemand } },
  },
  create: ({ ports: { ground, leaves, grass } }) => ({
    answer() {
      for (let patch = 0; patch < grass.length; patch++) grass[patch] = ground[patch] * (1 - Math.exp(-leaves[patch]));
    },
  }),
});

/** By the quantity that each writes. */
export const ANSWERS = new Map<string, q.Component>([
  [q.grassDemand.name, demand],
  ...GRANTS.map(({ grant, claim, share }) => product(grant, claim, shareOf(share))),
  product(q.eatenDryMatter, q.feedShare, q.feedDryMatter),
  product(q.eatenNitrogen, q.feedShare, q.feedNitrogen, q.feedEnrichment),
  product(q.eatenPhosphorus, q.feedShare, q.feedPhosphorus),
]);
