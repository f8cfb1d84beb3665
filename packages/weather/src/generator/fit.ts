import { dateOf, InputError } from "@parkland/coupler";
import { clamp } from "@parkland/numerics";
import { extraterrestrialByDay } from "@parkland/processes";
import { WEATHER_VARIABLES, type WeatherSeries } from "@parkland/quantities";
import { saturatedVapourPressure } from "../penman/terms.ts";
import { say } from "../words/en.ts";
import { type Climate, type PartialSpread, SCATTERED, type Scatter, type Scattered } from "./climate.ts";
import { type Calendar, correlation, mean, monthlySamples, rounded, standardDeviation } from "./fit-statistics.ts";
import { LEAST_RAIN, LONGEST_SPELL, SPELL_CLASS } from "./rain.ts";
import { rainYearStart } from "./rain-year.ts";
import { MEAN_LENGTHS, MONTHS, placeOf, smoothCourse } from "./seasons.ts";
import { weibullShape } from "./weibull.ts";

const FEWEST_DAYS_PER_MONTH = 20;
/** A month with fewer wet or dry days than this borrows from the whole year. */
const FEWEST_CASES = 30;
const STRONGEST_CORRELATION = 0.95;
/** Below this, in MJ/m²/d, twilight outweighs the sun and clearness means nothing. */
const LEAST_SUN = 1;
const FEWEST_YEARS = 10;
/** The share of the usual rain that may fall in the gaps of a year that counts. */
const MOST_MISSED = 0.02;
export const MOST_YEARLY_VARIATION = 3;
export const ODDS_RANGE = [0.02, 50] as const;

/** Mantel-Haenszel odds ratios over the months, against the day after one dry day. */
function fitRainOdds(wet: Float64Array, { months }: Calendar): number[] {
  const classes = [...new Set(SPELL_CLASS)];
  const counts = MONTHS.map(() => classes.map(() => ({ wet: 0, dry: 0 })));
  let spell = Number.NaN;
  for (const [day, isWet] of wet.entries()) {
    if (spell >= 0 && isWet >= 0) counts[months[day]][SPELL_CLASS[spell]][isWet ? "wet" : "dry"]++;
    spell = isWet === 1 ? 0 : Math.min(spell + 1 + isWet, LONGEST_SPELL);
  }
  return classes.map((spellClass) => {
    // Half a case on either side keeps the ratio finite in a short record.
    let [more, fewer] = [0.5, 0.5];
    for (const month of counts) {
      const [these, reference] = [month[spellClass], month[SPELL_CLASS[1]]];
      const total = Math.max(1, these.wet + these.dry + reference.wet + reference.dry);
      more += (these.wet * reference.dry) / total;
      fewer += (these.dry * reference.wet) / total;
    }
    return rounded(clamp(more / fewer, ...ODDS_RANGE));
  });
}

function fitRainShape(rain: Float64Array, calendar: Calendar): number[] {
  const excess = monthlySamples(
    rain.map((mm) => (mm >= LEAST_RAIN ? mm - LEAST_RAIN : Number.NaN)),
    calendar,
  );
  return excess.map((sample) => {
    const used = sample.length >= FEWEST_CASES ? sample : excess.flat();
    return rounded(mean(used) > 0 && used.length > 1 ? weibullShape(standardDeviation(used) / mean(used)) : 1);
  });
}

/** The coefficient of variation of yearly rain, if enough years are complete or lack only days that are seldom wet. */
function fitYearlyVariation(rain: Float64Array, { months }: Calendar, normals: readonly number[]) {
  const firstMonth = rainYearStart(normals);
  const years = [{ days: 0, total: 0, missed: 0 }];
  for (const [day, mm] of rain.entries()) {
    if (months[day] === firstMonth && months[day - 1] !== firstMonth) years.unshift({ days: 0, total: 0, missed: 0 });
    years[0].days++;
    if (mm >= 0) years[0].total += mm;
    else years[0].missed += normals[months[day]] / MEAN_LENGTHS[months[day]];
  }
  const usual = MONTHS.length * mean(normals);
  const totals = years
    .filter(({ days, missed }) => days >= 365 && missed <= MOST_MISSED * usual)
    .map(({ total }) => total);
  if (totals.length < FEWEST_YEARS || mean(totals) === 0) return {};
  const deviation = standardDeviation(totals) * Math.sqrt(totals.length / (totals.length - 1));
  return { yearlyVariation: rounded(Math.min(MOST_YEARLY_VARIATION, deviation / mean(totals))) };
}

/** The scatter of one variable, and its departures in standard deviations. */
function fitScatter(
  values: Float64Array,
  wet: Float64Array,
  calendar: Calendar,
  clearness?: Float64Array,
): { scatter: Scatter; anomalies: Float64Array } {
  const { months, places } = calendar;
  const season = smoothCourse(monthlySamples(values, calendar).map(mean));
  const departures = values.map((value, day) => value - season[places[day]]);
  const [onDry, onWet] = [0, 1].map((state) =>
    monthlySamples(
      departures.map((value, day) => (wet[day] === state ? value : Number.NaN)),
      calendar,
    ),
  );
  const wetDayShift = onWet.map((sample, month) => {
    const cases = Math.min(sample.length, onDry[month].length);
    return cases >= FEWEST_CASES ? mean(sample) - mean(onDry[month]) : mean(onWet.flat()) - mean(onDry.flat());
  });
  const residuals = departures.map((value, day) => value - wet[day] * wetDayShift[months[day]]);
  const samples = monthlySamples(residuals, calendar);
  const [centre, deviation] = [samples.map(mean), samples.map(standardDeviation)];
  const anomalies = residuals.map((value, day) => (value - centre[months[day]]) / deviation[months[day]]);
  const limited = (value: number) => clamp(value, -STRONGEST_CORRELATION, STRONGEST_CORRELATION);
  const withClearness = MONTHS.map((month) =>
    clearness
      ? limited(
          correlation(
            anomalies.map((value, day) => (months[day] === month ? value : Number.NaN)),
            clearness,
          ),
        )
      : 0,
  );
  const own = anomalies.map((value, day) => (clearness ? value - withClearness[months[day]] * clearness[day] : value));
  const scatter = {
    wetDayShift: wetDayShift.map(rounded),
    deviation: deviation.map(rounded),
    withClearness: clearness ? withClearness.map(rounded) : 0,
    persistence: rounded(limited(correlation(own.subarray(1), own))),
  };
  return { scatter, anomalies };
}

function scatteredColumns(
  { columns }: WeatherSeries,
  { daysOfYear }: Calendar,
  latitude = 0,
): { [V in Scattered]?: Float64Array } {
  const { tmin, tmax, radiation, vapourPressure, wind } = columns;
  const top = extraterrestrialByDay(latitude);
  const temperature = tmin && tmax?.map((highest, day) => (highest + tmin[day]) / 2);
  return {
    clearness: radiation?.map((value, day) =>
      top[daysOfYear[day]] > LEAST_SUN ? value / top[daysOfYear[day]] : Number.NaN,
    ),
    temperature,
    temperatureRange: tmin && tmax?.map((highest, day) => highest - tmin[day]),
    humidity: temperature && vapourPressure?.map((value, day) => value / saturatedVapourPressure(temperature[day])),
    wind,
  };
}

/** The climate of daily records, which may have gaps. It has the variables that the records have. */
export function fitClimate(records: WeatherSeries, latitude = records.latitude): Climate {
  const { source: file, columns, first, last } = records;
  const { rain } = columns;
  if (!rain) throw new InputError(say("fit-needs-rain", { file }));
  if (columns.radiation && latitude === undefined)
    throw new InputError(say("fit-needs-latitude", { file }, { "site.latitude": null }));
  const dates = Array.from({ length: last - first + 1 }, (_, day) => dateOf(first + day));
  const calendar: Calendar = {
    months: dates.map(({ month }) => month - 1),
    daysOfYear: dates.map(({ dayOfYear }) => dayOfYear),
    places: dates.map(({ dayOfYear, daysInYear }) => placeOf(dayOfYear - 1, daysInYear)),
  };
  const monthlyMeans = (variable: string, values: Float64Array) =>
    monthlySamples(values, calendar).map((sample, month) => {
      if (sample.length >= FEWEST_DAYS_PER_MONTH) return mean(sample);
      const facts = { file, variable, days: sample.length, month: month + 1, fewest: FEWEST_DAYS_PER_MONTH };
      throw new InputError(say("fit-needs-days", facts));
    });
  const monthlySums = (values: Float64Array) =>
    monthlyMeans("rain", values).map((daily, month) => rounded(daily * MEAN_LENGTHS[month]));

  const wet = rain.map((mm) => (Number.isNaN(mm) ? mm : Number(mm >= LEAST_RAIN)));
  const rainDays = monthlySums(wet);
  const normals = WEATHER_VARIABLES.flatMap((name) => {
    const values = columns[name];
    return values && name !== "rain" ? [[name, monthlyMeans(name, values).map(rounded)]] : [];
  });
  const spread: { -readonly [K in keyof PartialSpread]: PartialSpread[K] } = {
    rainOdds: fitRainOdds(wet, calendar),
    rainShape: fitRainShape(rain, calendar),
    ...fitYearlyVariation(rain, calendar, monthlySums(rain)),
  };
  const scattered = scatteredColumns(records, calendar, latitude);
  let clearness: Float64Array | undefined;
  for (const name of SCATTERED) {
    const values = scattered[name];
    if (!values) continue;
    const { scatter, anomalies } = fitScatter(values, wet, calendar, clearness);
    spread[name] = scatter;
    if (name === "clearness") clearness = anomalies;
  }
  return {
    ...(latitude === undefined ? {} : { latitude }),
    rain: monthlySums(rain).map((total, month) => (rainDays[month] > 0 ? total : 0)),
    rainDays,
    ...Object.fromEntries(normals),
    spread,
  };
}
