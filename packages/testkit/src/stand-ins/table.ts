// The stand-in that replays the table.
import {
  asLink,
  type CalendarDate,
  formatDate,
  InputError,
  type Period,
  parseDay,
  type Quantity,
  type Space,
} from "@parkland/coupler";
import { type Component, type Environment, soils } from "@parkland/quantities";
import { type Daily, type Row, sahelianYear, usualRain } from "./sahel.ts";
import { standIn } from "./stand-in.ts";

/**
 * A constant; a value for each day from the first, repeated when they run out; values by date (MM-DD or YYYY-MM-DD),
 * with 0 on other days; or a function of the date. A day's value may be a list, by layer or class.
 */
export type Given = number | readonly Row[] | Readonly<Record<string, Row>> | Daily;
export type Table = Readonly<Record<string, Given>>;

const oneLayer = { layers: 1, thickness: [1], depth: [0, 1], patches: 1, patchNames: ["field"], areas: [1] };
/** The quantities of which the Sahelian year has values. */
export const USUAL = Object.keys(
  sahelianYear({ latitude: 0, altitude: 0, soil: soils[0].horizons }, oneLayer, usualRain),
);

function replay(name: string, given: Given, { first }: Period): Daily {
  if (typeof given === "function") return given;
  if (typeof given === "number") return () => given;
  if (Array.isArray(given)) return ({ day }) => given[(day - first) % given.length];
  const dated = given as Readonly<Record<string, Row>>;
  const bad = Object.keys(dated).find((key) => (parseDay(key) ?? parseDay(`2004-${key}`)) === undefined);
  if (bad) throw new InputError(`given.${name} has "${bad}", which is no date. Write MM-DD or YYYY-MM-DD.`);
  return (date) => dated[formatDate(date)] ?? dated[formatDate(date).slice(-5)] ?? 0;
}

interface Context {
  readonly ports: Readonly<Record<string, Float64Array | Float64Array[]>>;
  readonly space: Space;
  readonly clock: CalendarDate;
  readonly period: Period;
  readonly environment: Environment;
}

export function tableOf(quantities: readonly Quantity[], given: Table): Component {
  const writes = quantities.map((one) => [one.name, { ...asLink(one), each: Boolean(one.perMemberOf) }]);
  function create({ ports, space, clock, period, environment }: Context) {
    const usual = sahelianYear(environment.site, space, replay("rain", given.rain ?? usualRain, period));
    const columns = quantities.flatMap(({ name, otherwise = 0 }) => {
      const fallback = usual[name] ?? otherwise;
      const on = replay(name, given[name] ?? (typeof fallback === "function" ? fallback : () => fallback), period);
      return [ports[name]].flat().map((values) => ({ name, on, values }));
    });
    function write() {
      for (const { name, on, values } of columns) {
        const today = on(clock);
        const row = typeof today === "object" ? today : [today];
        const fits = [1, values.length / space.patches, values.length].includes(row.length);
        if (!fits || !row.every(Number.isFinite)) {
          const wanted = values.length > 1 ? `one number, or a list of ${values.length}` : "a number";
          throw new InputError(`On ${formatDate(clock)}, given.${name} is ${today}. Give ${wanted}.`);
        }
        for (let i = 0; i < values.length; i++) values[i] = row[i % row.length];
      }
    }
    return { write };
  }
  return standIn("table", { steps: { write: { writes: Object.fromEntries(writes) } }, create });
}
