import {
  type Balance,
  formatDay,
  type Message,
  type Notice,
  type Simulation,
  STREAM_SLOT,
  type YearRow,
} from "@parkland/coupler";
import { SLOTS } from "@parkland/quantities";
import type { Setup } from "./resolve.ts";
import { soilNotices } from "./site/soil.ts";
import { spinUpOf } from "./spin-up/index.ts";
import type { SpinUpResult } from "./spin-up/report.ts";
import { told } from "./told.ts";
import { VERSION } from "./version.ts";
import { codedNotesWithin } from "./weather-notes.ts";
import { say } from "./words/en.ts";

/** The yearly fields that every run has. They are 0 where no component gives them. */
export const STANDARD_FIELDS = [
  "rain",
  "interception",
  "runoff",
  "evaporation",
  "transpiration",
  "drainage",
  "grassPeakShoot",
  "grassPeakShootNitrogen",
  "treeWood",
  "soilCarbon",
] as const;

/** Field means in mm and kg/ha. */
export type Year = YearRow & Readonly<Record<(typeof STANDARD_FIELDS)[number], number>>;

/** The columns that any of these rows has. One that the first row lacks keeps its place among the others. */
export function columnsOfYears(years: readonly Year[]): string[] {
  const names: string[] = [];
  const known = new Set<string>();
  for (const year of years) {
    let previous = "";
    for (const name of Object.keys(year)) {
      if (!known.has(name)) names.splice(names.indexOf(previous) + 1, 0, name);
      known.add(name);
      previous = name;
    }
  }
  return names;
}

/** What has passed from one field to another. */
export interface Transfer {
  readonly from: string;
  readonly to: string;
  /** Such as "runoff", "dung" or "stubble". */
  readonly cargo: string;
  /** By element, over the whole run: mm or kg per hectare of all the fields together. */
  readonly amounts: Readonly<Record<string, number>>;
}

export interface Summary {
  /** Of the Parkland that made it. */
  readonly version: string;
  readonly model: string;
  readonly from: string;
  readonly to: string;
  readonly days: number;
  /** MM-DD, the first day of each of `years`. A row is named after the calendar year in which it starts. */
  readonly yearStart: string;
  /** By slot. An empty slot is left out. */
  readonly components: Readonly<Record<string, string>>;
  readonly weather: {
    /** False only for daily records. */
    readonly generated: boolean;
    readonly source: string;
    /** The same as a message, for generated weather. */
    readonly codedSource?: Message;
    /** Whatever was converted, estimated or filled in. */
    readonly notes: readonly string[];
    /** The same as messages. */
    readonly codedNotes?: readonly Message[];
  };
  /** Only after a spin-up. */
  readonly spinUp?: SpinUpResult;
  /** Each has `values` and `remedies`. */
  readonly notices: readonly Notice[];
  /** The messages of the cautions and the serious notices. */
  readonly warnings: readonly string[];
  /** Water, carbon and nitrogen, and any other element that a component conserves. */
  readonly balances: Readonly<Record<string, Balance>>;
  readonly years: readonly Year[];
  /** In a run of linked fields, each field's own summary. The rest is then the mean over their area. */
  readonly fields?: Readonly<Record<string, Summary>>;
  /** Of the fields, in ha. */
  readonly areas?: Readonly<Record<string, number>>;
  readonly transfers?: readonly Transfer[];
}

function describeWeather(
  { plan, environment: { records, seed, site }, period }: Setup,
  last: number,
): Summary["weather"] {
  const driven = plan.channels.flatMap(({ quantity: { name }, writer }) =>
    writer?.part.component.slot === STREAM_SLOT && plan.channels.some(({ key }) => key === `${name}Replaced`)
      ? say("driven-by-stream", { name, stream: writer.part.name })
      : [],
  );
  const within = records ? codedNotesWithin(records, { first: period.first, last }) : [];
  const codedNotes = [...within, ...driven];
  const notes = { notes: codedNotes.map(({ message }) => message), codedNotes };
  if (records) return { generated: false, source: records.source, ...notes };
  const part = plan.parts.find(({ component }) => component.slot === "weather");
  if (!part) return { generated: false, source: "streams", notes: [], codedNotes: [] };
  const given = part.parameters.climate;
  const isOfSite = given === undefined || given === "site";
  const [origin, name] = isOfSite ? [site.place ? "site" : "none", site.place] : ["climate", given];
  const { id } = part.component;
  const climate = typeof given === "object" ? { origin: "own", name: "" } : { origin, name: String(name ?? "") };
  const codedSource = say("generated-weather", { id, ...climate, seed, isDrawn: id !== "monthly" });
  return { generated: true, source: codedSource.message, codedSource, ...notes };
}

/** All that there is to say about a run so far: first of its scenario, then from its components. */
export function noticesOf(setup: Setup, simulation: Simulation): Notice[] {
  const { notices, scenario, environment } = setup;
  const { space, warnings } = simulation;
  const ofSoil = soilNotices(scenario.site, environment.site, space.depth[space.layers]);
  return [...notices, ...ofSoil, ...spinUpOf(setup, simulation).notices, ...warnings.notices()];
}

export function summarise(setup: Setup, simulation: Simulation, years: readonly Year[]): Summary {
  const { model, scenario, plan, period } = setup;
  const { spinUp } = spinUpOf(setup, simulation);
  const components = SLOTS.flatMap((slot) => {
    const ids = new Set(
      plan.parts.filter(({ component }) => component.slot === slot).map(({ component }) => component.id),
    );
    return ids.size > 0 ? [[slot, [...ids].join("+")]] : [];
  });
  const untouched = (): Balance => ({ in: 0, out: 0, change: 0, residual: 0, flows: {} });
  return {
    version: VERSION,
    model: model.id,
    from: formatDay(period.first),
    to: formatDay(simulation.clock.day),
    days: simulation.clock.day - period.first + 1,
    yearStart: String(scenario.site?.yearStart),
    components: Object.fromEntries(components),
    weather: describeWeather(setup, simulation.clock.day),
    ...(spinUp && { spinUp }),
    ...told(noticesOf(setup, simulation)),
    balances: { water: untouched(), nitrogen: untouched(), carbon: untouched(), ...simulation.balances() },
    years: [...years],
  };
}
