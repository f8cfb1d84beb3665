import { andThen, formatDay, InputError, type Message, type Period, type Text } from "@parkland/coupler";
import { ESTIMABLE, impossibleValue, outOfRange, type WeatherSeries, type WeatherVariable } from "@parkland/quantities";
import { FARTHEST_LIKE_CLIMATE, nearestPlace } from "../places/index.ts";
import { say } from "../words/en.ts";
import { YearCycle } from "./year-cycle.ts";

const FILL_GAPS = { "weather.fillGaps": true };
const ANY_SITE = { "site.place": null };

function siteAdvice({ latitude, longitude }: WeatherSeries): Message {
  if (latitude !== undefined && longitude !== undefined) {
    const { place, distance } = nearestPlace(latitude, longitude);
    if (distance <= FARTHEST_LIKE_CLIMATE)
      return say(
        "use-site.nearest",
        { id: place.id, place: place.name, distance },
        { "site.place": place.id },
        ANY_SITE,
      );
  }
  return say("use-site.any", {}, ANY_SITE);
}

function checkColumns(series: WeatherSeries, used: readonly WeatherVariable[]): void {
  const absent = used.filter((variable) => !series.columns[variable]);
  if (absent.length === 0) return;
  // An estimate is no remedy while the temperatures are lacking too.
  const lacksTemperature = absent.includes("tmin") || absent.includes("tmax");
  const estimable = (series.estimable ?? ESTIMABLE).filter(
    (variable) => !lacksTemperature && absent.includes(variable),
  );
  const { remedies = {}, codedRemedies = {} } = series;
  const advice: (Text | undefined)[] = [
    // What the files themselves can give goes before anything generated, and is said once.
    ...new Map(absent.map((variable) => [remedies[variable], codedRemedies[variable] ?? remedies[variable]])).values(),
    absent.includes("rain") ? undefined : siteAdvice(series),
    say("use-column", { variable: absent[0] }),
    estimable.length > 0 ? say("use-estimate", { variables: estimable }, { "weather.estimate": true }) : undefined,
  ];
  throw new InputError(
    advice.reduce<Message>(andThen, say("lacks-variables", { file: series.source, variables: absent })),
  );
}

function checkPeriod(series: WeatherSeries, period: Period): void {
  if (period.first >= series.first && period.last <= series.last) return;
  const [first, last, from, to] = [series.first, series.last, period.first, period.last].map(formatDay);
  const remedies = YearCycle.of(series) ? [{ "weather.repeat": true }] : [];
  throw new InputError(say("period-not-covered", { file: series.source, first, last, from, to }, ...remedies));
}

/** The date at an index of the columns, with its file and line or else just the source. */
const dayAt = ({ origin, source, first }: WeatherSeries, index: number) => ({
  date: formatDay(first + index),
  where: origin?.line[index]
    ? say("file-line", { file: origin.files[origin.file[index]], line: origin.line[index] })
    : source,
});

function refuseGap(series: WeatherSeries, used: readonly WeatherVariable[], index: number, end: number): never {
  const lacking = (day: number) => used.filter((variable) => Number.isNaN(series.columns[variable]?.[day]));
  let others = 0;
  for (let day = index + 1; day <= end; day++) if (lacking(day).length > 0) others++;
  const isListed = series.origin?.line[index] !== 0;
  throw new InputError(
    say("weather-gap", { ...dayAt(series, index), isListed, variables: lacking(index), others }, FILL_GAPS),
  );
}

function refuseImpossible(series: WeatherSeries, variable: WeatherVariable, index: number): never {
  const on = (name: WeatherVariable) => series.columns[name]?.[index] ?? Number.NaN;
  const fault = outOfRange(variable, on(variable), series.written);
  const [tmin, tmax] = [on("tmin"), on("tmax")].map((degrees) => Number(degrees.toPrecision(6)));
  const problem = fault
    ? say("written" in fault ? "out-of-range.converted" : "out-of-range", fault)
    : say("tmin-above-tmax", { tmin, tmax });
  const doubt = series.doubts?.find(
    (one) => one.variable === variable && (one.days?.includes(series.first + index) ?? one.level !== "caution"),
  );
  const values = { ...dayAt(series, index), problem };
  throw new InputError(
    doubt ? say("impossible-value.doubted", { ...values, doubt }) : say("impossible-value", values, FILL_GAPS),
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
      if (impossibleValue(columns, used[i], index)) refuseImpossible(series, used[i], index);
    }
  }
}
