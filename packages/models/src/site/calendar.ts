import { type Notice, parameter, SettingError, saidBy } from "@parkland/coupler";
import type { RainySeason, Site, WeatherSeries } from "@parkland/quantities";
import { placeNamed, rainySeasons, usualRain } from "@parkland/weather";
import { joined, notice, say } from "../words/en.ts";

/** Records with fewer years than this show the seasons of those years, more than the usual ones. */
const FEWEST_YEARS = 3;
/** Days by which new weather may move the rains before a resumed run says so. */
const MOST_DRIFT = 30;

/** Of the notices that say what the seasons are. */
export const SEASON_CODES = ["rainy-seasons", "seasons-from-short-records"];

/**
 * The built-in sites where some crop still stands when the year of the rain begins, with a dry time at which the field
 * is bare. Kitale has no such time: its crop stands through the driest months, and is harvested in the next row.
 */
export const CROP_YEAR_STARTS: Readonly<Record<string, string>> = {
  accra: "02-01",
  "dar-es-salaam": "09-01",
  musoma: "09-01",
  iringa: "10-01",
  kilimanjaro: "10-01",
  livingstone: "10-01",
  solwezi: "10-01",
  songea: "10-01",
  sumbawanga: "10-01",
};

export const calendarParameter = parameter.choice({
  value: "printed",
  options: ["printed", "from-rain"],
  from: "setting",
  description: "Whether plants keep the dates that their sources print, or take them from the site's rainy seasons",
});

/** The weather component of a run, with the values of all its parameters. */
interface ChosenWeather {
  readonly use: string;
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly records?: WeatherSeries;
}

const inWords = (seasons: readonly RainySeason[]) =>
  joined(
    "and",
    seasons.map(({ start, end }) => say("season", { start, end })),
  );

/** The site with its usual rain and, under `from-rain`, the seasons that plants follow. */
export function withRain(site: Site, calendar: unknown, weather?: ChosenWeather): { site: Site; notices: Notice[] } {
  const rain = weather && usualRain(weather.use, weather.parameters, site, weather.records);
  const known = rain ? { ...site, monthlyRain: rain.monthly } : site;
  if (calendar !== "from-rain") return { site: known, notices: [] };
  const isShort = (rain?.years ?? FEWEST_YEARS) < FEWEST_YEARS;
  const place = !rain || isShort ? placeNamed(site.place) : undefined;
  const monthly = place?.rain ?? rain?.monthly;
  // Records that are absent, or lack rain, are refused by their own component.
  if (!monthly && weather?.use === "records") return { site: known, notices: [] };
  if (!monthly) {
    throw new SettingError(
      ["site", "calendar"],
      say("rain-unknown", {}, { "site.place": null }, { "site.calendar": "printed" }),
    );
  }
  const seasons = rainySeasons(monthly, site.latitude);
  const days = inWords(seasons);
  const said = place
    ? notice("rainy-seasons.of-place", { days, name: place.name })
    : isShort
      ? notice(
          "seasons-from-short-records",
          { days, lacksMonths: rain?.years === 0, fewest: FEWEST_YEARS },
          { "site.place": null },
        )
      : notice("rainy-seasons", { days });
  return { site: { ...known, seasons }, notices: [saidBy("site", said)] };
}

/** For a resumed run whose plants keep their seasons: says so, if its weather has others. */
export function keptSeasonsNotices(kept: readonly RainySeason[], present: readonly RainySeason[]): Notice[] {
  const isNear = (a: number, b: number) => Math.min(Math.abs(a - b), 365 - Math.abs(a - b)) <= MOST_DRIFT;
  if (present.every(({ start }) => kept.some((season) => isNear(season.start, start)))) return [];
  return [saidBy("site", notice("seasons-kept", { kept: inWords(kept), days: inWords(present) }))];
}
