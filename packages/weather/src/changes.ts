// Changes of climate, which act alike on recorded, generated and monthly weather.
import { type CalendarDate, type Message, type Notice, parameter, type ValuesOf } from "@parkland/coupler";
import { fao } from "@parkland/processes";
import { requireMonths } from "./months.ts";
import { notice } from "./words/en.ts";

const everyMonth = (value: number): number[] => Array(12).fill(value);

export const changeParameters = {
  rainFactor: parameter.number({
    value: 1,
    unit: "-",
    range: [0, 10],
    symbol: "ISOHC",
    from: "setting",
    description: "Multiplies every day's rain; the wet days stay the same",
  }),
  warming: parameter.number({
    value: 0,
    unit: "°C",
    range: [-15, 15],
    from: "setting",
    description: "Added to every day's temperatures; the relative humidity stays the same",
  }),
  monthlyRainFactor: parameter.list({
    value: everyMonth(1),
    unit: "-",
    range: [0, 10],
    from: "setting",
    description: "Multiplies the rain of each month from January to December, on top of rainFactor",
  }),
  monthlyWarming: parameter.list({
    value: everyMonth(0),
    unit: "°C",
    range: [-15, 15],
    from: "setting",
    description: "Added to the temperatures of each month from January to December, on top of warming",
  }),
};

type Changes = ValuesOf<typeof changeParameters>;
type Air = "tmin" | "tmax" | "vapourPressure";

interface ChangeContext {
  readonly parameters: Changes;
  readonly clock: CalendarDate;
  notify(notice: Notice): void;
  refuse(parameter: keyof Changes, problem: Message): never;
}

export const changesTemperature = ({ warming, monthlyWarming }: Changes): boolean =>
  warming !== 0 || monthlyWarming.some((degrees) => degrees !== 0);

/** What each month's rain is multiplied by, apart from `rainFactor`. */
export function monthlyRainFactors({ parameters, refuse }: ChangeContext): Float64Array {
  requireMonths("monthlyRainFactor", parameters.monthlyRainFactor, refuse);
  return Float64Array.from(parameters.monthlyRainFactor);
}

/** Warms the day's air in its ports. Undefined if there is no warming. */
export function bindWarming(
  { parameters, clock, notify, refuse }: ChangeContext,
  { tmin, tmax, vapourPressure }: Readonly<Record<Air, Float64Array>>,
  isRead: Readonly<Record<Air, boolean>>,
): (() => void) | undefined {
  requireMonths("monthlyWarming", parameters.monthlyWarming, refuse);
  if (!changesTemperature(parameters)) return undefined;
  if (!isRead.tmin && !isRead.tmax && !isRead.vapourPressure) {
    notify(notice("warming-without-effect", {}, { evaporation: "fao56" }));
    return undefined;
  }
  const degrees = Float64Array.from(parameters.monthlyWarming, (extra) => parameters.warming + extra);
  return () => {
    const saturation = fao.meanSaturation(tmin[0], tmax[0]);
    tmin[0] += degrees[clock.month - 1];
    tmax[0] += degrees[clock.month - 1];
    vapourPressure[0] *= fao.meanSaturation(tmin[0], tmax[0]) / saturation;
  };
}
