import { andThen, messageOf, type Notice, type Period } from "@parkland/coupler";
import { sumOf } from "@parkland/numerics";
import type { WeatherSeries, WeatherVariable } from "@parkland/quantities";
import type { Place } from "../places/index.ts";
import { notice, say } from "../words/en.ts";
import type { YearCycle } from "./year-cycle.ts";

/** Degrees between the site and the station, beyond which the user is told. */
const SAME_PLACE = 1;
/** Two climates whose months have less of their rain in common than this are not alike. Single years at Agadez have 0.44 or more. */
const LEAST_COMMON_RAIN = 0.4;

/** What a user should know about the part of the records that a run uses. */
export function recordNotices(series: WeatherSeries, used: readonly WeatherVariable[], period: Period): Notice[] {
  const counts = used.flatMap((variable) => {
    const marks = series.filled?.[variable]?.subarray(period.first - series.first, period.last - series.first + 1);
    const days = marks?.reduce((sum, mark) => sum + mark, 0) ?? 0;
    return days > 0 ? [say("filled-on", { variable, days })] : [];
  });
  const days = period.last - period.first + 1;
  return [
    ...(series.doubts ?? [])
      .filter(({ variable }) => used.includes(variable))
      .flatMap(({ level = "caution", code = "doubtful-weather", days, ...doubt }) => {
        const within = days?.filter((day) => day >= period.first && day <= period.last).length;
        if (within === 0) return [];
        const told = { level, code, ...messageOf(doubt) };
        return within === days?.length ? told : andThen(told, say("days-in-run", { days: within ?? 0 }));
      }),
    ...(counts.length > 0 ? [notice("gaps-filled", { counts, days })] : []),
  ];
}

export const repeatNotice = ({ firstYear: first, lastYear: last }: YearCycle): Notice =>
  notice("records-repeated", { first, last, years: last - first + 1 });

export function latitudeNotices({ latitude: other }: WeatherSeries, latitude: number): Notice[] {
  if (other === undefined || Math.abs(other - latitude) <= SAME_PLACE) return [];
  return [notice("records-of-elsewhere", { other, latitude }, { "site.latitude": other })];
}

/** The share of the year's rain that two climates have in the same months; 1 if either has none. */
function commonRain(a: readonly number[], b: readonly number[]): number {
  const [totalA, totalB] = [a, b].map(sumOf);
  return totalA * totalB > 0 ? a.reduce((sum, mm, i) => sum + Math.min(mm / totalA, b[i] / totalB), 0) : 1;
}

/** Says what is generated, and whether the place's climate suits the recorded rain. */
export function supplementNotices(
  { source, first, last }: WeatherSeries,
  lacking: readonly WeatherVariable[],
  place: Place,
  monthlyRain: readonly number[] = place.rain,
): Notice[] {
  const values = { file: source, variables: lacking, count: lacking.length, place: place.name };
  const generated = notice("weather-generated", values);
  if (last - first < 364 || commonRain(monthlyRain, place.rain) >= LEAST_COMMON_RAIN) return [generated];
  return [generated, notice("rain-unlike-site", values, { "site.place": null })];
}
