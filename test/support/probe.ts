import { DailyRecorder, dayNumber, Simulation } from "@parkland/coupler";
import { resolveScenario } from "@parkland/models";

const FAIR_DAY = { rain: 0, tmin: 23, tmax: 33, radiation: 20, vapourPressure: 2.6, wind: 2 };

/** Records of the same fair day from 1 January 2001 on, with rain as a function of the day's number (1, 2, …). */
export function steadyWeather(days: number, rainOn: (day: number) => number, changes = {}) {
  const first = dayNumber(2001, 1, 1);
  const columns = Object.fromEntries(
    Object.entries({ ...FAIR_DAY, ...changes }).map(([name, value]) => [name, new Float64Array(days).fill(value)]),
  );
  columns.rain = columns.rain.map((_, i) => rainOn(i + 1));
  return { source: "test weather", first, last: first + days - 1, latitude: 13.4, columns };
}

export function startSimulation(scenario, weather?) {
  const { plan, period, environment } = resolveScenario(weather ? { ...scenario, weather: "records" } : scenario, {
    weather,
  });
  return new Simulation(plan, period, environment);
}

/** What a channel holds now, by the quantity's name and, for a plant's own, `.tree` or `.grass`. */
export function peek(simulation, key: string): number[] {
  return [...simulation.layout.channel(simulation.plan.channels.find((channel) => channel.key === key)).values];
}

/** Runs a scenario and returns its daily columns by name, each with a NaN in front so that day 1 has index 1. */
export function dailySeries(scenario, weather?) {
  const simulation = startSimulation(scenario, weather);
  const recorder = new DailyRecorder(simulation);
  const rows = [];
  while (simulation.clock.day < simulation.period.last) {
    simulation.advance();
    simulation.audit();
    rows.push(recorder.read());
  }
  const columns = Object.fromEntries(
    recorder.columns.map(({ name }, i) => [name, [Number.NaN, ...rows.map((row) => row[i])]]),
  );
  return { columns, warnings: simulation.warnings.list() };
}

/** The mean of a yearly field over one or more summaries, in the years that have it. */
export function meanOf(summaries, field: string): number {
  const years = [summaries]
    .flat()
    .flatMap((summary) => summary.years)
    .filter((year) => field in year);
  return years.reduce((sum, year) => sum + year[field], 0) / years.length;
}
