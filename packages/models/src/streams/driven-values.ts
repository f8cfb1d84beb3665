// What a driving stream cannot mean.
import {
  assemble,
  formatDay,
  type Inlet,
  openGauge,
  type Quantity,
  readerOf,
  Simulation,
  SimulationError,
  STREAM_SLOT,
  WiringError,
} from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { weatherProblem } from "../bmi/weather.ts";
import type { Run } from "../live-run.ts";
import { say } from "../words/en.ts";

const SHARES: readonly Quantity[] = [
  q.grassHarvestShare,
  q.strawHarvestShare,
  q.fireShare,
  q.fellingShare,
  q.pruningShare,
  q.woodExportShare,
  q.branchExportShare,
];

/** What is wrong with one value, whatever the others are. */
export function drivenProblem({ name }: Quantity, value: number): string | undefined {
  if (SHARES.some((share) => share.name === name) && (value < 0 || value > 1)) return "a share must be from 0 to 1";
  return weatherProblem(name, value);
}

/** Gives the weather's own value on each next day. It runs apart, so that a day can be refused before it has begun. */
function forecastOf({ simulation, setup }: Run, quantity: Quantity): (() => number) | undefined {
  const channel = simulation.plan.channels.find(({ key }) => key === quantity.name);
  const writer = setup.plan.parts.find((part) => part === channel?.writer?.part);
  if (!writer) return undefined;
  try {
    const { component, parameters } = writer;
    const plan = assemble<q.Environment>([{ component, parameters }, readerOf("forecast", [quantity])]);
    const ahead = new Simulation(plan, simulation.period, setup.environment);
    ahead.restore(simulation.save());
    const read = openGauge(ahead, quantity);
    return () => {
      ahead.advance();
      return read?.() ?? Number.NaN;
    };
  } catch (error) {
    // A weather that reads other components cannot run apart.
    if (error instanceof WiringError) return undefined;
    throw error;
  }
}

/** Returns each morning's check that the day's minimum temperature is not above its maximum, if a stream gives either. */
export function temperatureCheck(run: Run, inlets: readonly Inlet[]): (() => void) | undefined {
  const pair = [q.minTemperature, q.maxTemperature];
  const driving = pair.map(({ name }) => inlets.find(({ quantity }) => quantity.name === name));
  const culprit = driving[1] ?? driving[0];
  const isUsed = ({ name }: Quantity) =>
    run.simulation.plan.channels.some(
      ({ key, readers }) => key === name && readers.some(({ part }) => part.component.slot !== STREAM_SLOT),
    );
  if (!culprit || !pair.every(isUsed)) return undefined;
  const [min, max] = driving.map((inlet, i) => (inlet ? () => inlet.peek() : forecastOf(run, pair[i])));
  if (!min || !max) return undefined;
  const drivesBoth = !driving.includes(undefined);
  const rounded = (value: number) => Number(value.toPrecision(4));
  return () => {
    const [low, high] = [min(), max()];
    if (low > high)
      throw new SimulationError(
        say("stream-crossed", {
          stream: culprit.name,
          date: formatDay(run.day + 1),
          min: rounded(low),
          max: rounded(high),
          drivesBoth,
        }),
      );
  };
}
