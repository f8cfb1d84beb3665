import { parseDay } from "@parkland/coupler";
import { runAlone } from "@parkland/testkit";
import { generator } from "./generator/index.ts";
import { placeNamed } from "./places/index.ts";

const QUANTITIES = {
  rain: "rain",
  tmin: "minTemperature",
  tmax: "maxTemperature",
  radiation: "shortwave",
  vapourPressure: "vapourPressure",
  wind: "wind",
};
export const ALL = Object.keys(QUANTITIES);
const from = "2001-01-01";

/** The days and notices of a source of weather at Dori. */
export function atDori(component, options = {}) {
  const site = { place: "dori", latitude: placeNamed("dori").latitude };
  const { dates, daily, notices } = runAlone(component, { from, years: 4, site, ...options });
  const days = dates.map((date, i) => ({
    month: Number(date.slice(5, 7)),
    ...Object.fromEntries(ALL.map((name) => [name, daily[QUANTITIES[name]][i]])),
  }));
  return { days, notices };
}

export const dori = atDori(generator, { seed: 9, parameters: { climate: "site", variedYears: true } }).days;

/** Some variables of those days as records. */
export function asRecords(days, variables) {
  const first = parseDay(from);
  const columns = Object.fromEntries(variables.map((name) => [name, Float64Array.from(days, (day) => day[name])]));
  return { source: "gauge.csv", first, last: first + days.length - 1, columns };
}
