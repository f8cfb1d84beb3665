import {
  defineComponent,
  maxTemperature,
  minTemperature,
  rain,
  shortwave,
  vapourPressure,
  WEATHER_VARIABLES,
  wind,
} from "@parkland/quantities";
import { checkRecords, recordWarnings } from "./checks.ts";
import { recordsParameters } from "./parameters.ts";
import { YearCycle } from "./year-cycle.ts";

/** Degrees between the site and the station, beyond which the user is told. */
const SAME_PLACE = 1;

export const records = defineComponent({
  id: "records",
  slot: "weather",
  description: "Daily weather from your own files",
  parameters: recordsParameters,
  state: {},
  steps: {
    weather: {
      writes: { rain, tmin: minTemperature, tmax: maxTemperature, radiation: shortwave, vapourPressure, wind },
    },
  },
  create({ parameters, ports, linked, clock, period, environment, warn, refuse }) {
    const series =
      environment.records ?? refuse("files", "must name the weather files to read. Give them with --weather.");
    const used = WEATHER_VARIABLES.filter((variable) => linked[variable]);
    const repeats = parameters.repeat && (period.first < series.first || period.last > series.last);
    const cycle = repeats
      ? (YearCycle.of(series) ??
        refuse("repeat", `needs a whole calendar year of records, and ${series.source} has none.`))
      : undefined;
    checkRecords(series, used, cycle?.period ?? period);
    for (const warning of recordWarnings(series, used, cycle?.period ?? period)) warn(warning);
    if (cycle) warn(`the records of ${cycle.years} are repeated`);
    const { latitude } = environment.site;
    if (linked.radiation && Math.abs((series.latitude ?? latitude) - latitude) > SAME_PLACE) {
      warn(
        `the records are from latitude ${series.latitude}, but the sun is that of site.latitude (${latitude}). Check site.latitude and site.altitude`,
      );
    }

    const { first } = series;
    const { rainFactor } = parameters;
    const columns = used.flatMap((variable) => series.columns[variable] ?? []);
    const outputs: Float64Array[] = used.map((variable) => ports[variable]);
    return {
      weather() {
        const index = (cycle ? cycle.dayFor(clock) : clock.day) - first;
        for (let i = 0; i < outputs.length; i++) outputs[i][0] = columns[i][index];
        ports.rain[0] *= rainFactor;
      },
    };
  },
});
