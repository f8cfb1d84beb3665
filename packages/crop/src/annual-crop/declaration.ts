import { optional } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { ORGANS } from "./organs.ts";
import type { CropParameters, parameters } from "./parameters/index.ts";
import { growthResults, harvestResults, harvests, rotationYear } from "./results.ts";

const field = (description: string, unit = "-") => ({ shape: "field", description, unit }) as const;
const patch = (description: string, unit: string) => ({ shape: "patch", description, unit }) as const;
const byOrgan = (what: string) => ({
  ...patch(`${what} in leaves, stems, roots, grain and dead leaves`, "kg/ha"),
  count: ORGANS,
});

/** The field is sown, develops and is harvested as one. So whatever a patch holds can be averaged when its boundary moves. */
export const state = {
  mass: { ...byOrgan("Dry matter"), stock: q.dryMatter },
  nitrogen: { ...byOrgan("Nitrogen"), stock: { element: q.nitrogen } },
  phosphorus: { ...byOrgan("Phosphorus"), stock: { element: q.phosphorus } },
  leafArea: patch("Living leaf area index", "m²/m²"),
  rootDepth: patch("Rooted depth", "m"),
  floweringTemperature: patch("Mean temperature around flowering", "°C"),
  floweringLight: patch("Mean PAR above the crop around flowering", "MJ/m²/d"),
  floweringWater: patch("Mean share of the water demand that was met around flowering", "-"),
  ...q.strawState,
  ...q.strawPhosphorusState,

  phase: field("0 bare, 1 sown, 2 juvenile, 3 waiting for short days, 4 heading, 5 filling, 6 drying"),
  phaseSum: field("Thermal time since the phase began", "°C d"),
  daysSinceSowing: field("Days since sowing", "d"),
  daysSinceGermination: field("Days since the seed was wetted", "d"),
  floweringDays: field("Days so far around flowering", "d"),
  stressDays: field("Accumulated days of water stress", "d"),
  limitedDays: { ...field("Days on which water, nitrogen and phosphorus held this crop back most", "d"), count: 3 },
  sownOn: field("Day of sowing", "day of year"),
  floweredOn: field("Day of flowering", "day of year"),
  sownInSeason: field("The season of the standing crop, from 0 for the main one"),
  rotationPlace: field("Place in the rotation of the standing crop, from 0"),

  firstYear: field("The year in which the rotation began"),
  rainYesterday: field("Rain on the day before", "mm"),
  sowings: field("Sowings since the sowing window opened"),
  isSown: field("1 if the open sowing window has its crop"),
  setback: field("Why the last season gave no grain"),
  hasYielded: field("1 once a harvest has given grain"),

  isYearOpen: field("1 from the start of a year of results until a season ends in it"),
  yearHarvests: field("Harvests so far in this year of results"),
  owesFailure: field("1 if a season was lost in a year of results that holds the harvest of the one before"),
} as const;

// A crop shows its neighbours the same leaves as a grass, and reports them under its own names.
const leafArea = {
  ...q.grassLeafArea,
  description: "Living leaf area index of the crop",
  report: {
    daily: "cropLeafArea",
    yearly: { cropPeakLeafArea: "max" },
    labels: { cropLeafArea: "Crop leaf area", cropPeakLeafArea: "Peak crop leaf area" },
    clearedBy: harvests,
    charts: [{ ...q.CHARTS.leafArea, label: "Crop", colour: "green", rank: 1 }],
  },
} as const;
const stage = {
  ...q.grassStage,
  description: "Development of the crop in the morning: 0 at emergence, 1 at flowering, 2 when ripe or absent",
  report: { daily: "cropStage", labels: { cropStage: "Crop stage" } },
} as const;

export const steps = {
  publish: {
    writes: {
      leafArea,
      leafDepth: q.grassLeafDepth,
      totalDepth: q.grassTotalDepth,
      interceptionClaim: q.grassInterceptionClaim,
      stage,
      daysAfterSowing: q.daysAfterSowing,
    },
  },
  publishStraw: q.strawStep,
  offerFeed: q.feedSteps.offerFeed,
  claimWater: {
    reads: {
      interception: q.grassInterception,
      demand: q.grassDemand,
      groundDemand: q.groundDemand,
      soilMoisture: q.soilMoisture,
    },
    writes: { rootLength: q.rootLength, waterDemand: q.waterDemand, waterClaim: q.waterClaim },
  },
  claimNutrients: {
    reads: {
      minTemperature: q.minTemperature,
      maxTemperature: q.maxTemperature,
      temperatureFactor: optional(q.temperatureFactor),
      shortwave: q.shortwave,
      absorbablePar: q.absorbablePar,
      lightTransmission: optional(q.lightTransmission),
      waterUptake: q.waterUptake,
      availableNitrogen: optional(q.availableNitrogen),
      availablePhosphorus: optional(q.availablePhosphorus),
    },
    writes: {
      nitrogenMassFlow: q.nitrogenMassFlow,
      nitrogenClaim: q.nitrogenClaim,
      phosphorusClaim: q.phosphorusClaim,
    },
  },
  grow: {
    reads: {
      ...q.strawReads,
      rain: q.rain,
      waterIsAmple: optional(q.waterIsAmple),
      nitrogenUptake: optional(q.nitrogenUptake),
      phosphorusUptake: optional(q.phosphorusUptake),
    },
    writes: {
      production: q.production,
      fixation: q.nitrogenFixation,
      nitrogenSupplement: q.nitrogenSupplement,
      phosphorusSupplement: q.phosphorusSupplement,
      seedlings: q.seedlingDryMatter,
      seedlingNitrogen: q.seedlingNitrogen,
      seedlingPhosphorus: q.seedlingPhosphorus,
      litter: q.litterDryMatter,
      litterNitrogen: q.litterNitrogen,
      litterPhosphorus: q.litterPhosphorus,
      grainTaken: q.grainDryMatter,
      grainNitrogen: q.grainNitrogen,
      grainPhosphorus: q.grainPhosphorus,
      strawTaken: q.removedStrawDryMatter,
      strawNitrogen: q.removedStrawNitrogen,
      strawPhosphorus: q.removedStrawPhosphorus,
      forage: q.cropForageDryMatter,
      forageNitrogen: q.cropForageNitrogen,
      foragePhosphorus: q.cropForagePhosphorus,
      burnt: q.burntDryMatter,
      burntNitrogen: q.burntNitrogen,
      ...growthResults,
      ...harvestResults,
    },
  },
  deliverFeed: q.feedSteps.deliverFeed,
  reportRotation: { when: ({ rotation }: CropParameters) => rotation.length > 0, writes: { rotationYear } },
};

export type CropContext = q.Context<typeof parameters, typeof state, typeof steps>;
