import { nextPatchAreas, optional, parameter } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { dailyReports } from "../reports.ts";
import { byOrgan, derived, field, printed, share } from "../units.ts";

const byStem = { against: "stem mass (kg/tree)", ...share, from: "estimated" } as const;

export const growth = {
  ...parameter.process("Growth", {
    shootShare: parameter.table({
      ...byStem,
      value: [[0, 0.6]],
      symbol: "FWSHTB_T",
      description: "Share of the growth that goes above ground",
      note: "±0.1 moves the stem after 30 years by about 25%",
    }),
    shootShareUnderStress: parameter.table({
      value: [
        [0, 0.5],
        [0.5, 1],
        [1, 1],
      ],
      against: "actual / potential production",
      ...share,
      symbol: "FBRSTB_T",
      from: "derived",
      description: "Factor on shootShare",
      note: "Printed for the grass",
    }),
    leafShare: parameter.table({
      ...byStem,
      value: [[0, 0.2]],
      symbol: "FWLVTB_T",
      description: "Share of the shoot's growth that goes to leaves",
    }),
    stemShare: parameter.table({
      ...byStem,
      value: [[0, 0.3]],
      symbol: "FWSTTB_T",
      description: "Share of the shoot's growth that goes to the stem",
    }),
    branchShare: parameter.table({
      ...byStem,
      value: [[0, 0.4]],
      symbol: "FWBRTB",
      description: "Share of the shoot's growth that goes to branches; fruit gets the rest",
    }),
    leafMassReuse: parameter.number({
      ...share,
      value: 0,
      symbol: "FWWLV_T",
      from: "estimated",
      description: "Share of a leaf's mass that is withdrawn during leaf fall",
      note: "As printed for the grass",
      actsWhen: { leafHabit: ["deciduous"] },
    }),
    reserveCost: printed({ unit: "kg/kg", range: [1, 5] }, 1.4, "Q_A", "Reserves used per unit of leaf"),
    maxReserves: parameter.number({
      value: 0.15,
      unit: "kg/kg",
      range: [0.001, 0.6],
      symbol: "CRESMX",
      from: "printed",
      description: "Reserves in stem and branches at which storage stops",
    }),
    maxReserveShare: derived(share, 1, "FAWRS", "Share of the wood's growth that is stored when reserves are empty"),
    branchDeath: parameter.number({
      value: 0.03,
      unit: "1/yr",
      range: [0, 0.99],
      symbol: "RDRBRY",
      from: "estimated",
      description: "Share of the branches that dies in a year",
    }),
    rootDeath: parameter.number({
      value: 0.05,
      unit: "1/yr",
      range: [0, 0.99],
      symbol: "RDRRTY",
      from: "estimated",
      description: "Share of the roots that dies in a year",
      note: "The printed root length is that of coarse roots",
    }),
  }),
  state: {
    newMass: { ...byOrgan, description: "The part of each organ that has grown this season" },
    reserves: { ...field, description: "The part of stem and branches that can feed a flush", unit: "kg/ha" },
  } as const,
  steps: {
    grow: {
      reads: {
        ...q.feedReads,
        nitrogenUptake: optional(q.nitrogenUptake),
        fellingShare: optional(q.fellingShare),
        pruningShare: optional(q.pruningShare),
        woodExportShare: optional(q.woodExportShare),
        branchExportShare: optional(q.branchExportShare),
      },
      writes: {
        production: q.production,
        respiration: q.plantRespiration,
        nitrogenSupplement: q.nitrogenSupplement,
        litter: q.litterDryMatter,
        litterNitrogen: q.litterNitrogen,
        timber: q.timberDryMatter,
        timberNitrogen: q.timberNitrogen,
        seedlings: q.seedlingDryMatter,
        seedlingNitrogen: q.seedlingNitrogen,
        nextPatchAreas,
        wood: q.treeWood,
        leaves: q.treeLeaves,
        leafArea: q.treeLeafArea,
        waterStress: q.treeWaterStress,
        ...dailyReports,
      },
    },
  },
};
