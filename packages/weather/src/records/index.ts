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
  create({ ports, linked, clock, period, environment, warn, refuse }) {
    const series =
      environment.records ?? refuse("files", "must name the weather files to read. Give them with --weather.");
    const used = WEATHER_VARIABLES.filter((variable) => linked[variable]);
    checkRecords(series, used, period);
    for (const warning of recordWarnings(series, used, period)) warn(warning);

    const { first } = series;
    const columns = used.flatMap((variable) => series.columns[variable] ?? []);
    const outputs: Float64Array[] = used.map((variable) => ports[variable]);
    return {
      weather() {
        const index = clock.day - first;
        for (let i = 0; i < outputs.length; i++) outputs[i][0] = columns[i][index];
      },
    };
  },
});
