import {
  type Balance,
  DailyRecorder,
  formatDate,
  type Notice,
  type Simulation,
  YearlyRecorder,
  type YearRow,
} from "@parkland/coupler";
import type { Component } from "@parkland/quantities";
import { type AloneOptions, setUpAlone } from "./stand-ins/set-up.ts";
import { start } from "./trials.ts";

type Series<T> = Readonly<Record<string, T[]>>;
type Block = ReturnType<Simulation["layout"]["channel"]>;

export interface AloneRun {
  /** YYYY-MM-DD. Every series has a value for each. */
  readonly dates: string[];
  /** Each quantity that is read or written: its mean over the field, summed over layers, classes and members. */
  readonly daily: Series<number>;
  /** The component's state variables at the end of each day, added up likewise. */
  readonly state: Series<number>;
  /** The same two with all their values, as the component sees them: `cells.daily.soilMoisture[day][layer]`. */
  readonly cells: Readonly<Record<"daily" | "state", Series<number[]>>>;
  /** The daily columns of results, which go by other names than their quantities. */
  readonly columns: Series<number>;
  readonly years: YearRow[];
  readonly notices: Notice[];
  /** By element. The stand-ins count as outside. */
  readonly balances: Readonly<Record<string, Balance>>;
}

/** Series that gain a day at each `record`. Blocks of one name are the copies of several members. */
function watch(blocks: readonly (readonly [string, Block])[], { space }: Simulation) {
  const names = [...new Set(blocks.map(([name]) => name))];
  const copies = names.map((name) => blocks.flatMap(([other, block]) => (other === name ? block : [])));
  const means = Object.fromEntries(names.map((name): [string, number[]] => [name, []]));
  const cells = Object.fromEntries(names.map((name): [string, number[][]] => [name, []]));
  const mean = ({ values, perPatch, rowLength }: Block) =>
    values.reduce((sum, value, i) => sum + value * (perPatch ? space.areas[Math.floor(i / rowLength)] : 1), 0);
  const record = () => {
    for (const [i, name] of names.entries()) {
      means[name].push(copies[i].reduce((sum, block) => sum + mean(block), 0));
      cells[name].push(copies[i].flatMap(({ values }) => [...values]));
    }
  };
  return { means, cells, record };
}

/** Runs a component among stand-in neighbours that replay a table. It throws on a day when its books do not close. */
export function runAlone(component: Component, options: AloneOptions = {}): AloneRun {
  const simulation = start(setUpAlone(component, options));
  const { plan, layout, clock, period } = simulation;
  const ports = plan.channels.map((channel) => [channel.quantity.name, layout.channel(channel)] as const);
  const own = plan.parts.filter((part) => part.component === component && part.path.length === 1);
  const daily = watch(ports, simulation);
  const state = watch(Object.entries(layout.state(own[0])), simulation);
  const byDay = new DailyRecorder(simulation);
  const byYear = new YearlyRecorder(simulation);
  const dates: string[] = [];
  const rows: number[][] = [];
  const years: YearRow[] = [];
  while (clock.day < period.last) {
    simulation.advance();
    simulation.audit();
    byYear.add();
    daily.record();
    state.record();
    dates.push(formatDate(clock));
    rows.push(byDay.read());
    if (clock.day === simulation.year.last || clock.day === period.last) years.push(byYear.read());
  }
  return {
    dates,
    daily: daily.means,
    state: state.means,
    cells: { daily: daily.cells, state: state.cells },
    columns: Object.fromEntries(byDay.columns.map(({ name }, i) => [name, rows.map((row) => row[i])])),
    years,
    notices: simulation.warnings.notices(),
    balances: simulation.balances(),
  };
}
