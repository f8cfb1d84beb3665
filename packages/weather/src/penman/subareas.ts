import { optional, parameter } from "@parkland/coupler";
import { NOT_YET } from "@parkland/numerics";
import { extraterrestrialByDay } from "@parkland/processes";
import {
  type Context,
  grassDemand,
  grassLeafArea,
  grassLeafDepth,
  grassTotalDepth,
  groundDemand,
  maxTemperature,
  minTemperature,
  openDemand,
  shortwave,
  shortwaveTransmission,
  soilDemand,
  temperatureFactor,
  vapourPressure,
  vapourPressureFactor,
  wind,
  windFactor,
} from "@parkland/quantities";
import { notice } from "../words/en.ts";
import { dryingPower, longwaveLoss, netRadiation, radiationWeight, saturatedVapourPressure } from "./terms.ts";

/** Leaves beyond this index stand in still air, and add nothing to the drying term (Conijn 1995, Eq. 3.9a). */
const EXPOSED_LEAF_AREA = 2.5;
/** mm/d. The report stops the run above this (Conijn 1995, Table 5.2), but a real desert gale can reach it. */
const HIGHEST_CREDIBLE_DEMAND = 20;
const INCREDIBLE_DEMAND = notice("incredible-demand", { limit: HIGHEST_CREDIBLE_DEMAND });
const SATURATED = notice("air-saturated");
const ABOVE_ATMOSPHERE = notice("radiation-above-atmosphere");
const NEGATIVE_RADIATION = notice("net-radiation-negative");

const actsWhen = { method: ["subareas"] };

export const subareaParameters = {
  vegetationAlbedo: parameter.number({
    actsWhen,
    value: 0.25,
    unit: "-",
    range: [0, 1],
    symbol: "r_0,v",
    from: "printed",
    description: "Short-wave reflection of closed vegetation",
  }),
  soilAlbedo: parameter.number({
    actsWhen,
    value: 0.15,
    unit: "-",
    range: [0, 1],
    symbol: "r_0,s",
    from: "printed",
    description: "Short-wave reflection of bare soil",
  }),
  shortwaveExtinctionRatio: parameter.number({
    actsWhen,
    value: 0.75,
    unit: "-",
    range: [0.1, 1],
    symbol: "q_K",
    from: "printed",
    description: "Extinction of short-wave radiation in the grass, relative to that of PAR",
  }),
};

export const subareaStep = {
  reads: {
    minTemperature,
    maxTemperature,
    shortwave,
    vapourPressure,
    wind,
    shortwaveTransmission: optional(shortwaveTransmission),
    temperatureFactor: optional(temperatureFactor),
    vapourPressureFactor: optional(vapourPressureFactor),
    windFactor: optional(windFactor),
    grassLeafArea: optional(grassLeafArea),
    grassLeafDepth: optional(grassLeafDepth),
    grassTotalDepth: optional(grassTotalDepth),
  },
  writes: { openDemand, groundDemand, grassDemand, soilDemand },
};

type SubareaContext = Pick<
  Context<typeof subareaParameters, Record<never, never>, { demand: typeof subareaStep }>,
  "ports" | "parameters" | "space" | "clock" | "environment" | "notify"
>;

/** Demand in the open and in the microclimate of each patch (Conijn 1995, Eq. 3.9 and 3.10). */
export function bindSubareaDemand({
  ports,
  parameters,
  space,
  clock,
  environment,
  notify,
}: SubareaContext): () => void {
  const { vegetationAlbedo, soilAlbedo, shortwaveExtinctionRatio } = parameters;
  const topOfAtmosphere = extraterrestrialByDay(environment.site.latitude);
  const air = { temperature: NOT_YET, vapourPressure: NOT_YET, wind: NOT_YET, shortwave: NOT_YET };
  const terms = { weight: NOT_YET, longwave: NOT_YET, drying: NOT_YET, closedVegetation: NOT_YET };

  function findTerms(): void {
    const saturated = saturatedVapourPressure(air.temperature);
    if (air.vapourPressure > saturated) notify(SATURATED);
    const pressure = Math.min(air.vapourPressure, saturated);
    const top = topOfAtmosphere[clock.dayOfYear];
    if (air.shortwave > top) notify(ABOVE_ATMOSPHERE);
    terms.weight = radiationWeight(air.temperature, saturated);
    terms.longwave = longwaveLoss(air.temperature, pressure, top > 0 ? air.shortwave / top : 0);
    terms.drying = (1 - terms.weight) * dryingPower(saturated - pressure, air.wind);
    const radiation = terms.weight * Math.max(0, netRadiation(air.shortwave, vegetationAlbedo, terms.longwave));
    terms.closedVegetation = radiation + EXPOSED_LEAF_AREA * terms.drying;
  }

  return () => {
    const temperature = (ports.minTemperature[0] + ports.maxTemperature[0]) / 2;
    air.temperature = temperature;
    air.vapourPressure = ports.vapourPressure[0];
    air.wind = ports.wind[0];
    air.shortwave = ports.shortwave[0];
    findTerms();
    ports.openDemand[0] = terms.closedVegetation;

    for (let patch = 0; patch < space.patches; patch++) {
      if (space.areas[patch] === 0) continue;
      air.temperature = temperature * ports.temperatureFactor[patch];
      air.vapourPressure = ports.vapourPressure[0] * ports.vapourPressureFactor[patch];
      air.wind = ports.wind[0] * ports.windFactor[patch];
      air.shortwave = ports.shortwave[0] * ports.shortwaveTransmission[patch];
      findTerms();

      const hasGrass = ports.grassTotalDepth[patch] > 0;
      const bare = hasGrass ? Math.exp(-shortwaveExtinctionRatio * ports.grassTotalDepth[patch]) : 1;
      const green = hasGrass ? 1 - Math.exp(-shortwaveExtinctionRatio * ports.grassLeafDepth[patch]) : 0;
      const net = netRadiation(air.shortwave, soilAlbedo * bare + vegetationAlbedo * (1 - bare), terms.longwave);
      if (net < 0) notify(NEGATIVE_RADIATION);
      const radiation = terms.weight * Math.max(0, net);
      ports.groundDemand[patch] = terms.closedVegetation;
      ports.grassDemand[patch] =
        green * radiation + terms.drying * Math.min(EXPOSED_LEAF_AREA, ports.grassLeafArea[patch]);
      ports.soilDemand[patch] = bare * (radiation + terms.drying);
      if (Math.max(ports.grassDemand[patch], ports.soilDemand[patch]) > HIGHEST_CREDIBLE_DEMAND)
        notify(INCREDIBLE_DEMAND);
    }
  };
}
