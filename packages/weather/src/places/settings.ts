// What a built-in site gives the components that describe a climate.
import type { ParameterSet } from "@parkland/coupler";
import { fao } from "@parkland/processes";
import { netRadiation, psychrometerConstant, referenceDemand } from "../fao56/reference-demand.ts";
import { SITE_CLIMATE } from "../generator/parse.ts";
import { MEAN_LENGTHS, MONTHS } from "../generator/seasons.ts";
import type { Place } from "./place.ts";

/** mm/d by which rain lowers the demand in the tables of van Keulen et al. (1986). */
const RAINY_DAY_RELIEF = 2;

const middleOf = (month: number) => Math.round((365 * (month + 0.5)) / 12);
const tenths = (value: number) => Number(value.toFixed(1));

/** FAO-56's reference evapotranspiration in each month, in mm/d. */
function monthlyDemand({ latitude, altitude, tmin, tmax, radiation, vapourPressure, wind }: Place): number[] {
  return MONTHS.map((i) => {
    const clearSky = fao.clearSkyRadiation(fao.sun(latitude, middleOf(i)).extraterrestrial, altitude);
    const net = netRadiation(radiation[i], clearSky, tmin[i], tmax[i], vapourPressure[i]);
    return referenceDemand(net, tmin[i], tmax[i], vapourPressure[i], wind[i], psychrometerConstant(altitude));
  });
}

const panEvaporation = (place: Place) => monthlyDemand(place).map((mm, i) => Math.round(mm * MEAN_LENGTHS[i]));

function demandTable(place: Place, relief: number): [number, number][] {
  const onDryDays = monthlyDemand(place).map((mm, i) => mm + (RAINY_DAY_RELIEF * place.rainDays[i]) / MEAN_LENGTHS[i]);
  return onDryDays.map((mm, i) => [middleOf(i), tenths(mm - relief)]);
}

/** By component, the parameters that a site sets. */
const SETTINGS: Readonly<Record<string, Readonly<Record<string, (place: Place) => unknown>>>> = {
  generator: { climate: () => SITE_CLIMATE, variedYears: () => true },
  monthly: {
    rain: ({ rain }) => rain,
    rainDays: ({ rainDays }) => rainDays,
    minTemperature: ({ tmin }) => tmin,
    maxTemperature: ({ tmax }) => tmax,
    radiation: ({ radiation }) => radiation,
    vapourPressure: ({ vapourPressure }) => vapourPressure,
    wind: ({ wind }) => wind,
    panEvaporation,
  },
  pan: { panEvaporation },
  "seasonal-table": {
    dryDayDemand: (place) => demandTable(place, 0),
    rainyDayDemand: (place) => demandTable(place, RAINY_DAY_RELIEF),
    dryDayTiming: () => "as-given",
    rainyDayTiming: () => "as-given",
  },
};

/** The values that a site gives a component, in the place of its own defaults and the model's. */
export function settingsAt(place: Place, use: string): ParameterSet {
  const note = `From the climate of ${place.name}`;
  const settings = Object.entries(Object.hasOwn(SETTINGS, use) ? SETTINGS[use] : {});
  return Object.fromEntries(settings.map(([name, of]) => [name, { value: of(place), from: "derived", note }]));
}
