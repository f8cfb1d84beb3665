import { readFileSync } from "node:fs";
import { dateOf, dayNumber, parseDay } from "@parkland/coupler";
import { dayLength, extraterrestrialRadiation, type WeatherSeries } from "@parkland/quantities";
import { dataPath } from "./shared-data.ts";

const LATITUDES = { Niamey: 13.5, Zinder: 13.8, Agades: 16.98 };

const saturation = (temperature: number) => 0.611 * Math.exp((17.4 * temperature) / (temperature + 239));

/**
 * A Niger station's records of 1951-1980, prepared as for the reference values: radiation from sunshine hours,
 * vapour pressure from the two humidities, wind of 2 m/s, rain from either of its two columns or else 0, and other gaps as monthly means.
 */
export function nigerWeather(station: keyof typeof LATITUDES): WeatherSeries {
  const [first, last] = [dayNumber(1951, 1, 1), dayNumber(1980, 12, 31)];
  const [header, ...lines] = readFileSync(dataPath("weather-west-africa", "daily_niger_raw.csv"), "utf8").split(
    /\r?\n/,
  );
  const names = header.split(",");
  const rows = lines
    .filter((line) => line.startsWith(station))
    .map((line) => line.split(","))
    .filter((cells) => (parseDay(cells[1]) as number) >= first);
  const dates = rows.map((_, i) => dateOf(first + i));
  const raw = (name: string) => rows.map((cells) => Number.parseFloat(cells[names.indexOf(name)]));
  const filled = (name: string) => {
    const values = raw(name);
    const means = Array.from({ length: 13 }, (_, month) => {
      const known = values.filter((value, i) => dates[i].month === month && !Number.isNaN(value));
      return known.reduce((sum, value) => sum + value, 0) / known.length;
    });
    return Float64Array.from(values, (value, i) => (Number.isNaN(value) ? means[dates[i].month] : value));
  };
  const latitude = LATITUDES[station];
  const [low, high, hmin, hmax, sunshine] = ["tmin", "tmax", "hmin", "hmax", "sunh"].map(filled);
  // A monthly mean beside a measured value can fall on the wrong side of it.
  const tmin = low.map((value, i) => Math.min(value, high[i]));
  const tmax = high.map((value, i) => Math.max(value, low[i]));
  const secondRain = raw("rain");
  const columns = {
    rain: Float64Array.from(raw("rain1"), (value, i) => (Number.isNaN(value) ? secondRain[i] || 0 : value)),
    tmin,
    tmax,
    radiation: sunshine.map((hours, i) => {
      const { dayOfYear } = dates[i];
      return extraterrestrialRadiation(latitude, dayOfYear) * (0.25 + (0.45 * hours) / dayLength(latitude, dayOfYear));
    }),
    vapourPressure: tmin.map((_, i) => (saturation(tmin[i]) * hmax[i] + saturation(tmax[i]) * hmin[i]) / 200),
    wind: tmin.map(() => 2),
  };
  return { source: station, first, last, latitude, columns };
}
