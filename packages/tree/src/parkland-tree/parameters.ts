import { parameter } from "@parkland/coupler";
import { rootParameters } from "@parkland/quantities";

const perTree = { unit: "kg/tree", range: [0, 1e5] } as const;
const share = { unit: "-", range: [0, 1] } as const;
const dayOfYear = { unit: "day of year", range: [1, 365] } as const;
const concentration = { unit: "kg/kg", range: [0, 0.1] } as const;
const phosphorusRatio = { value: 0.04, unit: "kg P/kg N", range: [0.001, 1], from: "printed" } as const;
const byStem = { against: "stem mass (kg/tree)", ...share, from: "estimated" } as const;
const woodPhosphorus = { ...concentration, value: 0.0003, from: "estimated", note: "Holds new wood to 0.75% N" } as const;

const stand = {
  density: parameter.number({ value: 10, unit: "1/ha", range: [1, 10000], symbol: "TRDENS", from: "estimated", description: "Number of trees", note: "Karité parklands have 5 to 10 per ha" }),
  initialStem: parameter.number({ value: 200, unit: "kg/tree", range: [0.1, 1e5], symbol: "WSTI_T", from: "derived", description: "Stem at the start", note: "Gives the crown that fits the printed root spread, and 0.5% N" }),
  initialBranches: parameter.number({ ...perTree, value: 140, symbol: "WBRI", from: "derived", description: "Branches at the start", note: "From their printed nitrogen at 0.5%" }),
  initialRoots: parameter.number({ ...perTree, value: 330, symbol: "WRTI_T", from: "derived", description: "Roots at the start", note: "From their printed nitrogen at 0.5%" }),
  initialLeaves: parameter.number({ ...perTree, value: 0, symbol: "WLVI_T", from: "derived", description: "Leaves at the start; with any, the tree starts in its growth stage" }),
  initialFruit: parameter.number({ ...perTree, value: 0, symbol: "WSDI", from: "derived", description: "Fruit at the start" }),
  initialReserves: parameter.number({ ...perTree, value: 34, symbol: "WRSI", from: "derived", description: "Reserves at the start, counted within stem and branches", note: "10% of stem and branches" }),
  initialStemNitrogen: parameter.number({ ...perTree, value: 1, symbol: "NSTI_T", from: "printed", description: "Nitrogen in the stem at the start" }),
  initialBranchNitrogen: parameter.number({ ...perTree, value: 0.7, symbol: "NBRI", from: "printed", description: "Nitrogen in the branches at the start" }),
  initialRootNitrogen: parameter.number({ ...perTree, value: 1.65, symbol: "NRTI_T", from: "printed", description: "Nitrogen in the roots at the start" }),
  initialLeafNitrogen: parameter.number({ ...perTree, value: 0, symbol: "NLVI_T", from: "derived", description: "Nitrogen in the leaves at the start" }),
  initialFruitNitrogen: parameter.number({ ...perTree, value: 0, symbol: "NSDI_T", from: "derived", description: "Nitrogen in the fruit at the start" }),
  seedlingStem: parameter.number({ value: 2, unit: "kg/tree", range: [0.01, 1000], from: "estimated", description: "Stem of the saplings planted after a clear-cut", note: "The source has no felling" }),
};

const crown = {
  crownArea: parameter.table({ value: [[0, 0], [50, 15], [100, 30], [200, 60], [400, 100], [1000, 200]], against: "stem mass (kg/tree)", unit: "m²/tree", range: [0, 10000], symbol: "CRCVTB", from: "printed", description: "Ground covered by one crown" }),
  solitaryDensity: parameter.number({ value: 15, unit: "1/ha", range: [0, 1000], symbol: "TRDNS1", from: "printed", description: "Density up to which trees do not shade one another" }),
  leafExtinction: parameter.number({ value: 0.7, unit: "-", range: [0.05, 2], symbol: "KL", from: "printed", description: "Extinction coefficient of leaves for PAR" }),
  woodExtinction: parameter.number({ value: 0.7, unit: "-", range: [0, 2], symbol: "KW", from: "printed", description: "Extinction coefficient of branches for PAR" }),
  specificLeafArea: parameter.number({ value: 0.0008, unit: "ha/kg", range: [0.0001, 0.01], symbol: "SLA", from: "estimated", description: "Leaf area per unit of leaf mass", note: "Leathery leaves; puts stem flow within the report's 5-15% of rain" }),
  specificWoodArea: parameter.table({ value: [[0, 0.00005], [100, 0.000025], [400, 0.0000125]], against: "branch mass (kg/tree)", unit: "ha/kg", range: [0, 0.001], symbol: "SSATB", from: "printed", description: "Branch area per unit of branch mass", note: "The last value is misprinted ten times too small" }),
  trunkHeight: parameter.number({ value: 2, unit: "m", range: [0, 50], from: "estimated", description: "Height of the underside of the crown, which is taken as a sphere", note: "Used only with layered-crowns" }),
  closedToRainAt: parameter.number({ value: 2, unit: "-", range: [0.01, 100], symbol: "DIRTHR", from: "printed", description: "Optical depth of a crown at which no rain falls straight through" }),
  lightShower: parameter.number({ value: 2, unit: "mm/d", range: [0, 200], symbol: "RNTH1", from: "printed", description: "Rain up to which all that hits the crown is held" }),
  heavyShower: parameter.number({ value: 20, unit: "mm/d", range: [0, 500], symbol: "RNTH2", from: "printed", description: "Rain from which the least is held" }),
  minInterception: parameter.number({ ...share, value: 0.1, symbol: "FIRMIN", from: "printed", description: "Share of the rain hitting the crown that is held in a heavy shower" }),
  stemFlowShare: parameter.number({ ...share, value: 0.4, symbol: "STFTHR", from: "printed", description: "Share of the rain shed by the crown that runs down the stem" }),
  litterFall: parameter.choice({ value: "under-crown", options: ["under-crown", "even"], symbol: "ILITD", from: "estimated", description: "Where leaves, fruit and branches land" }),
};

const phenology = {
  flushDay: parameter.integer({ ...dayOfYear, value: 150, symbol: "ISTART_T", from: "printed", description: "First day on which leaves may flush" }),
  leafFallDay: parameter.integer({ ...dayOfYear, value: 240, symbol: "IDOY3", from: "printed", description: "Day on which leaf fall starts at the latest; before flushDay, the season spans New Year" }),
  flushTrigger: parameter.choice({ value: "rain", options: ["rain", "date"], from: "setting", description: "Whether leaves flush three days after a good rain, or on flushDay" }),
  flushRain: parameter.number({ value: 20, unit: "mm/d", range: [0, 200], symbol: "RAINTH", from: "printed", description: "Rain that sets off the flush" }),
  longestFlush: parameter.integer({ value: 60, unit: "d", range: [1, 365], symbol: "PRDRM", from: "printed", description: "Longest time for which reserves feed the leaves" }),
  flushLeaves: parameter.table({ value: [[0, 0], [140, 6], [400, 11], [1000, 22]], against: "branch mass (kg/tree)", ...perTree, symbol: "WLMXTB", from: "estimated", description: "Leaf mass at which the flush ends", note: "Gives a leaf area index near 0.8" }),
  budShare: parameter.number({ value: 0.05, unit: "-", range: [0.001, 1], symbol: "FWBUD", from: "estimated", description: "Buds as a share of flushLeaves", note: "Gives a flush of 20 days" }),
  flushGrowthRate: parameter.number({ value: 0.15, unit: "1/d", range: [0, 1], symbol: "RGRWLV", from: "printed", description: "Relative growth rate of the leaves during the flush" }),
  leafFallRate: parameter.table({ value: [[0, 0.001], [30, 0.005], [60, 0.01], [90, 1]], against: "days of leaf fall", unit: "1/d", range: [0, 1], symbol: "RDLVTB", from: "printed", description: "Share of the leaves and fruit that falls in a day" }),
  leafHabit: parameter.choice({ value: "deciduous", options: ["deciduous", "evergreen"], from: "setting", description: "An evergreen has no yearly leaf fall: it sheds a little every day, and tops up its leaves at each flush", note: "Evergreens are an extension of the source" }),
  leafLifespan: parameter.number({ value: 365, unit: "d", range: [10, 5000], from: "estimated", description: "Mean life of an evergreen's leaves" }),
  stressThreshold: parameter.number({ value: 0.1, unit: "-", range: [0.001, 0.999], symbol: "TRDWS_T", from: "estimated", description: "Share of the demand below which transpiration counts as stressed" }),
  droughtDeathRate: parameter.table({ value: [[0, 0], [5, 0], [15, 0.05], [22.5, 0.1], [30, 1]], against: "days of stress", unit: "1/d", range: [0, 1], symbol: "RDRWTB_T", from: "estimated", description: "Share of the leaves that drought kills in a day", note: "The ends are in the text; the middle is the grass's table stretched threefold" }),
  droughtLeafFallAt: parameter.number({ value: 0.05, unit: "1/d", range: [0.0001, 1], from: "estimated", description: "Death rate by drought that starts the leaf fall" }),
};

const growth = {
  lightUseEfficiency: parameter.table({ value: [[0, 3], [400, 2], [800, 1.5], [2400, 1]], against: "wood and root mass (kg/tree)", unit: "g/MJ", range: [0, 20], symbol: "LUETB", from: "printed", description: "Production per unit of PAR absorbed by the leaves" }),
  solitaryWaterUse: parameter.number({ value: 10, unit: "kg/ha/mm", range: [0.1, 200], symbol: "WUE1", from: "printed", description: "Water use efficiency of solitary trees" }),
  closedWaterUse: parameter.number({ value: 30, unit: "kg/ha/mm", range: [0.1, 200], symbol: "WUE2", from: "printed", description: "Water use efficiency in a closed canopy" }),
  interceptionRelief: parameter.number({ ...share, value: 0.5, symbol: "f_Pr", from: "printed", description: "Share of the intercepted rain that is taken off the demand" }),
  shootShare: parameter.table({ ...byStem, value: [[0, 0.6]], symbol: "FWSHTB_T", description: "Share of the growth that goes above ground", note: "±0.1 moves the stem after 30 years by about 25%" }),
  shootShareUnderStress: parameter.table({ value: [[0, 0.5], [0.5, 1], [1, 1]], against: "actual / potential production", ...share, symbol: "FBRSTB_T", from: "derived", description: "Factor on shootShare", note: "Printed for the grass" }),
  leafShare: parameter.table({ ...byStem, value: [[0, 0.2]], symbol: "FWLVTB_T", description: "Share of the shoot's growth that goes to leaves" }),
  stemShare: parameter.table({ ...byStem, value: [[0, 0.3]], symbol: "FWSTTB_T", description: "Share of the shoot's growth that goes to the stem" }),
  branchShare: parameter.table({ ...byStem, value: [[0, 0.4]], symbol: "FWBRTB", description: "Share of the shoot's growth that goes to branches; fruit gets the rest" }),
  leafMassReuse: parameter.number({ ...share, value: 0, symbol: "FWWLV_T", from: "estimated", description: "Share of a leaf's mass that is withdrawn during leaf fall", note: "As printed for the grass" }),
  reserveCost: parameter.number({ value: 1.4, unit: "kg/kg", range: [1, 5], symbol: "Q_A", from: "printed", description: "Reserves used per unit of leaf" }),
  maxReserves: parameter.number({ value: 0.15, unit: "kg/kg", range: [0.001, 0.6], symbol: "CRESMX", from: "printed", description: "Reserves in stem and branches at which storage stops" }),
  maxReserveShare: parameter.number({ ...share, value: 1, symbol: "FAWRS", from: "derived", description: "Share of the wood's growth that is stored when reserves are empty" }),
  branchDeath: parameter.number({ value: 0.03, unit: "1/yr", range: [0, 0.99], symbol: "RDRBRY", from: "estimated", description: "Share of the branches that dies in a year" }),
  rootDeath: parameter.number({ value: 0.05, unit: "1/yr", range: [0, 0.99], symbol: "RDRRTY", from: "estimated", description: "Share of the roots that dies in a year", note: "The printed root length is that of coarse roots" }),
};

const roots = {
  rootSpread: parameter.number({ value: 13, unit: "m", range: [0.1, 200], symbol: "XRTI", from: "printed", description: "Lateral reach of the top roots at the start; it then follows the crown" }),
  rootDepth: parameter.number({ value: 4, unit: "m", range: [0.1, 100], symbol: "ZRTI_T", from: "printed", description: "Depth of the roots at the stem" }),
  rootlessDepth: parameter.number({ value: 0.05, unit: "m", range: [0, 5], symbol: "ZRT0", from: "printed", description: "Depth at which the first roots are found" }),
  verticalRootThinning: parameter.number({ value: 6.9, unit: "-", range: [0.01, 50], symbol: "PRLIV", from: "printed", description: "How quickly roots thin with depth" }),
  lateralRootThinning: parameter.number({ value: 3.5, unit: "-", range: [0.01, 50], symbol: "PRLIH", from: "printed", description: "How quickly roots thin away from the stem" }),
  woodyRootShare: parameter.number({ ...share, value: 0.1, symbol: "FWDRT", from: "printed", description: "Share of the dead roots that is woody" }),
  ...rootParameters("_T", { length: 0.5, transpiration: 4, water: 0.5, nitrogen: 5e-4 }),
};

const nitrogen = {
  maxLeafNitrogen: parameter.number({ ...concentration, value: 0.03, symbol: "CNLVMX", from: "printed", description: "Highest nitrogen concentration of leaves" }),
  maxFruitNitrogen: parameter.number({ ...concentration, value: 0.025, symbol: "CNSDMX", from: "printed", description: "Highest nitrogen concentration of fruit" }),
  maxBranchNitrogen: parameter.number({ ...concentration, value: 0.015, symbol: "CNBRMX", from: "printed", description: "Highest nitrogen concentration of branches" }),
  maxStemNitrogen: parameter.number({ ...concentration, value: 0.015, symbol: "CNSTMX", from: "printed", description: "Highest nitrogen concentration of the stem" }),
  maxRootNitrogen: parameter.number({ ...concentration, value: 0.015, symbol: "CNRTMX", from: "printed", description: "Highest nitrogen concentration of roots" }),
  minLeafNitrogen: parameter.number({ ...concentration, value: 0.01, symbol: "CNLVMN_T", from: "printed", description: "Nitrogen concentration at which leaves stop producing" }),
  minBranchNitrogen: parameter.number({ ...concentration, value: 0.002, symbol: "CNBRMN", from: "printed", description: "Nitrogen in branches that cannot be mobilised" }),
  minStemNitrogen: parameter.number({ ...concentration, value: 0.002, symbol: "CNSTMN", from: "printed", description: "Nitrogen in the stem that cannot be mobilised" }),
  optimumNitrogenShare: parameter.number({ ...share, value: 0.8, symbol: "RCNOX_T", from: "estimated", description: "Share of maxLeafNitrogen from which leaves produce fully" }),
  leafNitrogenReuse: parameter.number({ ...share, value: 0.6, symbol: "FWNLV_T", from: "printed", description: "Share of the nitrogen withdrawn from dying leaves" }),
  branchNitrogenReuse: parameter.number({ ...share, value: 0.2, symbol: "FWNBR", from: "printed", description: "Share of the nitrogen withdrawn from dying branches, or for the flush" }),
  stemNitrogenReuse: parameter.number({ ...share, value: 0.2, symbol: "f_w,s", from: "printed", description: "Share of the stem's nitrogen that can be withdrawn for the flush" }),
  rootNitrogenReuse: parameter.number({ ...share, value: 0.2, symbol: "FWNRT_T", from: "printed", description: "Share of the nitrogen withdrawn from dying roots" }),
  leafPhosphorus: parameter.number({ ...concentration, value: 0.0012, symbol: "CPLV", from: "estimated", description: "Phosphorus concentration of leaves", note: "Just lets leaves reach their highest nitrogen" }),
  fruitPhosphorus: parameter.number({ ...concentration, value: 0.001, symbol: "CPSD", from: "estimated", description: "Phosphorus concentration of fruit", note: "Just lets fruit reach its highest nitrogen" }),
  branchPhosphorus: parameter.number({ ...woodPhosphorus, symbol: "CPBR", description: "Phosphorus concentration of branches" }),
  stemPhosphorus: parameter.number({ ...woodPhosphorus, symbol: "CPST", description: "Phosphorus concentration of the stem" }),
  rootPhosphorus: parameter.number({ ...woodPhosphorus, symbol: "CPRT", description: "Phosphorus concentration of roots" }),
  minPhosphorusToNitrogen: parameter.number({ ...phosphorusRatio, symbol: "PNLVMN_T", description: "Lowest P:N ratio of any organ, which caps its nitrogen" }),
};

export const parameters = { ...stand, ...crown, ...phenology, ...growth, ...roots, ...nitrogen };
