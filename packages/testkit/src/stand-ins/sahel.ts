// A made-up Sahelian year: what the stand-ins replay where a test gives nothing. It is plausible, and no more.
import type { CalendarDate, Space } from "@parkland/coupler";
import { type Site, soilByLayer } from "@parkland/quantities";

/** One value for all cells, or one for each layer or class. */
export type Row = number | readonly number[];
export type Daily = (date: CalendarDate) => Row;

const isWet = ({ dayOfYear }: CalendarDate) => dayOfYear > 160 && dayOfYear <= 280;
const seasonal = (wet: number, dry: number) => (date: CalendarDate) => (isWet(date) ? wet : dry);
/** 600 mm, from 13 June to 7 October. */
export const usualRain = (date: CalendarDate) => (isWet(date) && date.dayOfYear % 4 === 0 ? 20 : 0);
/** The soil is wetted by the first rain, and dries in the 60 days after the last. */
const wetness = ({ dayOfYear }: CalendarDate) =>
  dayOfYear < 164 ? 0 : Math.min(1, Math.max(0, (340 - dayOfYear) / 60));

/** By the names of the quantities, in their units. What reaches the ground follows the rain, and nothing else does. */
export function sahelianYear(site: Site, space: Space, rain: Daily): Readonly<Record<string, Row | Daily>> {
  const { wiltingPoint, fieldCapacity } = soilByLayer(site, space);
  const layers = Array.from(space.thickness, (_, layer) => layer);
  const above = (depth: number) => Math.min(1, depth / Math.min(1, space.depth[space.layers]));
  /** Spread evenly over the top metre. */
  const rooted = (total: number) => layers.map((i) => total * (above(space.depth[i + 1]) - above(space.depth[i])));
  const inSeason = (row: Row) => (date: CalendarDate) => (isWet(date) ? row : 0);
  const demand = seasonal(5, 7);
  return {
    rain,
    throughfall: rain,
    infiltration: rain,
    minTemperature: seasonal(23, 19),
    maxTemperature: seasonal(32, 37),
    shortwave: seasonal(20, 22),
    vapourPressure: seasonal(2.6, 1),
    wind: 2,

    absorbablePar: seasonal(9, 10),
    treeLightShare: 0.1,
    openDemand: demand,
    groundDemand: demand,
    grassLeafDepth: seasonal(0.9, 0),
    soilDemand: seasonal(2, 7),

    soilMoisture: (date) => layers.map((i) => wiltingPoint[i] + wetness(date) * (fieldCapacity[i] - wiltingPoint[i])),
    percolation: (date) => Number(rain(date)) / 10,
    wettingDepth: wetness,
    availableNitrogen: rooted(40),
    availablePhosphorus: rooted(10),
    availablePotassium: rooted(100),

    treeLeafDepth: 0.15,
    crownCover: 0.2,
    treeDensity: 40,
    treeHeight: 10,
    crownBase: 3,
    standingShoot: inSeason(1500),
    standingStraw: seasonal(0, 800),
    rootLength: rooted(2000),
    waterDemand: inSeason(3),
    waterClaim: inSeason(rooted(3)),
    nitrogenClaim: inSeason(rooted(0.3)),
    phosphorusClaim: inSeason(rooted(0.03)),
    potassiumClaim: inSeason(rooted(0.3)),
    // Leaf, wood, fine root and woody root.
    litterDryMatter: [3, 0.5, 2, 0.5],
    litterNitrogen: [0.03, 0.002, 0.02, 0.002],
    litterPhosphorus: [0.003, 0.0002, 0.002, 0.0002],
    litterPotassium: [0.02, 0.001, 0.01, 0.001],
    // Green, straw, browse and pods.
    feedDryMatter: (date) => (isWet(date) ? [1500, 0, 0, 0] : [0, 800, 0, 0]),
    feedNitrogen: (date) => (isWet(date) ? [27, 0, 0, 0] : [0, 7, 0, 0]),
    feedPhosphorus: (date) => (isWet(date) ? [2.5, 0, 0, 0] : [0, 0.6, 0, 0]),
    feedDigestibility: [0.65, 0.5, 0.5, 0.6],
  };
}

/** A year with every kind of management. */
export const MANAGEMENT = {
  fertiliserNitrogen: { "07-10": 60 },
  fertiliserPhosphorus: { "07-10": 10 },
  fertiliserPotassium: { "07-10": 20 },
  feedShare: { "08-01": 0.02, "12-01": 0.02 },
  grassHarvestShare: { "09-05": 0.5 },
  strawHarvestShare: { "11-10": 0.2 },
  fireShare: { "11-20": 0.9 },
  pruningShare: { "03-03": 0.3 },
  fellingShare: { "06-06": 0.2, "12-06": 1 },
  woodExportShare: { "03-03": 0.5, "06-06": 0.5, "12-06": 0.5 },
};
