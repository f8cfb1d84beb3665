import {
  defineComponent,
  maxTemperature,
  minTemperature,
  rain,
  shortwave,
  vapourPressure,
  WEATHER_VARIABLES,
  type WeatherVariable,
  wind,
} from "@parkland/quantities";
import { bindWarming, changesTemperature, monthlyRainFactors } from "../changes.ts";
import { climateOf, placeNamed } from "../places/index.ts";
import { say } from "../words/en.ts";
import { checkRecords } from "./checks.ts";
import { latitudeNotices, recordNotices, repeatNotice, supplementNotices } from "./notices.ts";
import { recordsParameters } from "./parameters.ts";
import { bindSupplement } from "./supplement.ts";
import { YearCycle } from "./year-cycle.ts";

/** What the model reads, and what it takes to generate or to warm that. */
function neededVariables(
  linked: Readonly<Record<WeatherVariable, boolean>>,
  isLacking: (variable: WeatherVariable) => boolean,
  warms: boolean,
): WeatherVariable[] {
  const read = WEATHER_VARIABLES.filter((variable) => linked[variable]);
  const generates = read.some(isLacking);
  const needsTemperature = generates || (warms && linked.vapourPressure);
  return WEATHER_VARIABLES.filter(
    (variable) =>
      linked[variable] ||
      (variable === "rain" ? generates : needsTemperature && (variable === "tmin" || variable === "tmax")),
  );
}

export const records = defineComponent({
  id: "records",
  slot: "weather",
  spinUp: () => ({ parameters: { repeat: true } }),
  description: "Daily weather from your own files",
  parameters: recordsParameters,
  state: {},
  steps: {
    weather: {
      writes: { rain, tmin: minTemperature, tmax: maxTemperature, radiation: shortwave, vapourPressure, wind },
    },
  },
  create(context) {
    const { parameters, ports, linked, clock, period, notify, refuse } = context;
    const { site, seed } = context.environment;
    const series = context.environment.records ?? refuse("files", say("no-weather-files"));
    const place = placeNamed(site.place);
    const isLacking = (variable: WeatherVariable) => !!place && variable !== "rain" && !series.columns[variable];
    const needed = neededVariables(linked, isLacking, changesTemperature(parameters));
    const [used, lacking] = [needed.filter((variable) => !isLacking(variable)), needed.filter(isLacking)];
    const repeats = parameters.repeat && (period.first < series.first || period.last > series.last);
    const cycle = repeats
      ? (YearCycle.of(series) ?? refuse("repeat", say("no-year-to-repeat", { file: series.source })))
      : undefined;
    checkRecords(series, used, cycle?.period ?? period);
    const notices = [
      ...recordNotices(series, used, cycle?.period ?? period),
      ...(linked.radiation ? latitudeNotices(series, site.latitude) : []),
      ...(place && lacking.length > 0 ? supplementNotices(series, lacking, place, site.monthlyRain) : []),
      ...(cycle ? [repeatNotice(cycle)] : []),
    ];
    for (const told of notices) notify(told);

    const { first } = series;
    const recordedRain = (day: number) => series.columns.rain?.[day - first] ?? 0;
    const rainOn = (dayOfYear: number) =>
      cycle
        ? cycle.rainOn(recordedRain, clock.year, dayOfYear, clock.daysInYear)
        : recordedRain(clock.day - clock.dayOfYear + dayOfYear);
    const supplement =
      place && lacking.length > 0
        ? bindSupplement({ climate: climateOf(place), latitude: site.latitude, seed, lacking, rainOn }, ports, clock)
        : undefined;
    const rainFactors = monthlyRainFactors(context).map((factor) => factor * parameters.rainFactor);
    const warm = bindWarming(context, ports, linked);
    const columns = used.flatMap((variable) => series.columns[variable] ?? []);
    const outputs: Float64Array[] = used.map((variable) => ports[variable]);
    return {
      weather() {
        const index = (cycle ? cycle.dayFor(clock.year, clock.dayOfYear) : clock.day) - first;
        for (let i = 0; i < outputs.length; i++) outputs[i][0] = columns[i][index];
        if (cycle) ports.rain[0] = rainOn(clock.dayOfYear);
        ports.rain[0] *= rainFactors[clock.month - 1];
        supplement?.();
        warm?.();
      },
    };
  },
});
