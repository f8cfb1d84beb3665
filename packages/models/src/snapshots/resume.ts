import { formatDay, InputError, parseDay, SettingError, type Simulation, warningsOf } from "@parkland/coupler";
import { DRIVERS } from "../model.ts";
import { latitudeWarnings, type Resources, resolveScenario, type Setup } from "../resolve.ts";
import { parseScenario, type Scenario } from "../scenario.ts";
import { keptSeasonsNotices, SEASON_CODES } from "../site/calendar.ts";
import { siteParameters } from "../site/parameters.ts";
import { onceEach } from "../told.ts";
import { say } from "../words/en.ts";
import { changesWeather, describeChanges } from "./changes.ts";
import { savedNotices, savedWarnings } from "./notices.ts";
import { changedRecordsNotices } from "./records.ts";
import { componentsOf, type Snapshot } from "./snapshot.ts";

const dayOf = (date: string | undefined) => parseDay(date ?? "") as number;

/** The scenario with the dates of the days still to come. Years count from `from`, or else from the snapshot. */
function withRemainingDates(given: Scenario, { date, scenario: { from: start } }: Snapshot, { weather }: Resources) {
  const next = formatDay(dayOf(date) + 1);
  const { from = next, to, years } = given;
  if (from !== next && from !== start) {
    throw new SettingError(["from"], say("resumed-from", { from, start: String(start), date, next }, { from: next }));
  }
  if (to !== undefined && dayOf(to) <= dayOf(date)) throw new SettingError(["to"], say("resumed-to", { to, date }));
  if (weather && weather.last <= dayOf(date)) {
    throw new InputError(say("records-end-early", { source: weather.source, last: formatDay(weather.last), date }));
  }
  return { ...given, from, years: to === undefined ? years : undefined };
}

function requireSameSystem(setup: Setup, { components: saved, scenario }: Snapshot): void {
  const present = componentsOf(setup);
  for (const place of Object.keys({ ...saved, ...present })) {
    if (DRIVERS.includes(place.split(".")[0]) || saved[place] === present[place]) continue;
    throw new InputError(
      say("resumed-component", { place, saved: saved[place] ?? "none", present: present[place] ?? "none" }),
    );
  }
  const yearStart = scenario.site?.yearStart ?? siteParameters.yearStart.value;
  if (yearStart !== setup.scenario.site?.yearStart) {
    throw new SettingError(
      ["site", "yearStart"],
      say(
        "resumed-year-start",
        { given: String(setup.scenario.site?.yearStart), saved: String(yearStart) },
        { "site.yearStart": yearStart },
      ),
    );
  }
  const soilOf = ({ site }: Scenario) =>
    JSON.stringify([site?.soil, site?.pedotransfer ?? siteParameters.pedotransfer.value]);
  const before = scenario.site?.soil;
  if (soilOf(scenario) !== soilOf(setup.scenario)) {
    const soil = typeof before === "string" ? `the soil ${before}` : "a soil with other horizons";
    throw new InputError(say("resumed-soil", { soil }));
  }
}

/** The setup of the whole run, from its first day, of which a snapshot holds the first part. */
export function resolveResumed(input: Scenario, snapshot: Snapshot, resources: Resources): Setup {
  const given = parseScenario(input);
  const { model, from } = snapshot.scenario;
  if (snapshot.fields) throw new InputError(say("resumed-without-fields", { fields: Object.keys(snapshot.fields) }));
  if (given.model !== model) throw new InputError(say("resumed-model", { model, given: given.model }));
  const setup = resolveScenario(withRemainingDates(given, snapshot, resources), resources);
  if (setup.period.last <= dayOf(snapshot.date)) {
    throw new SettingError(
      [given.years ? "years" : "from"],
      say("resumed-too-short", { last: formatDay(setup.period.last), date: snapshot.date }),
    );
  }
  requireSameSystem(setup, snapshot);
  const { records, site } = setup.environment;
  const keepsHome = !site.place && changesWeather(snapshot, setup) && site.latitude === setup.model.site.latitude;
  const doubts = records && keepsHome ? latitudeWarnings(setup.plan, records, setup.model) : [];
  const changes = [
    ...describeChanges(snapshot, setup, resources),
    ...(changesWeather(snapshot, setup) ? [] : changedRecordsNotices(snapshot.records, records)),
  ];
  const kept = site.seasons && site.place === snapshot.scenario.site?.place ? snapshot.seasons : undefined;
  const present = kept
    ? [
        ...setup.notices.filter(({ code }) => !SEASON_CODES.includes(code)),
        ...keptSeasonsNotices(kept, site.seasons ?? []),
        ...doubts,
      ]
    : [...setup.notices, ...doubts];
  // A bare sentence of an earlier release gets its data where the scenario still gives it.
  const saved = savedNotices(snapshot, present).map(
    (said) => setup.notices.find(({ message }) => message === said.message) ?? said,
  );
  const notices = onceEach([...saved, ...present, ...changes]);
  return {
    ...setup,
    scenario: { ...setup.scenario, from },
    period: { ...setup.period, first: dayOf(from) },
    environment: kept ? { ...setup.environment, site: { ...site, seasons: kept } } : setup.environment,
    notices,
    warnings: warningsOf(notices),
  };
}

/** The period that components are told of: the whole run, unless the records serve only its later part. */
export function periodWithWeather(setup: Setup, snapshot: Snapshot) {
  const { period } = setup;
  const { records } = setup.environment;
  const isNew = records && (records.first > period.first || changesWeather(snapshot, setup));
  return isNew ? { ...period, first: dayOf(snapshot.date) + 1 } : period;
}

/** Puts a snapshot's numbers into a new simulation, provided that none of its state would be lost. */
export function restore(simulation: Simulation, snapshot: Snapshot): void {
  const { date, layers, buffers } = snapshot;
  const thickness = Array.from(simulation.space.thickness);
  if (String(layers) !== String(thickness)) {
    throw new InputError(say("resumed-layers", { layers, thickness }));
  }
  const fresh = simulation.save().buffers;
  const isOptional = (name: string) => /^(ledger\/flow\/|output\/|state\/management\/rule)/.test(name);
  const lost = Object.keys(buffers).find(
    (name) => !(name in fresh) && !isOptional(name) && buffers[name].some((value) => value !== 0),
  );
  if (lost) throw new InputError(say("resumed-state-lost", { lost, isWaiting: lost.startsWith("slow/") }));
  simulation.restore({ day: dayOf(date), buffers, warnings: savedWarnings(snapshot) });
}
