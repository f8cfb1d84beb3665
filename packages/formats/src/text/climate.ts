import { formatDay, InputError, type Notice } from "@parkland/coupler";
import type { Scenario } from "@parkland/models";
import type { WeatherSeries } from "@parkland/quantities";
import { fitClimate } from "@parkland/weather";
import { inFile } from "../wording.ts";
import { notice } from "../words/en.ts";
import { readingNotices } from "./notices.ts";
import { showValue } from "./show-value.ts";

/** With fewer, a month's rain is uncertain by more than about a fifth. */
const YEARS_FOR_A_SOUND_FIT = 10;
const DAYS_PER_YEAR = 365;

/** Settings as YAML, with each list of months on one line. */
function yamlLines(settings: object, indent = ""): string[] {
  return Object.entries(settings).flatMap(([key, value]) =>
    typeof value === "object" && !Array.isArray(value)
      ? [`${indent}${key}:`, ...yamlLines(value, `${indent}  `)]
      : [`${indent}${key}: ${showValue(value)}`],
  );
}

/** A scenario file whose generator is fitted to these records. */
export function climateScenario(given: Scenario, records: WeatherSeries): { text: string; notices: Notice[] } {
  const { latitude, altitude } = records;
  const site = {
    ...(latitude === undefined ? {} : { latitude }),
    ...(altitude === undefined ? {} : { altitude }),
    ...given.site,
  };
  // A climate no longer says what looked wrong about its records, so no doubtful column may go into it.
  const doubts = (records.doubts ?? []).filter(
    ({ level, code, days }) => level === "serious" || (code === "zero-for-missing" && !days),
  );
  const aboutRain = doubts.find(({ variable }) => variable === "rain");
  if (aboutRain) throw new InputError(inFile(aboutRain, records.source));
  const trusted = Object.entries(records.columns).filter(([name]) => !doubts.some(({ variable }) => variable === name));
  const climate = fitClimate({ ...records, columns: Object.fromEntries(trusted) }, site.latitude);

  const lines = [
    `# The climate is fitted to ${JSON.stringify(records.source)}, ${formatDay(records.first)} to ${formatDay(records.last)}.`,
    "# Lists run from January to December. Rain is in mm a month; the rest in °C, MJ/m²/d, kPa and m/s.",
    ...yamlLines({
      model: given.model,
      ...(Object.keys(site).length > 0 && { site }),
      weather: { use: "generator", climate },
    }),
  ];
  const years = (records.columns.rain?.filter(Number.isFinite).length ?? 0) / DAYS_PER_YEAR;
  const notices = [
    ...readingNotices({ ...records, doubts: records.doubts?.filter((doubt) => !doubts.includes(doubt)) }),
    ...doubts.map((doubt) => notice("variable-left-out", { variable: doubt.variable, doubt })),
    ...(years < YEARS_FOR_A_SOUND_FIT ? [notice("short-records", { years, enough: YEARS_FOR_A_SOUND_FIT })] : []),
  ];
  return { text: lines.join("\n"), notices };
}
