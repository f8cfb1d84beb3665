// Processes that Conijn's tree does not have. All are off by default, and a species switches on its own.
import { parameter } from "@parkland/coupler";
import { concentration, share } from "./parameter-units.ts";

const off = { value: 0, from: "setting" } as const;

const lifted = { ...off, unit: "g/m³", range: [0, 200] } as const;

export const size = {
  stemDiameter: parameter.number({
    ...off,
    unit: "cm",
    range: [0, 300],
    description: "Stem diameter at the start, to which all initial masses are scaled; 0 leaves them as they are",
  }),
  crownDiameter: parameter.number({
    ...off,
    unit: "m",
    range: [0, 50],
    description: "Crown diameter at the start. Alone it sets the tree's size; with stemDiameter it scales crownArea",
  }),
  stemAllometry: parameter.number({
    value: 0.05,
    unit: "kg",
    range: [0.001, 1],
    from: "estimated",
    description: "A stem, without its reserves, weighs this times its diameter in cm to the power 2.4",
    note: "Gives Conijn's tree, with a crown of 8.7 m, a stem of 30 cm",
  }),
  crownLeafArea: parameter.number({
    ...off,
    unit: "m²/m²",
    range: [0, 10],
    description:
      "Leaf area per unit of crown area at which flush and leaf growth stop; 0 leaves the flush to flushLeaves",
  }),
  fullCrownBranches: parameter.number({
    value: 0.5,
    unit: "kg/kg",
    range: [0.05, 5],
    from: "estimated",
    description:
      "Branches per unit of stem that carry the whole crownLeafArea. With fewer, branches grow before the stem",
  }),
};

export const supplies = {
  nitrogenFixation: parameter.number({
    ...off,
    unit: "kg/kg",
    range: [0, 0.05],
    description: "Nitrogen fixed per unit of production, as far as the tree needs it",
  }),
  storedNitrogen: parameter.number({
    ...concentration,
    ...off,
    description:
      "Nitrogen in the wood up to which roots gather all year, for leaves and fruit to draw on; 0 for no store",
  }),
  tapRootDepth: parameter.number({
    ...off,
    unit: "m",
    range: [0, 100],
    description: "Depth from which a grown tree can no longer draw groundwater; 0 for no tap root",
  }),
  groundwaterShare: parameter.number({
    ...share,
    value: 0.6,
    from: "estimated",
    description: "Share of the demand that a tap root is asked for even when the soil is moist",
    note: "Faidherbia at Niakhar draws mostly on groundwater",
  }),
  waterTableDepth: parameter.number({
    value: 6,
    unit: "m",
    range: [0.5, 500],
    from: "elsewhere",
    description:
      "Depth of the groundwater that a tap root can draw on. It lies outside the soil's balance, and never falls",
    note: "5 to 6 m under Faidherbia at Niakhar, Senegal",
  }),
  tapRootNitrogen: parameter.number({
    ...lifted,
    description: "Nitrogen that a tap root gathers below the soil's layers, per m³ of groundwater that it lifts",
  }),
  tapRootPhosphorus: parameter.number({
    ...lifted,
    description: "Phosphorus that a tap root gathers below the soil's layers, per m³ of groundwater that it lifts",
    actsWhen: { phosphorusUptake: [true] },
  }),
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
};

export const yields = {
  litterDrift: parameter.number({
    ...share,
    ...off,
    description: "Share of the fallen leaves and fruit that wind, hoes and animals spread over the root zone",
    actsWhen: { litterFall: ["under-crown"] },
  }),
  ripeningDays: parameter.integer({
    ...off,
    unit: "d",
    range: [0, 300],
    description:
      "Days from the first day of flush until fruit starts to fall, for 60 days; with 0 it falls with the leaves",
  }),
  fruitGathered: parameter.number({
    isPractice: true,
    ...share,
    ...off,
    description: "Share of the falling fruit that people take away",
  }),
  deadWoodGathered: parameter.number({
    isPractice: true,
    ...share,
    ...off,
    description: "Share of the dead branches and stems that people take away as fuel",
  }),
  browseShare: parameter.number({
    ...share,
    ...off,
    description: "Share of a full crown's leaves that a herd can reach",
  }),
  podShare: parameter.number({ ...share, ...off, description: "Share of the ripe fruit that is on offer to a herd" }),
  browseDigestibility: parameter.number({
    ...share,
    value: 0.5,
    from: "estimated",
    description: "Share of the organic matter in leaves that a herd digests",
  }),
  podDigestibility: parameter.number({
    ...share,
    value: 0.6,
    from: "estimated",
    description: "Share of the organic matter in fruit that a herd digests",
  }),
};

const whenAgeing = { from: "estimated", actsWhen: { ageing: [true] } } as const;

export const lifeCycle = {
  ageing: parameter.switch({ value: false, from: "setting", description: "Whether trees die, by chance and of age" }),
  mortality: parameter.number({
    ...whenAgeing,
    value: 0.005,
    unit: "1/yr",
    range: [0, 1],
    description: "Death rate by chance, at any age",
  }),
  lifespan: parameter.number({
    ...whenAgeing,
    value: 150,
    unit: "yr",
    range: [5, 5000],
    description: "Age by which old age has taken 63% of the trees",
  }),
  initialAge: parameter.number({
    ...whenAgeing,
    value: 50,
    unit: "yr",
    range: [0, 1000],
    description: "Age of the trees at the start",
  }),
  planting: parameter.number({
    isPractice: true,
    ...off,
    unit: "1/ha/yr",
    range: [0, 1000],
    description: "Saplings of seedlingStem that are planted or spared each year, and join the stand's mean tree",
  }),
};
