import { type Parameter, parameter } from "@parkland/coupler";
import { stepsPerYear } from "@parkland/quantities";
import { inorganicParameters } from "../inorganic-phosphorus.ts";
import { givesPool, startingPools } from "../starting-pools.ts";

const share = { unit: "-", range: [0, 1], from: "printed" } as const;
const rate = { unit: "1/yr", range: [0, 2], from: "printed" } as const;
const age = { unit: "yr", range: [0.5, 200], symbol: "a", from: "printed" } as const;
const amount = { unit: "kg/ha", range: [0, 1e6], from: "printed" } as const;
const input = { unit: "kg/ha/yr", range: [0, 1000], from: "printed" } as const;
const asGiven = { actsWhen: { start: ["given"] } } as const;

const pool = (
  symbol: string,
  what: string,
  value: readonly number[],
  more: Pick<Parameter, "note" | "actsWhen" | "implies"> = {},
) => parameter.list({ ...amount, ...more, value, symbol, description: `C, N, P and K in ${what} at the start` });

/** Table III.3. */
export const initialPools = {
  initialLeafLitter: pool("FFL", "leaf litter", [787, 3.8, 0.72, 8.1]),
  initialWoodLitter: pool("FFW", "wood litter", [36940, 106, 20.14, 218]),
  initialFineRootDebris: pool("FRD", "dead fine roots", [1343, 9.8, 0.29, 5.9]),
  initialCoarseRootDebris: pool("CRD", "dead coarse roots", [7462, 47.7, 4.55, 42.8], {
    note: "N is misprinted as 4.7",
  }),
  initialLabile: pool("ORLA", "labile organic matter", [863, 46.5, 3.73, 0], { ...asGiven, ...givesPool }),
  initialModeratelyLabile: pool("ORML", "moderately labile organic matter", [1270, 66.3, 5.4, 0], {
    ...asGiven,
    ...givesPool,
  }),
  initialStable: pool("ORST", "stable organic matter", [27000, 1898.5, 158.66, 0], {
    ...givesPool,
    note: "Under start=steady-state, all that the mineral soil holds, with dead roots",
  }),
};

export const parameters = {
  stepsPerYear,
  activeDepth: parameter.number({
    value: 0.2,
    unit: "m",
    range: [0.01, 20],
    symbol: "D",
    from: "printed",
    description: "Depth of the topsoil, which holds all nutrients",
  }),
  start: parameter.choice({
    value: "given",
    options: ["given", "steady-state"],
    from: "setting",
    description: "Whether the humus starts as given, or in balance with the litter",
    note: "Under steady-state, initialStable is the total of the mineral soil, and the labile pools and the stable pool's age are computed (4.3; Eq. III.48-50)",
  }),
  startingPools,
  ...initialPools,
  initialSolution: parameter.list({
    ...amount,
    value: [4.7, 0.2, 4.2],
    symbol: "SSOL",
    description: "Dissolved N, P and K at the start",
  }),

  temperature: parameter.number({
    value: 27,
    unit: "°C",
    range: [0, 36],
    symbol: "T",
    from: "printed",
    description: "Mean yearly temperature, which sets how fast organic matter ages",
  }),
  softLitterAge: parameter.number({
    ...age,
    value: 2.18,
    description: "Apparent age of fresh leaf litter and dead fine roots",
  }),
  woodyLitterAge: parameter.number({
    ...age,
    value: 4,
    description: "Apparent age of fresh wood litter and dead coarse roots",
  }),
  stableAge: parameter.number({
    ...age,
    ...asGiven,
    value: 25.19,
    description: "Apparent age of stable organic matter",
  }),
  woodyRemoval: parameter.number({
    ...rate,
    value: 0.0667,
    symbol: "RRFFWR, RRCRDR",
    description: "Rate at which dead wood and coarse roots begin to decay",
  }),
  dissimilationRatio: parameter.number({
    value: 2,
    unit: "-",
    range: [0.2, 20],
    symbol: "DA",
    from: "printed",
    description: "Carbon that microbes respire per unit that they build in",
  }),
  microbialCarbonToNitrogen: parameter.number({
    value: 8.5,
    unit: "kg C/kg N",
    range: [2, 50],
    symbol: "CNm",
    from: "printed",
    description: "C:N ratio of the microbes",
  }),
  microbialCarbonToPhosphorus: parameter.number({
    value: 100,
    unit: "kg C/kg P",
    range: [10, 1000],
    symbol: "CPm",
    from: "printed",
    description: "C:P ratio of the microbes",
  }),
  potassiumFlush: parameter.number({
    ...share,
    value: 0.5,
    symbol: "FFFLL, FFRDL",
    description: "Share of the K in fresh leaf and fine-root litter that washes out at once",
  }),

  ...inorganicParameters,
  potassiumAdsorption: parameter.number({
    value: 100,
    unit: "-",
    range: [0, 1e4],
    symbol: "Kd",
    from: "printed",
    description: "Adsorbed K per unit of dissolved K",
  }),
  leachedShare: parameter.number({
    ...share,
    value: 0.5,
    symbol: "fl",
    description: "Weight of the leaching that plants cannot forestall",
  }),
  minNitrogenConcentration: parameter.number({
    value: 1e-3,
    unit: "kg/m³",
    range: [0, 1],
    symbol: "Cmin",
    from: "printed",
    description: "Concentration below which roots take up no N",
  }),
  minPhosphorusConcentration: parameter.number({
    value: 6e-6,
    unit: "kg/m³",
    range: [0, 1],
    symbol: "Cmin",
    from: "printed",
    description: "Concentration below which roots take up no P",
  }),

  nitrogenDeposition: parameter.number({
    ...input,
    value: 30,
    symbol: "ARDEP",
    description: "N from the air, including fixation",
  }),
  potassiumDeposition: parameter.number({ ...input, value: 4, symbol: "ARDEP", description: "K in rain" }),
  potassiumWeathering: parameter.number({
    ...input,
    value: 20,
    symbol: "ARWEA",
    description: "K from weathering minerals",
  }),
  soilErosion: parameter.number({
    ...rate,
    value: 0.001,
    symbol: "RREROS",
    description: "Erosion of every pool in the topsoil",
  }),
  litterErosion: parameter.number({
    ...rate,
    value: 0.15,
    symbol: "RREROS",
    description: "Erosion of decaying leaf and wood litter",
  }),

  slashLife: parameter.number({
    value: 1,
    unit: "yr",
    range: [0.01, 100],
    from: "estimated",
    description: "Mean time for which fallen wood counts as fresh slash, and can burn",
  }),
};
