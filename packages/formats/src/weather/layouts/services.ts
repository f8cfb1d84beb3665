// What the columns of each service's files hold. docs/reference/weather-files.md says against what each was checked.
import { withEra5Wind, withKnmiStations, withPowerUnits } from "./amendments.ts";
import type { Layout, Meaning } from "./layout.ts";
import { withGhcnUnits, withGsodFlags } from "./noaa.ts";

// Users' scripts often convert these and keep the heading. The column's largest value tells.
const KELVIN = { unit: "K", largest: [150, Infinity] } as const;
const METRES = { unit: "m", largest: [0, 0.7] } as const;
const FLUX = { unit: "kg/m²/s", largest: [0, 0.01] } as const;
const JOULES = { unit: "J/m²", largest: [50, Infinity] } as const;
const KILOJOULES = { unit: "kJ/m²/d", largest: [50, Infinity] } as const;
const WATTS = { unit: "W/m²", largest: [40, Infinity] } as const;
const HECTOPASCALS = { unit: "hPa", largest: [4.5, Infinity] } as const;
const FAHRENHEIT = { unit: "°F" } as const;

/** m: the standard mast of a synoptic station. */
const MAST = 10;
const UNUSED: Meaning = {};
const METEOSTAT_WIND: Meaning = { role: "wind", unit: "km/h", height: MAST };

const GSOD: Layout = {
  format: "NOAA GSOD",
  marks: [
    "station|stn wdsp|frshtt",
    // The R package GSODR, whose stations are in STNID, keeps the headings and converts to metric units.
    "wdsp|frshtt|mxspd|sndp|(max|min)_attributes !stnid",
    "dewp prcp max min !stnid",
  ],
  isComplete: true,
  missing: ["99.99"],
  meanings: {
    prcp: { role: "rain", unit: "inch" },
    min: { role: "tmin", ...FAHRENHEIT },
    max: { role: "tmax", ...FAHRENHEIT },
    dewp: { role: "dewPoint", ...FAHRENHEIT },
    wdsp: { role: "wind", unit: "knots", height: MAST },
    da: { role: "day" },
  },
  amend: withGsodFlags,
};

/** Earth Engine counts milliseconds from 1970. */
function fromMilliseconds(cell: string): string {
  const time = new Date(/^-?[\d.]+(e\+?\d+)?$/i.test(cell) && Math.abs(Number(cell)) > 1e8 ? Number(cell) : Number.NaN);
  return Number.isNaN(time.getTime()) ? cell : time.toISOString();
}

/** A table may fit several, as ERA5 from Earth Engine does. The first names it, and goes first for each heading. */
export const LAYOUTS: readonly Layout[] = [
  {
    format: "KNMI",
    marks: ["stn yyyymmdd", "stn|yyyymmdd fg|sq|ug !rain|prcp|tmin|tmax", "ev24|ddvec|fhvec"],
    isComplete: true,
    trace: "-1",
    meanings: {
      "rh|rd": { role: "rain", unit: "0.1 mm" },
      tn: { role: "tmin", unit: "0.1 °C" },
      tx: { role: "tmax", unit: "0.1 °C" },
      t: { role: "temperature", unit: "0.1 °C" },
      td: { role: "dewPoint", unit: "0.1 °C" },
      q: { role: "radiation", unit: "J/cm²" },
      sq: { role: "sunshine", unit: "0.1 h" },
      "fg|fh": { role: "wind", unit: "0.1 m/s", height: MAST },
      "ug|u": { role: "humidity" },
      ux: { role: "humidityMax" },
      un: { role: "humidityMin" },
      dd: UNUSED,
    },
    amend: withKnmiStations,
  },
  GSOD,
  // Anyone may use these headings, so here it takes one of GSOD's station numbers.
  { ...GSOD, marks: ["station|stn prcp max min !stnid"], station: /^\d{6}(\d{5})?$/ },
  {
    format: "",
    marks: ["station|id date prcp|tmax|tmin", "(prcp|tmax|tmin)_attributes|awnd"],
    meanings: { awnd: { role: "wind", height: MAST } },
    amend: withGhcnUnits,
  },
  {
    format: "Meteostat",
    marks: ["wspd wpgt|tsun|coco|dwpt", "wspd tavg|prcp pres|wdir|snow|rhum"],
    meanings: { wspd: METEOSTAT_WIND },
  },
  // Others use these headings too.
  { format: "Meteostat", marks: ["wspd tavg|prcp"], meanings: { wspd: { ...METEOSTAT_WIND, rivals: ["m/s"] } } },
  {
    format: "Meteostat",
    marks: ["tsun wspd|tavg|prcp", "dwpt"],
    meanings: { tsun: { role: "sunshine", unit: "min", largest: [24, Infinity] }, dwpt: { role: "dewPoint" } },
  },
  {
    format: "AgERA5",
    marks: ["temperature_air_2m_.*|precipitation_flux|solar_radiation_flux|dew_point_temperature_2m_mean.*"],
    isComplete: true,
    meanings: {
      precipitation_flux: { role: "rain" },
      temperature_air_2m_min_24h: { role: "tmin", ...KELVIN },
      temperature_air_2m_max_24h: { role: "tmax", ...KELVIN },
      solar_radiation_flux: { role: "radiation", ...JOULES },
      "vapour_pressure_mean(_24h)?": { role: "vapourPressure", ...HECTOPASCALS },
      "dew_point_temperature_2m_mean(_24h)?": { role: "dewPoint", ...KELVIN },
      "wind_speed_10m_mean(_24h)?": { role: "wind", unit: "m/s", height: 10 },
    },
  },
  // The day's highest and the night's lowest temperature serve where those of 24 hours are lacking.
  {
    format: "AgERA5",
    marks: ["temperature_air_2m_max_day_time !temperature_air_2m_max_24h"],
    meanings: { temperature_air_2m_max_day_time: { role: "tmax", ...KELVIN } },
  },
  {
    format: "AgERA5",
    marks: ["temperature_air_2m_min_night_time !temperature_air_2m_min_24h"],
    meanings: { temperature_air_2m_min_night_time: { role: "tmin", ...KELVIN } },
  },
  {
    format: "ERA5",
    marks: [
      "total_precipitation_(sum|hourly)|surface_solar_radiation_downwards.*|(dewpoint_temperature|u_component_of_wind)_\\d+m",
      "(minimum|maximum|mean)_2m_air_temperature|dewpoint_2m_temperature",
      "system:.* total_precipitation|temperature_2m.*",
      "(valid_|date)?time|date|system:.* tp|v10",
      "d2m|ssrd|m[xn]2t",
      "valid_time t2m",
    ],
    meanings: {
      "tp|total_precipitation": { role: "rain", ...METRES, covers: "hourOrRunning" },
      total_precipitation_hourly: { role: "rain", ...METRES, covers: "hour" },
      total_precipitation_sum: { role: "rain", ...METRES },
      "mn2t|temperature_2m_min|minimum_2m_air_temperature": { role: "tmin", ...KELVIN },
      "mx2t|temperature_2m_max|maximum_2m_air_temperature": { role: "tmax", ...KELVIN },
      "t2m|temperature_2m|mean_2m_air_temperature": { role: "temperature", ...KELVIN },
      "d2m|dewpoint_temperature_2m|dewpoint_2m_temperature": { role: "dewPoint", ...KELVIN },
      "ssrd|surface_solar_radiation_downwards": { role: "radiation", ...JOULES, covers: "hourOrRunning" },
      surface_solar_radiation_downwards_hourly: { role: "radiation", ...JOULES, covers: "hour" },
      surface_solar_radiation_downwards_sum: { role: "radiation", ...JOULES },
      u10: UNUSED,
    },
    amend: withEra5Wind,
  },
  {
    format: "Open-Meteo",
    marks: [
      "shortwave_radiation_sum|et0_fao_evapotranspiration|dew_point_2m(_mean)?|wind_?speed_10m_max",
      "temperature_2m(_m(ax|in|ean))?|(precipitation|rain)_sum wind_?speed_10m(_mean)?|sunshine_duration|shortwave_radiation",
      "temperature_2m_m(ax|in|ean) (precipitation|rain)_sum",
    ],
    meanings: {
      "wind_?speed_10m(_mean)?": { role: "wind", unit: "km/h", height: 10, rivals: ["m/s"] },
      sunshine_duration: { role: "sunshine", unit: "s", largest: [24, Infinity] },
      shortwave_radiation: { role: "radiation", ...WATTS },
    },
  },
  // Its "rain" leaves out showers and snow.
  { format: "Open-Meteo", marks: ["precipitation_sum rain_sum"], meanings: { rain_sum: UNUSED } },
  { format: "Open-Meteo", marks: ["precipitation rain temperature_2m|showers|snowfall"], meanings: { rain: UNUSED } },
  {
    format: "CMIP",
    marks: ["tasmin|tasmax|rsds|sfcwind|hurs", "pr time|system:.*"],
    meanings: {
      pr: { role: "rain", ...FLUX },
      tasmin: { role: "tmin", ...KELVIN },
      tasmax: { role: "tmax", ...KELVIN },
      tas: { role: "temperature", ...KELVIN },
      rsds: { role: "radiation", ...WATTS },
      hurs: { role: "humidity" },
      hursmin: { role: "humidityMin" },
      hursmax: { role: "humidityMax" },
      sfcwind: { role: "wind", unit: "m/s", height: 10 },
    },
  },
  { format: "TAMSAT", marks: ["rfe(_filled)?"], meanings: { "rfe(_filled)?": { role: "rain" } } },
  { format: "CHIRPS", marks: ["chirps"], meanings: { chirps: { role: "rain" } } },
  {
    format: "Earth Engine",
    marks: ["system:time_start"],
    meanings: { "system:time_start": { role: "date", rewrite: fromMilliseconds } },
  },
  {
    format: "Earth Engine",
    marks: ["system:index !date|system:time_start|year"],
    meanings: { "system:index": { role: "date", rewrite: (cell) => cell.replace(/_.*/, "") } },
  },
  // The satellites' rain within a day (IMERG, TRMM, GSMaP) is in mm/h.
  {
    format: "Earth Engine",
    marks: ["system:.* precipitation", "precipitationcal|hourlypreciprate(gc)?"],
    meanings: {
      "precipitation(cal)?": { role: "rain", covers: "rate" },
      "hourlypreciprate(gc)?": { role: "rain", unit: "mm/h" },
    },
  },
  {
    format: "NASA POWER",
    marks: ["allsky_sfc_sw_dwn|prectot(corr)?|t2m_m(ax|in)|t2mdew|swv_dwn|t2m[nx]"],
    meanings: {
      swv_dwn: { role: "radiation" },
      t2mn: { role: "tmin" },
      t2mx: { role: "tmax" },
      dfp2m: { role: "dewPoint" },
    },
    amend: withPowerUnits,
  },
  { format: "NASA POWER", marks: ["mo dy hr"], meanings: { hr: { role: "hour" } } },
  {
    format: "SARRA",
    marks: ["codestation jour", "jour vt ins"],
    meanings: { jour: { role: "day", unit: "dd/mm/yyyy" }, vt: { role: "wind" }, ins: { role: "sunshine" } },
  },
  { format: "PCSE", marks: ["day irrad"], meanings: { irrad: { role: "radiation", ...KILOJOULES } } },
  {
    format: "APSIM CSV",
    marks: ["radn maxt mint", "radn|maxt|mint vp"],
    meanings: { vp: { role: "vapourPressure", ...HECTOPASCALS } },
  },
  {
    format: "CGMS",
    marks: [
      "grid.?no day",
      "station.?number day temperature.?m(ax|in)",
      "day temperature_m(ax|in) windspeed vapourpressure",
    ],
    meanings: {
      "vapour.?pressure": { role: "vapourPressure", ...HECTOPASCALS },
      radiation: { role: "radiation", ...KILOJOULES },
      "wind.?speed": { role: "wind", height: 10 },
      "grid.?no": { role: "station" },
    },
  },
  {
    format: "FLUXNET",
    marks: ["timestamp(_start)? (ta|sw_in|vpd|p|ws)_f"],
    isComplete: true,
    meanings: {
      ta_f: { role: "temperature" },
      sw_in_f: { role: "radiation", unit: "W/m²" },
      vpd_f: { role: "vapourDeficit", unit: "hPa" },
      p_f: { role: "rain" },
      ws_f: { role: "wind" },
    },
  },
];
