import { formatDay, InputError, type Period } from "@parkland/coupler";
import { ESTIMABLE, impossibleValue, placeOfDay, type WeatherSeries, type WeatherVariable } from "@parkland/quantities";
import { FARTHEST_LIKE_CLIMATE, nearestPlace } from "../places/index.ts";

const FILL_OR_AVOID = "set weather.fillGaps=true, or choose other dates";

function siteRemedy({ latitude, longitude }: WeatherSeries): string {
  const remedy = "To generate what is lacking from the climate of a place nearby, add --site";
  if (latitude !== undefined && longitude !== undefined) {
    const { place, distance } = nearestPlace(latitude, longitude);
    if (distance <= FARTHEST_LIKE_CLIMATE)
      return `${remedy} ${place.id}: ${place.name} is ${distance} km from the station.`;
  }
  return `${remedy} NAME or --site LATITUDE,LONGITUDE; "parkland list sites" shows the names.`;
}

function checkColumns(series: WeatherSeries, used: readonly WeatherVariable[]): void {
  const absent = used.filter((variable) => !series.columns[variable]);
  if (absent.length === 0) return;
  // An estimate is no remedy while the temperatures are lacking too.
  const lacksTemperature = absent.includes("tmin") || absent.includes("tmax");
  const estimable = (series.estimable ?? ESTIMABLE).filter(
    (variable) => !lacksTemperature && absent.includes(variable),
  );
  const remedies = [
    // What the files themselves can give goes before anything generated.
    ...new Set(absent.flatMap((variable) => series.remedies?.[variable] ?? [])),
    ...(absent.includes("rain") ? [] : [siteRemedy(series)]),
    `If a column holds it under another heading, set weather.columns.${absent[0]}=HEADING.`,
    ...(estimable.length > 0 ? [`To estimate ${estimable.join(", ")} after FAO-56, set weather.estimate=true.`] : []),
  ];
  throw new InputError(`${series.source} has no ${absent.join(", ")}, which this run needs. ${remedies.join(" ")}`);
}

function checkPeriod({ source, first, last }: WeatherSeries, period: Period): void {
  if (period.first >= first && period.last <= last) return;
  throw new InputError(
    `${source} covers ${formatDay(first)} to ${formatDay(last)}, but the run is from ${formatDay(period.first)} to ${formatDay(period.last)}. Choose dates within the records, or set weather.repeat=true.`,
  );
}

function refuseGap(series: WeatherSeries, used: readonly WeatherVariable[], index: number, end: number): never {
  const lacking = (day: number) => used.filter((variable) => Number.isNaN(series.columns[variable]?.[day]));
  let others = 0;
  for (let day = index + 1; day <= end; day++) if (lacking(day).length > 0) others++;
  const date = formatDay(series.first + index);
  const problem =
    series.origin?.line[index] === 0 ? `the day ${date} is missing` : `${date} has no ${lacking(index).join(", ")}`;
  const more =
    others > 0
      ? `, and ${others} later ${others === 1 ? "day" : "days"} of the run ${others === 1 ? "has" : "have"} gaps too`
      : "";
  throw new InputError(
    `${placeOfDay(series, index)}: ${problem}${more}. Complete the file, ${FILL_OR_AVOID}. "parkland weather" lists the gaps.`,
  );
}

/** Refuses records that cannot drive a run. Only the variables in use and the days of the period count. */
export function checkRecords(series: WeatherSeries, used: readonly WeatherVariable[], period: Period): void {
  checkColumns(series, used);
  checkPeriod(series, period);
  const columns = Object.fromEntries(used.map((variable) => [variable, series.columns[variable]]));
  const end = period.last - series.first;
  for (let index = period.first - series.first; index <= end; index++) {
    for (let i = 0; i < used.length; i++) {
      if (Number.isNaN(columns[used[i]]?.[index])) refuseGap(series, used, index, end);
      const problem = impossibleValue(columns, used[i], index, series.written);
      if (!problem) continue;
      const doubt = series.doubts?.find(
        ({ variable, level, days }) =>
          variable === used[i] && (days?.includes(series.first + index) ?? level !== "caution"),
      );
      const remedy = doubt ? `The ${doubt.message}` : `Correct the value, ${FILL_OR_AVOID}.`;
      throw new InputError(`${placeOfDay(series, index)}: on ${formatDay(series.first + index)} ${problem}. ${remedy}`);
    }
  }
}
