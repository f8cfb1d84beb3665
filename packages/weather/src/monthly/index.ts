import {
  defineComponent,
  maxTemperature,
  minTemperature,
  panEvaporation,
  rain,
  shortwave,
  vapourPressure,
  wind,
} from "@parkland/quantities";
import { bindWarming, monthlyRainFactors } from "../changes.ts";
import { requireMonths } from "../months.ts";
import { notice, say } from "../words/en.ts";
import { monthlyLists, parameters } from "./parameters.ts";
import { countRainDays, isRainDay } from "./rain-days.ts";

export const monthly = defineComponent({
  id: "monthly",
  slot: "weather",
  description: "The same year over and over, from monthly rain, rain days and pan evaporation; Taï by default",
  source: "Noij et al. (1993), Table III.2",
  limits: [
    "A month's rain falls in equal showers at even intervals: there are no storms, dry spells or dry years.",
    "The report gives no temperature, radiation, humidity or wind for Taï. The defaults are those of Man, 170 km to the north.",
  ],
  parameters,
  state: {},
  steps: {
    water: { writes: { rain, panEvaporation } },
    air: { writes: { minTemperature, maxTemperature, shortwave, vapourPressure, wind }, onDemand: true },
  },
  create(context) {
    const { ports, parameters, linked, clock, environment, refuse, notify } = context;
    for (const name of Object.keys(monthlyLists) as (keyof typeof monthlyLists)[])
      requireMonths(name, parameters[name], refuse);
    for (const [i, amount] of parameters.rain.entries()) {
      if (amount > 0 && parameters.rainDays[i] === 0)
        refuse("rainDays", say("rain-without-days.monthly", { month: i + 1, rain: amount }));
      if (parameters.minTemperature[i] > parameters.maxTemperature[i])
        refuse("minTemperature", say("above-tmax.monthly", { month: i + 1 }));
    }
    if (environment.records) notify(notice("weather-files-unused", {}, { weather: "records" }));
    const monthRain = monthlyRainFactors(context).map(
      (factor, i) => factor * parameters.rainFactor * parameters.rain[i],
    );
    const warm = bindWarming(
      context,
      { tmin: ports.minTemperature, tmax: ports.maxTemperature, vapourPressure: ports.vapourPressure },
      { tmin: linked.minTemperature, tmax: linked.maxTemperature, vapourPressure: linked.vapourPressure },
    );
    const monthRainDays = Float64Array.from(parameters.rainDays);
    const monthPan = Float64Array.from(parameters.panEvaporation);
    const { wetSpell } = parameters;

    return {
      water() {
        const month = clock.month - 1;
        const wetDays = Math.round(wetSpell * clock.daysInMonth);
        const rainDays = countRainDays(monthRainDays[month], wetDays);
        ports.rain[0] = isRainDay(clock.dayOfMonth, rainDays, wetDays) ? monthRain[month] / rainDays : 0;
        ports.panEvaporation[0] = monthPan[month] / clock.daysInMonth;
      },
      air() {
        const month = clock.month - 1;
        ports.minTemperature[0] = parameters.minTemperature[month];
        ports.maxTemperature[0] = parameters.maxTemperature[month];
        ports.shortwave[0] = parameters.radiation[month];
        ports.vapourPressure[0] = parameters.vapourPressure[month];
        ports.wind[0] = parameters.wind[month];
        warm?.();
      },
    };
  },
});
