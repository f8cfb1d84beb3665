// What is run to answer each question. A design follows the scenario: its species, its rains, its own values.

import { dayNumber, formatDay } from "@parkland/coupler";
import {
  entriesOf,
  eventKinds,
  findComponent,
  type Resources,
  resolveScenario,
  type Scenario,
  valuesOf,
} from "@parkland/models";
import { sumOf } from "@parkland/numerics";
import { SEGOU_SEASON } from "@parkland/processes";
import type { Slot } from "@parkland/quantities";
import type { Changes } from "../changes.ts";

export const QUESTIONS = ["trees", "animals", "inputs", "climate"] as const;
export type Question = (typeof QUESTIONS)[number];

/** A row of cases along one axis. The first is without trees, animals, inputs or a change of rain. */
export interface Line {
  /** Lines with the same axis share a chart. */
  readonly axis: "trees" | "animals" | "manure" | "fertiliser" | "lessRain";
  /** °C. */
  readonly warming?: number;
  readonly cases: readonly { readonly x: number; readonly changes: Changes }[];
}

export interface Design {
  readonly lines: readonly Line[];
  /** The yearly columns to show, the deciding one first. */
  readonly columns: readonly string[];
}

/** Of the highest density that is tried, which is the first of these above four times the species' usual one. */
const DENSITY_SHARES = [0, 0.1, 0.25, 0.5, 0.75, 1];
const HIGHEST_DENSITIES = [10, 20, 40, 100, 200, 400, 1000, 2000, 4000, 10_000];
/** TLU/ha. */
const STOCKING_RATES = [0, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5];
/** t/ha of dry matter. */
const MANURE_DOSES = [0, 1, 2, 3, 5];
/** kg/ha of NPK 15-15-15, whose 15% of P₂O₅ is 6.55% of P. */
const FERTILISER_DOSES = [0, 50, 100, 200, 300];
const NPK = { nitrogen: 0.15, phosphorus: 0.0655 };
/** Days from the start of the rains. */
const [MANURE_DAY, FERTILISER_DAY] = [-15, 30];
/** Seedlings that die within 20 days are sown again, and would get a second dose. */
const DAYS_AFTER_SOWING = 21;
/** % and °C. */
const LESS_RAIN = [0, 10, 20, 30];
const WARMINGS = [0, 2, 4];

const tidy = (value: number) => Number(value.toPrecision(6));
/** The scenario's own value takes the place of any that is within a fifth of it. */
const including = (own: number, values: readonly number[]) =>
  [tidy(own), ...values.filter((value) => Math.abs(value - own) > own / 5)].sort((a, b) => a - b);
const uses = (scenario: Scenario, slot: Slot) => entriesOf(scenario, slot).map(({ use }) => use);
const hasHarvest = (scenario: Scenario) => [...uses(scenario, "crop"), ...uses(scenario, "grass")].length > 0;

type ManagementEvent = { readonly kind: keyof typeof eventKinds; readonly share?: number };

export const eventsOf = (scenario: Scenario) =>
  entriesOf(scenario, "management").flatMap((entry) => (valuesOf(entry).events ?? []) as readonly ManagementEvent[]);

/** Where there are no trees, none are pruned or felled. */
function withoutTrees(scenario: Scenario): Changes {
  const events = eventsOf(scenario);
  const kept = events.filter(({ kind }) => !("stand" in eventKinds[kind].fields));
  return { tree: "none", ...(kept.length < events.length && { "management.events": kept }) };
}

/** Whether the scenario has what the question is about. */
export function canAsk(scenario: Scenario, question: Question): boolean {
  if (scenario.fields) return false;
  const [trees, [nutrients = "unlimited"]] = [uses(scenario, "tree"), uses(scenario, "soil-nutrients")];
  if (question === "trees")
    return hasHarvest(scenario) && trees.length > 0 && trees.every((use) => use === "parkland-tree");
  if (question === "animals") return uses(scenario, "herd")[0] === "ruminants";
  if (question === "inputs") return hasHarvest(scenario) && nutrients !== "unlimited";
  return hasHarvest(scenario) || trees.length > 0;
}

/** Several stands keep their proportions. @param scenario With every default written out, here and below. */
function trees(scenario: Scenario): Line[] {
  const stands = entriesOf(scenario, "tree");
  const { density, species } = findComponent("tree", "parkland-tree").parameters;
  const own = stands.map((stand) => Number(valuesOf(stand).density));
  const usual = stands.map((stand) =>
    Number((species.sets?.[String(valuesOf(stand).species)]?.density ?? density).value),
  );
  const total = sumOf(own);
  const wanted = Math.max(4 * Math.max(...usual), 1.5 * total);
  const highest = HIGHEST_DENSITIES.find((round) => round >= wanted) ?? total;
  const fewest = (Number(density.range?.[0]) * total) / Math.min(...own);
  const at = (x: number): Changes =>
    Object.fromEntries(
      stands.map(({ name }, i) => [
        stands.length > 1 ? `tree.${name}.density` : "tree.density",
        tidy((x * own[i]) / total),
      ]),
    );
  const densities = including(
    total,
    DENSITY_SHARES.map((share) => Math.round(share * highest)),
  ).filter((x) => x === 0 || x >= fewest);
  return [{ axis: "trees", cases: densities.map((x) => ({ x, changes: x === 0 ? withoutTrees(scenario) : at(x) })) }];
}

export const stockedAt = (x: number): Line["cases"][number] => ({ x, changes: { "herd.stockingRate": x } });

function animals(scenario: Scenario): Line[] {
  const rates = including(Number(valuesOf(entriesOf(scenario, "herd")[0]).stockingRate), STOCKING_RATES);
  return [{ axis: "animals", cases: rates.map(stockedAt) }];
}

/** The scenario's own manure and fertiliser make way, so that no dose means none. */
function inputs(scenario: Scenario, rainsStart: number, hasPhosphorus: boolean): Line[] {
  const kept = eventsOf(scenario).filter(({ kind }) => kind !== "manure" && kind !== "fertiliser");
  const on = (days: number) => ({ date: formatDay(dayNumber(2002, 1, 1) + rainsStart - 1 + days).slice(5) });
  const timing = uses(scenario, "crop").length > 0 ? { daysAfterSowing: DAYS_AFTER_SOWING } : on(FERTILISER_DAY);
  const line = (axis: Line["axis"], doses: readonly number[], event: (dose: number) => object) => ({
    axis,
    cases: doses.map((x) => {
      const events = x === 0 ? kept : [...kept, { kind: axis, ...event(x) }];
      return { x, changes: { management: "events", "management.events": events } };
    }),
  });
  return [
    line("manure", MANURE_DOSES, (dose) => ({ ...on(MANURE_DAY), amount: 1000 * dose })),
    line("fertiliser", FERTILISER_DOSES, (dose) => ({
      ...timing,
      nitrogen: tidy(NPK.nitrogen * dose),
      ...(hasPhosphorus && { phosphorus: tidy(NPK.phosphorus * dose) }),
    })),
  ];
}

/** On top of any change that the scenario makes already. */
function climate(scenario: Scenario): Line[] {
  const { rainFactor = 1, warming: own = 0 } = valuesOf(entriesOf(scenario, "weather")[0]);
  return WARMINGS.map((warming) => ({
    axis: "lessRain",
    warming,
    cases: LESS_RAIN.map((x) => ({
      x,
      changes: {
        "weather.rainFactor": tidy(Number(rainFactor) * (1 - x / 100)),
        "weather.warming": Number(own) + warming,
      },
    })),
  }));
}

/** @param yearly The names of the scenario's yearly columns. */
export function designOf(given: Scenario, question: Question, resources: Resources, yearly: readonly string[]): Design {
  const { scenario, environment } = resolveScenario(given, resources);
  const present = (...names: readonly string[]) => names.filter((name) => yearly.includes(name));
  const [harvest] = present("grainYield", "grassPeakShoot", "production");
  if (question === "trees")
    return { lines: trees(scenario), columns: present(harvest, "gainPerHectare", "treePeakFruit", "fuelwood") };
  if (question === "animals")
    return { lines: animals(scenario), columns: present("gainPerHectare", "herdDeaths", "daysShortOfFeed") };
  if (question === "climate") return { lines: climate(scenario), columns: present(harvest, "gainPerHectare") };
  const { start } = environment.site.seasons?.[0] ?? SEGOU_SEASON;
  return { lines: inputs(scenario, start, yearly.includes("labilePhosphorus")), columns: [harvest] };
}
