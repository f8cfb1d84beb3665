// Finds weather for the years of a spin-up, and sets their simulation up.
import { InputError, type Period, SettingError, Simulation } from "@parkland/coupler";
import type { Environment, SlowPools, WeatherSeries } from "@parkland/quantities";
import { withValue } from "../edit.ts";
import { resolveScenario, type Setup } from "../resolve.ts";
import type { Scenario } from "../scenario.ts";
import { componentsByUse, onGeneratedWeather, standInSite } from "./past.ts";

function within(records: WeatherSeries, { first, last }: Period): WeatherSeries {
  const [from, to] = [Math.max(first, records.first), Math.min(last, records.last)];
  const columns = Object.entries(records.columns).map(([name, values]) => [
    name,
    values.subarray(from - records.first, to - records.first + 1),
  ]);
  return {
    ...records,
    first: from,
    last: to,
    columns: Object.fromEntries(columns),
    origin: undefined,
    filled: undefined,
  };
}

function start(setup: Setup, past: Scenario, period: Period, changed: Partial<Environment>) {
  const { plan } = resolveScenario(past, { weather: setup.environment.records, components: componentsByUse(setup) });
  const buffers = new Map<string, Float64Array>();
  const pools: SlowPools[] = [];
  const environment = { ...setup.environment, ...changed, spinUp: (slow: SlowPools) => pools.push(slow) };
  const simulation = new Simulation(plan, period, environment, (name, values) => buffers.set(name, values));
  return { simulation, buffers, pools, standsIn: false };
}

/** Records go round and round; if they have gaps, only the run's own do. Without a whole year, a site's climate stands in. */
export function openPast(setup: Setup, past: Scenario, period: Period) {
  const { records, site } = setup.environment;
  const repeats = setup.plan.parts.some(
    ({ component }) => component.slot === "weather" && "repeat" in component.parameters,
  );
  const repeated = repeats ? withValue(past, "weather.repeat", true) : past;
  if (!records) return start(setup, repeated, period, {});
  let fault = "";
  for (const years of [records, within(records, setup.period)]) {
    try {
      return start(setup, repeated, period, { records: years });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fault = error.message;
    }
  }
  const place = standInSite(setup);
  if (!place)
    throw new SettingError(
      ["spinUp", "years"],
      `needs a whole calendar year of sound records to repeat. Give more weather, name a built-in site of like climate (--site), or set it to 0 (--spin-up 0). ${fault}`,
    );
  const generated = { records: undefined, site: { ...site, place: place.id } };
  return { ...start(setup, onGeneratedWeather(past, place), period, generated), standsIn: true };
}
