import { parameter } from "@parkland/coupler";
import { SEGOU_SEASON } from "@parkland/processes";
import { dayOfYear, field, perTree } from "../units.ts";

const shift = {
  unit: "d",
  range: [-180, 180],
  from: "derived",
  note: "Gives the printed day at Ségou",
  actsWhen: { "site.calendar": ["from-rain"] },
} as const;

/** The stages of Conijn (1995), Table 3.1. */
export const [LEAFLESS, FLUSH, GROWTH, LEAF_FALL] = [0, 1, 2, 3];

export const phenology = {
  ...parameter.process("Phenology", {
    flushDay: parameter.integer({
      ...dayOfYear,
      value: 150,
      symbol: "ISTART_T",
      from: "printed",
      description: "First day on which leaves may flush",
      actsWhen: { "site.calendar": ["printed"] },
    }),
    leafFallDay: parameter.integer({
      ...dayOfYear,
      value: 240,
      symbol: "IDOY3",
      from: "printed",
      description: "Day on which leaf fall starts at the latest; before flushDay, the season spans New Year",
      actsWhen: { "site.calendar": ["printed"] },
    }),
    leafSeason: parameter.choice({
      value: "wet",
      options: ["wet", "dry"],
      from: "setting",
      description: "Whether leaves flush at the start of the rains and fall at their end, or the reverse",
      actsWhen: { "site.calendar": ["from-rain"] },
    }),
    flushShift: parameter.integer({
      ...shift,
      value: 150 - SEGOU_SEASON.start,
      description: "Days from the start of the leafSeason to the first day on which leaves may flush",
    }),
    leafFallShift: parameter.integer({
      ...shift,
      value: 240 - SEGOU_SEASON.end,
      description: "Days from the end of the leafSeason to the start of leaf fall",
    }),
    flushTrigger: parameter.choice({
      value: "rain",
      options: ["rain", "date"],
      from: "setting",
      description: "Whether leaves flush three days after a good rain, or on flushDay",
    }),
    flushRain: parameter.number({
      value: 20,
      unit: "mm/d",
      range: [0, 200],
      symbol: "RAINTH",
      from: "printed",
      description: "Rain that sets off the flush",
      actsWhen: { flushTrigger: ["rain"] },
    }),
    longestFlush: parameter.integer({
      value: 60,
      unit: "d",
      range: [1, 365],
      symbol: "PRDRM",
      from: "printed",
      description: "Longest time for which reserves feed the leaves",
    }),
    flushLeaves: parameter.table({
      value: [
        [0, 0],
        [140, 6],
        [400, 11],
        [1000, 22],
      ],
      against: "branch mass (kg/tree)",
      ...perTree,
      symbol: "WLMXTB",
      from: "estimated",
      description: "Leaf mass at which the flush ends",
      note: "Gives a leaf area index near 0.8",
      actsWhen: { crownLeafArea: [0] },
    }),
    budShare: parameter.number({
      value: 0.05,
      unit: "-",
      range: [0.001, 1],
      symbol: "FWBUD",
      from: "estimated",
      description: "Buds as a share of flushLeaves",
      note: "Gives a flush of 20 days",
    }),
    flushGrowthRate: parameter.number({
      value: 0.15,
      unit: "1/d",
      range: [0, 1],
      symbol: "RGRWLV",
      from: "printed",
      description: "Relative growth rate of the leaves during the flush",
    }),
    leafFallRate: parameter.table({
      value: [
        [0, 0.001],
        [30, 0.005],
        [60, 0.01],
        [90, 1],
      ],
      against: "days of leaf fall",
      unit: "1/d",
      range: [0, 1],
      symbol: "RDLVTB",
      from: "printed",
      description: "Share of the leaves and fruit that falls in a day",
      actsWhen: { leafHabit: ["deciduous"] },
    }),
    leafHabit: parameter.choice({
      value: "deciduous",
      options: ["deciduous", "evergreen"],
      from: "setting",
      description:
        "An evergreen has no yearly leaf fall: it sheds a little every day, and tops up its leaves at each flush",
      note: "Evergreens are an extension of the source",
    }),
    leafLifespan: parameter.number({
      value: 365,
      unit: "d",
      range: [10, 5000],
      from: "estimated",
      description: "Mean life of an evergreen's leaves",
      actsWhen: { leafHabit: ["evergreen"] },
    }),
    stressThreshold: parameter.number({
      value: 0.1,
      unit: "-",
      range: [0.001, 0.999],
      symbol: "TRDWS_T",
      from: "estimated",
      description: "Share of the demand below which transpiration counts as stressed",
    }),
    droughtDeathRate: parameter.table({
      value: [
        [0, 0],
        [5, 0],
        [15, 0.05],
        [22.5, 0.1],
        [30, 1],
      ],
      against: "days of stress",
      unit: "1/d",
      range: [0, 1],
      symbol: "RDRWTB_T",
      from: "estimated",
      description: "Share of the leaves that drought kills in a day",
      note: "The ends are in the text; the middle is the grass's table stretched threefold",
    }),
    droughtLeafFallAt: parameter.number({
      value: 0.05,
      unit: "1/d",
      range: [0.0001, 1],
      from: "estimated",
      description: "Death rate by drought that starts the leaf fall",
      actsWhen: { leafHabit: ["deciduous"] },
    }),
  }),
  state: {
    stage: { ...field, description: "0 leafless, 1 flush, 2 growth, 3 leaf fall", unit: "-" },
    daysInStage: { ...field, description: "Days since the stage began", unit: "d" },
    flushIn: { ...field, description: "Days until a flush that rain has set off", unit: "d" },
    flushes: { ...field, description: "Flushes this season", unit: "-" },
    flushTarget: { ...field, description: "Leaf mass at which the flush ends", unit: "kg/ha" },
    stressDays: { ...field, description: "Accumulated days of water stress", unit: "d" },
    record: {
      ...field,
      description: "1 once the trees have grown; until then, minus the number of the reason why they have not",
      unit: "-",
    },
  } as const,
};
