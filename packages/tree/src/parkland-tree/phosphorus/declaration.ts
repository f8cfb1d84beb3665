import { optional, parameter } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { byOrgan, concentration, share } from "../units.ts";

const phosphorusRatio = { value: 0.04, unit: "kg P/kg N", range: [0.001, 1], from: "printed" } as const;
const woodPhosphorus = {
  ...concentration,
  value: 0.0003,
  from: "estimated",
  note: "Holds new wood to 0.75% N",
} as const;

export const phosphorusContent = parameter.process("Phosphorus in the organs", {
  leafPhosphorus: parameter.number({
    ...concentration,
    value: 0.0012,
    symbol: "CPLV",
    from: "estimated",
    description: "Phosphorus concentration of leaves",
    note: "Just lets leaves reach their highest nitrogen",
  }),
  fruitPhosphorus: parameter.number({
    ...concentration,
    value: 0.001,
    symbol: "CPSD",
    from: "estimated",
    description: "Phosphorus concentration of fruit",
    note: "Just lets fruit reach its highest nitrogen",
  }),
  branchPhosphorus: parameter.number({
    ...woodPhosphorus,
    symbol: "CPBR",
    description: "Phosphorus concentration of branches",
  }),
  stemPhosphorus: parameter.number({
    ...woodPhosphorus,
    symbol: "CPST",
    description: "Phosphorus concentration of the stem",
  }),
  rootPhosphorus: parameter.number({
    ...woodPhosphorus,
    symbol: "CPRT",
    description: "Phosphorus concentration of roots",
  }),
  minPhosphorusToNitrogen: parameter.number({
    ...phosphorusRatio,
    symbol: "PNLVMN_T",
    description: "Lowest P:N ratio of any organ, which caps its nitrogen",
  }),
});

const uptake = parameter.optionalProcess("Phosphorus uptake", ["phosphorusUptake"], {
  phosphorusUptake: parameter.switch({
    value: false,
    from: "setting",
    description: "Whether the trees take up and shed phosphorus, on a soil that tracks it",
  }),
  phosphorusReach: parameter.number({
    value: 5e-4,
    unit: "m³/m/d",
    range: [0, 1],
    from: "estimated",
    description: "Moist soil that a metre of root empties of its available phosphorus in a day",
    note: "The printed root length is that of coarse roots, each of which bears many fine ones",
    actsWhen: { phosphorusUptake: [true] },
  }),
  leafPhosphorusReuse: parameter.number({
    ...share,
    value: 0.4,
    from: "estimated",
    description: "Share of the phosphorus withdrawn from dying leaves",
    actsWhen: { phosphorusUptake: [true] },
  }),
});

export const phosphorusUptake = {
  ...uptake,
  state: {
    phosphorus: {
      ...byOrgan,
      description: "Phosphorus in each organ",
      stock: { element: q.phosphorus },
      when: uptake.isOn,
    },
  } as const,
  steps: {
    claimPhosphorus: {
      when: uptake.isOn,
      reads: { availablePhosphorus: optional(q.availablePhosphorus) },
      writes: { phosphorusClaim: q.phosphorusClaim },
    },
    takeUpPhosphorus: { when: uptake.isOn, reads: { phosphorusUptake: optional(q.phosphorusUptake) } },
    deliverPhosphorus: {
      when: uptake.isOn,
      writes: {
        litterPhosphorus: q.litterPhosphorus,
        timberPhosphorus: q.timberPhosphorus,
        fruitPhosphorus: q.fruitPhosphorus,
        seedlingPhosphorus: q.seedlingPhosphorus,
      },
    },
  },
};
