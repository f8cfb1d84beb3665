import { optional, parameter } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { byOrgan, concentration, off, printed, share } from "../units.ts";

export const nitrogen = {
  ...parameter.process("Nitrogen", {
    maxLeafNitrogen: printed(concentration, 0.03, "CNLVMX", "Highest nitrogen concentration of leaves"),
    maxFruitNitrogen: printed(concentration, 0.025, "CNSDMX", "Highest nitrogen concentration of fruit"),
    maxBranchNitrogen: printed(concentration, 0.015, "CNBRMX", "Highest nitrogen concentration of branches"),
    maxStemNitrogen: printed(concentration, 0.015, "CNSTMX", "Highest nitrogen concentration of the stem"),
    maxRootNitrogen: printed(concentration, 0.015, "CNRTMX", "Highest nitrogen concentration of roots"),
    minLeafNitrogen: printed(concentration, 0.01, "CNLVMN_T", "Nitrogen concentration at which leaves stop producing"),
    minBranchNitrogen: printed(concentration, 0.002, "CNBRMN", "Nitrogen in branches that cannot be mobilised"),
    minStemNitrogen: printed(concentration, 0.002, "CNSTMN", "Nitrogen in the stem that cannot be mobilised"),
    optimumNitrogenShare: parameter.number({
      ...share,
      value: 0.8,
      symbol: "RCNOX_T",
      from: "estimated",
      description: "Share of maxLeafNitrogen from which leaves produce fully",
    }),
    leafNitrogenReuse: printed(share, 0.6, "FWNLV_T", "Share of the nitrogen withdrawn from dying leaves"),
    branchNitrogenReuse: parameter.number({
      ...share,
      value: 0.2,
      symbol: "FWNBR",
      from: "printed",
      description: "Share of the nitrogen withdrawn from dying branches, or for the flush",
    }),
    stemNitrogenReuse: printed(share, 0.2, "f_w,s", "Share of the stem's nitrogen that can be withdrawn for the flush"),
    rootNitrogenReuse: printed(share, 0.2, "FWNRT_T", "Share of the nitrogen withdrawn from dying roots"),
  }),
  state: {
    nitrogen: { ...byOrgan, description: "Nitrogen in each organ", stock: { element: q.nitrogen } },
    newNitrogen: { ...byOrgan, description: "Nitrogen in the part of each organ that has grown this season" },
  } as const,
  steps: {
    claimNitrogen: {
      reads: { waterUptake: q.waterUptake, availableNitrogen: optional(q.availableNitrogen) },
      writes: { nitrogenMassFlow: q.nitrogenMassFlow, nitrogenClaim: q.nitrogenClaim },
    },
  },
};

const fixing = parameter.optionalProcess("Nitrogen fixation", ["nitrogenFixation"], {
  nitrogenFixation: parameter.number({
    ...off,
    unit: "kg/kg",
    range: [0, 0.05],
    description: "Nitrogen fixed per unit of production, as far as the tree needs it",
  }),
});

export const fixation = {
  ...fixing,
  steps: { fixNitrogen: { when: fixing.isOn, writes: { nitrogenFixation: q.nitrogenFixation } } },
};

export const nitrogenStore = parameter.optionalProcess("Nitrogen store", ["storedNitrogen"], {
  storedNitrogen: parameter.number({
    ...concentration,
    ...off,
    description:
      "Nitrogen in the wood up to which roots gather all year, for leaves and fruit to draw on; 0 for no store",
  }),
});
