import { NOT_YET } from "@parkland/numerics";
import { air, dayLength, extraterrestrialByDay } from "@parkland/processes";
import { Daylight, momentsOf } from "./daylight.ts";
import type { TreeContext } from "./declaration.ts";
import { GasExchange, PA_PER_KPA } from "./gas-exchange.ts";
import { dailyInterception, dryShare, rainOnLeaves } from "./interception.ts";
import type { Traits } from "./parameters/index.ts";
import type { RootSystem } from "./roots.ts";
import type { Stand } from "./stand.ts";

/** The steps in which a stand claims rain and soil water, and the carbon that it fixes with what it is granted. */
export function bindWaterUse(
  { ports, space: { patches }, clock, environment: { site } }: TreeContext,
  traits: Traits,
  stand: Stand,
  roots: RootSystem,
) {
  const { rain, openDemand, leafDepth, leafDepths, interceptionClaim, waterDemand, waterClaim } = ports;
  const topOfAtmosphere = extraterrestrialByDay(site.latitude);
  const moments = Array.from(topOfAtmosphere, (_, day) => momentsOf(dayLength(site.latitude, day), traits));
  const humidityIsGiven = traits.humidity === "from-weather";
  const canopy = new GasExchange(traits);
  const day = new Daylight();
  const today = { dry: NOT_YET, wanted: NOT_YET };

  /** The stands form one canopy, whose catch they share by their leaves. */
  function catchRain(): void {
    let claim = 0;
    today.dry = 1;
    if (rain[0] > 0 && leafDepth[0] > 0) {
      let depth = 0;
      for (let i = 0; i < leafDepths.length; i++) depth += leafDepths[i][0];
      const caught = dailyInterception(
        rainOnLeaves(rain[0], depth),
        (traits.interceptionCapacity * depth) / traits.extinction,
        openDemand[0],
      );
      claim = (caught * leafDepth[0]) / depth;
      today.dry = dryShare(caught, openDemand[0]);
    }
    for (let patch = 0; patch < patches; patch++) interceptionClaim[patch] = claim;
  }

  function exchangeGases(): void {
    if (ports.waterIsAmple[0] === 1) roots.feelAmpleWater();
    else roots.feel(ports.soilMoisture, stand.shape.rootArea);
    canopy.place(stand.leafArea, ports.lightShare[0], roots.potential, roots.conductance);
    day.tmin = ports.tmin[0];
    day.tmax = ports.tmax[0];
    day.vapourPressure = humidityIsGiven ? PA_PER_KPA * ports.vapourPressure[0] : air.saturation(day.tmin);
    day.shortwave = air.wattsPerDailyMegajoule * ports.shortwave[0];
    day.sunshine = air.sunshine(ports.shortwave[0], topOfAtmosphere[clock.dayOfYear]);
    day.sum(canopy, moments[clock.dayOfYear]);
  }

  function claimWater(): void {
    if (leafDepth[0] > 0) exchangeGases();
    else {
      day.transpiration = 0;
      day.potentialTranspiration = 0;
      day.assimilation = 0;
    }
    today.wanted = today.dry * day.transpiration;
    const demand = ports.waterIsAmple[0] === 1 ? today.wanted : today.dry * day.potentialTranspiration;
    for (let patch = 0; patch < patches; patch++) waterDemand[patch] = demand;
    roots.claim(waterClaim, today.wanted);
  }

  /** kg of carbon per m². It falls with the water that the soil could not give. */
  function assimilation(): number {
    return today.wanted > 0
      ? day.assimilation * Math.min(1, roots.fieldTotal(ports.waterUptake) / today.wanted)
      : day.assimilation;
  }

  return { catchRain, claimWater, assimilation };
}
