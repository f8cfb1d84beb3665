import { type Place, places, siteDefaults } from "@parkland/models";
import { sumOf } from "@parkland/numerics";
import { rainySeasons } from "@parkland/weather";
import { align, MONTHS, wrap } from "./layout.ts";

const ORIGINS = {
  rain: "Rain",
  temperature: "Temperature",
  radiation: "Radiation",
  vapourPressure: "Vapour pressure",
  wind: "Wind",
  spread: "Storms and spread",
} as const;

const yearlyRain = ({ rain }: Place) => Math.round(sumOf(rain));

function dayInWords(dayOfYear: number): string {
  const date = new Date(Date.UTC(2001, 0, dayOfYear));
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

const seasonsOf = ({ rain, latitude }: Place) =>
  rainySeasons(rain, latitude)
    .map(({ start, end }) => `${dayInWords(start)} to ${dayInWords(end)}`)
    .join(", ");

/** The names alone, by country. */
export function siteNames(): string {
  const countries = [...new Set(places().map(({ country }) => country))];
  const namesIn = (country: string) => places().flatMap((place) => (place.country === country ? [place.id] : []));
  return countries.map((country) => wrap(`${country}: ${namesIn(country).join(", ")}`, "  ", "    ")).join("\n");
}

export function siteTable(): string {
  const rows = places().map((place) => [
    place.id,
    place.country,
    `${place.latitude},${place.longitude}`,
    `${yearlyRain(place)} mm`.padStart(7),
    seasonsOf(place),
  ]);
  return align([["Site", "Country", "°N,°E", "   Rain", "Rainy seasons"], ...rows], "left");
}

export function describeSite(place: Place): string[] {
  const { id, name, country, latitude, longitude, altitude, origins } = place;
  const [yearStart, ofCrops] = ["recafs", "cropland"].map(
    (model) => siteDefaults({ model, site: { place: id } }).yearStart,
  );
  const row = (label: string, values: readonly number[], decimals: number) => [
    label.padEnd(20),
    ...values.map((value) => value.toFixed(decimals)),
  ];
  const normals = [
    ["", ...MONTHS],
    row("Rain, mm", place.rain, 0),
    row("Wet days", place.rainDays, 1),
    row("tmin, °C", place.tmin, 1),
    row("tmax, °C", place.tmax, 1),
    row("Radiation, MJ/m²/d", place.radiation, 1),
    row("Vapour pressure, kPa", place.vapourPressure, 2),
    row("Wind, m/s", place.wind, 1),
  ];
  const sources = Object.entries(ORIGINS).map(([key, label]) => [label, origins[key as keyof typeof ORIGINS]]);
  return [
    [
      `${id} (site): ${name}, ${country}; ${latitude}° N, ${longitude}° E, ${altitude} m`,
      `Rain: ${yearlyRain(place)} mm a year, with a standard deviation of ${Math.round(100 * place.yearlyVariation)}%`,
      `Rainy season: ${seasonsOf(place)}. Years start on ${yearStart}${ofCrops === yearStart ? "" : `, and in cropland on ${ofCrops}`}`,
    ].join("\n"),
    align(normals, "right", "  "),
    `Origin\n${align(sources, "left", "  ")}`,
    "A site brings a climate, not a soil or plants: choose those with --soil and --set.",
  ];
}
