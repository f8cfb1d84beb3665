import { InputError, type Simulation, saidBy } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { notice, say } from "../words/en.ts";

const VARIABLES = new Map<string, q.WeatherVariable>([
  [q.rain.name, "rain"],
  [q.minTemperature.name, "tmin"],
  [q.maxTemperature.name, "tmax"],
  [q.shortwave.name, "radiation"],
  [q.vapourPressure.name, "vapourPressure"],
  [q.wind.name, "wind"],
]);

const CROSSED = saidBy("weather", notice("temperatures-crossed"));

/** What the reader of weather files would find wrong with a value of this quantity. */
export function weatherProblem(name: string, value: number): string | undefined {
  const variable = VARIABLES.get(name);
  return variable && q.impossibleValue({ [variable]: Float64Array.of(value) }, variable, 0);
}

/** Weather set from outside, which replaces the model's own on the next day. */
export class Forcing {
  private readonly entries = new Map<string, { values: Float64Array; index: number; name: string; value: number }>();

  /** Refuses what the reader of weather files would refuse. */
  static check(name: string, value: number): void {
    const problem = weatherProblem(name, value);
    if (problem) throw new InputError(say("bmi-impossible", { name, problem }));
  }

  set(name: string, values: Float64Array, index: number, value: number): void {
    this.entries.set(`${name}/${index}`, { name, values, index, value });
  }

  clear(): void {
    this.entries.clear();
  }

  /** The two temperatures are set one after the other, so they can be compared only when the day is about to run. */
  checkTogether(): void {
    const [min, max] = [q.minTemperature, q.maxTemperature].map(({ name }) => this.entries.get(`${name}/0`)?.value);
    if (min !== undefined && max !== undefined && min > max) throw new InputError(say("bmi-crossed", { min, max }));
  }

  /** Says so if, on the day just simulated, a temperature that was set passed the model's own other one. */
  review({ plan, layout, warnings, clock }: Simulation): void {
    if (this.entries.size === 0) return;
    const [min, max] = [q.minTemperature, q.maxTemperature].map(({ name }) => {
      const channel = plan.channels.find(({ key, readers }) => key === name && readers.length > 0);
      return channel ? layout.channel(channel).values[0] : Number.NaN;
    });
    if (min > max) warnings.add(CROSSED.message, clock.day, CROSSED);
  }

  /** A weather component whose values give way to those that were set. */
  over(component: q.Component): q.Component {
    const forced = (step: (days: number) => void) => (days: number) => {
      step(days);
      for (const { values, index, value } of this.entries.values()) values[index] = value;
    };
    return {
      ...component,
      create: (context) =>
        Object.fromEntries(Object.entries(component.create(context)).map(([name, step]) => [name, forced(step)])),
    };
  }
}
