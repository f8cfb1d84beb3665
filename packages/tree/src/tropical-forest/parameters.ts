import { parameter, type ValuesOf } from "@parkland/coupler";
import { stepsPerYear } from "@parkland/quantities";

const printed = { unit: "-", from: "printed" } as const;
const concentration = { unit: "kg/kg", range: [1e-6, 0.1], from: "printed" } as const;
const intercept = { unit: "kg/kg", range: [-0.1, 0.1], symbol: "a", from: "printed" } as const;
const slope = { ...printed, range: [0, 10], symbol: "b" } as const;

const organ = (value: readonly number[], symbol: string, what: string) =>
  parameter.list({
    value,
    symbol,
    unit: "kg/ha",
    range: [0.001, 5e6],
    from: "printed",
    description: `Dry matter, N, P and K in ${what}`,
  });

/** Tables III.3 and I.1. */
export const organLists = {
  matureLeaves: organ([2650, 16.5, 2.88, 31.2], "LEAF", "the leaves of a mature start"),
  matureWood: organ([450000, 711, 135, 1462], "WOOD", "the wood of a mature start"),
  matureFineRoots: organ([3000, 17.2, 1.65, 15], "FROOT", "the fine roots of a mature start"),
  matureCoarseRoots: organ([50000, 320, 30.5, 287], "CROOT", "the coarse roots of a mature start"),
  seedlingLeaves: organ([100, 2.5, 0.3, 2], "LEAF", "the leaves of seedlings"),
  seedlingWood: organ([100, 0.8, 0.1, 0.6], "WOOD", "the wood of seedlings"),
  seedlingFineRoots: organ([100, 1, 0.15, 1], "FROOT", "the fine roots of seedlings"),
  seedlingCoarseRoots: organ([10, 0.08, 0.01, 0.06], "CROOT", "the coarse roots of seedlings"),
};

/** Table III.4. Each list holds a value for N, P and K. */
export const nutrientLists = {
  leafMin: parameter.list({
    ...concentration,
    value: [0.0075, 0.0003, 0.004],
    symbol: "LEAFCD",
    description: "Least N, P and K in new leaves",
  }),
  leafMax: parameter.list({
    ...concentration,
    value: [0.025, 0.002, 0.02],
    symbol: "LEAFCA",
    description: "Most N, P and K in new leaves",
  }),
  fineRootIntercept: parameter.list({
    ...intercept,
    value: [0.00186, -0.00007, -0.00539],
    from: "derived",
    description: "N, P and K in new fine roots: intercept of the line against the leaves",
    note: "For P the report prints -0.0007, which is negative below 1.13 g/kg in the leaves; -0.00007 gives its listed minimum",
  }),
  fineRootSlope: parameter.list({
    ...slope,
    value: [0.441, 0.622, 1.255],
    description: "N, P and K in new fine roots: slope of that line",
  }),
  fineRootMin: parameter.list({
    ...concentration,
    value: [0.005, 0.00012, 0.001],
    description: "Least N, P and K in new fine roots",
  }),
  fineRootMax: parameter.list({
    ...concentration,
    value: [0.014, 0.0013, 0.0075],
    description: "Most N, P and K in new fine roots",
  }),
  branchIntercept: parameter.list({
    ...intercept,
    value: [-0.001, -0.00085, 0.00106],
    description: "N, P and K in new branches: intercept of the line against the leaves",
  }),
  branchSlope: parameter.list({
    ...slope,
    value: [0.31, 1, 0.213],
    description: "N, P and K in new branches: slope of that line",
  }),
  branchMin: parameter.list({
    ...concentration,
    value: [0.002, 0.00015, 0.0019],
    description: "Least N, P and K in new branches",
  }),
  branchMax: parameter.list({
    ...concentration,
    value: [0.007, 0.00115, 0.005],
    symbol: "BRANCA",
    description: "Most N, P and K in new branches",
  }),
  stemIntercept: parameter.list({
    ...intercept,
    value: [0.00034, -0.0004, 0.00007],
    symbol: "c",
    description: "N, P and K in new stems: intercept of the line against the leaves",
  }),
  stemSlope: parameter.list({
    ...slope,
    value: [0.115, 0.5, 0.243],
    symbol: "d",
    description: "N, P and K in new stems: slope of that line",
  }),
  stemMin: parameter.list({
    ...concentration,
    value: [0.0012, 0.0001, 0.001],
    description: "Least N, P and K in new stems",
  }),
  stemMax: parameter.list({
    ...concentration,
    value: [0.0032, 0.0006, 0.005],
    symbol: "STEMCA",
    description: "Most N, P and K in new stems",
  }),
  resorptionIntercept: parameter.list({
    ...printed,
    value: [0.85, 0.78, 0.15],
    range: [0, 1],
    symbol: "c",
    description: "Share of the N, P and K withdrawn from dying leaves: intercept of the line against the leaves",
  }),
  resorptionSlope: parameter.list({
    ...printed,
    value: [-20, -166.7, 0],
    range: [-1000, 0],
    symbol: "d",
    description: "Share of the N, P and K withdrawn from dying leaves: slope of that line",
  }),
  fallenLeafMin: parameter.list({
    ...concentration,
    value: [0.0051, 0.00015, 0],
    range: [0, 0.1],
    symbol: "LEAFLC",
    description: "N, P and K below which nothing is withdrawn from dying leaves",
  }),
  longLivedLeaf: parameter.list({
    ...concentration,
    value: [0.01, 0.0005, 0.005],
    symbol: "A",
    description: "Leaf N, P and K up to which leaves fall at the slowest rate",
  }),
  shortLivedLeaf: parameter.list({
    ...concentration,
    value: [0.02, 0.0015, 0.015],
    symbol: "A + B",
    description: "Leaf N, P and K from which leaves fall at the fastest rate",
  }),
  minUptakeRatio: parameter.list({
    ...printed,
    value: [3, 0.04, 0.26],
    range: [0.001, 100],
    description: "Least N/P, P/K and K/N in the uptake",
  }),
  maxUptakeRatio: parameter.list({
    ...printed,
    value: [20, 0.6, 2.6],
    range: [0.001, 100],
    description: "Most N/P, P/K and K/N in the uptake",
  }),
};

export const parameters = {
  stepsPerYear,
  start: parameter.choice({
    value: "mature",
    options: ["mature", "seedlings"],
    from: "setting",
    description: "The stand at the start",
  }),
  woodLimit: parameter.choice({
    value: "published",
    options: ["published", "without-potassium"],
    from: "printed",
    description: "Whether N, P and K all limit wood growth, or wood takes what K there is",
    note: "without-potassium is a DEPARTURE from Eq. III.90. It restores a tall forest and regrowth",
  }),
  fixedLeafArea: parameter.number({
    value: 0,
    unit: "m²/m²",
    range: [0, 20],
    from: "setting",
    description: "Above 0, the stand neither grows nor sheds and has this leaf area index, for a study of water alone",
  }),
  ...organLists,

  interceptionSquare: parameter.number({
    ...printed,
    value: 5.3214e-5,
    unit: "1/mm",
    range: [0, 0.01],
    symbol: "a",
    description: "Rise of the intercepted share with a month's rain",
  }),
  interceptionShare: parameter.number({
    ...printed,
    value: 0.17959,
    range: [0, 1],
    symbol: "b",
    description: "Share of light rain that a closed canopy intercepts in average weather",
  }),
  meanShower: parameter.number({
    ...printed,
    value: 13.67,
    unit: "mm",
    range: [0.1, 200],
    symbol: "Qav",
    description: "Mean rain per rain day, where interception was fitted",
  }),
  meanPanEvaporation: parameter.number({
    ...printed,
    value: 104.5,
    unit: "mm/month",
    range: [1, 1000],
    symbol: "Epan,av",
    description: "Mean pan evaporation, where interception was fitted",
  }),
  extinction: parameter.number({
    ...printed,
    value: 0.4,
    range: [0.05, 2],
    description: "Extinction coefficient of the leaves",
  }),
  uptakeProfile: parameter.table({
    ...printed,
    value: [
      [0, 0],
      [0.2, 0.6],
      [1, 1],
    ],
    against: "depth (m)",
    range: [0, 1],
    symbol: "WUF",
    description: "Share of the water demand that is asked of the soil above a depth",
  }),
  minAirContent: parameter.number({
    ...printed,
    value: 0.05,
    unit: "m³/m³",
    range: [0.001, 0.3],
    symbol: "d",
    description: "Air in the soil below which roots lack oxygen",
  }),
  nutrientDroughtRatio: parameter.number({
    ...printed,
    value: 1,
    range: [0.1, 3],
    symbol: "fru",
    description: "Water content at which nutrient uptake slows, relative to that for water uptake",
  }),

  nitrogenRatioIntercept: parameter.number({
    ...printed,
    value: 0.3,
    range: [-10, 10],
    description: "Intercept of log N/P in the uptake against that in the supply",
    note: "Eq. II.12; Table III.4 misprints it as 8.3",
  }),
  nitrogenRatioSlope: parameter.number({
    ...printed,
    value: 0.7,
    range: [0, 1],
    description: "Slope of log N/P in the uptake against that in the supply",
  }),
  phosphorusRatioIntercept: parameter.number({
    ...printed,
    value: -0.05,
    range: [-10, 10],
    description: "Intercept of log P/K in the uptake against that in the supply",
  }),
  phosphorusRatioSlope: parameter.number({
    ...printed,
    value: 0.95,
    range: [0, 1],
    description: "Slope of log P/K in the uptake against that in the supply",
  }),
  ampleNitrogenUptake: parameter.number({
    value: 120,
    unit: "kg/ha/yr",
    range: [0, 2000],
    from: "estimated",
    description: "Most N that the forest takes up on a soil that does not track all of N, P and K",
    note: "The report has no ceiling on growth, because a nutrient always limits it",
  }),
  ...nutrientLists,

  transpirationRatio: parameter.number({
    ...printed,
    value: 300,
    unit: "kg/kg",
    range: [10, 5000],
    symbol: "TRR",
    description: "Least water transpired per unit of leaf growth",
  }),
  branchShare: parameter.number({
    ...printed,
    value: 0.33,
    range: [0, 1],
    symbol: "FBRA",
    description: "Share of the wood that is branches",
  }),
  coarseRootRatio: parameter.number({
    ...printed,
    value: 5,
    range: [0, 100],
    symbol: "qr",
    description: "Coarse roots per unit of fine roots on a fertile soil",
  }),
  slowestLeafFall: parameter.number({
    ...printed,
    value: 0.8,
    unit: "1/yr",
    range: [0, 12],
    symbol: "r",
    description: "Rate of fall of poor leaves",
  }),
  fastestLeafFall: parameter.number({
    ...printed,
    value: 2,
    unit: "1/yr",
    range: [0, 12],
    symbol: "r + s",
    description: "Rate of fall of rich leaves",
  }),
  criticalLeafArea: parameter.number({
    ...printed,
    value: 4,
    unit: "m²/m²",
    range: [0.1, 20],
    symbol: "LAIcr",
    description: "Leaf area index from which shade is counted as a stress",
  }),
  stressedLeafFall: parameter.number({
    ...printed,
    value: 3,
    range: [1, 20],
    symbol: "ql, qm",
    description: "Most that shade or drought multiplies leaf fall by",
  }),
  leafWeightLoss: parameter.number({
    ...printed,
    value: 0.28,
    range: [0, 1],
    symbol: "FLRDU_DM",
    description: "Share of its weight that a leaf loses before it falls",
  }),
  woodFall: parameter.table({
    ...printed,
    value: [
      [5000, 0.27],
      [15000, 0.05],
      [50000, 0.01],
    ],
    against: "wood (kg/ha)",
    unit: "1/yr",
    range: [0, 2],
    symbol: "RRWFA",
    description: "Rate of wood fall",
  }),
  fineRootTurnover: parameter.number({
    ...printed,
    value: 1,
    unit: "1/yr",
    range: [0.01, 12],
    symbol: "RRFRTR",
    description: "Rate of fine-root turnover",
  }),
  coarseRootTurnover: parameter.number({
    ...printed,
    value: 2,
    range: [0, 5],
    symbol: "fCRTR",
    description: "Share of the coarse roots that dies, per share of the wood that falls",
  }),
  matureHeight: parameter.number({
    value: 40,
    unit: "m",
    range: [1, 120],
    from: "estimated",
    description: "Height of a stand with the wood of matureWood",
    note: "Only for radiation components that ask for a height",
  }),
};

export type ForestParameters = ValuesOf<typeof parameters>;
