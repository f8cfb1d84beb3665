import { Simulation } from "@parkland/coupler";
import type { Component, Trial } from "@parkland/quantities";
import { watchBounds } from "./bounds.ts";
import { Fault, messageOf } from "./finding.ts";
import { Trace } from "./trace.ts";

export const start = ({ plan, period, environment }: Trial) => new Simulation(plan, period, environment);

/** The plain run: every number finite, the ledger closed and the component within its bounds, on every day. */
export function runPlainly(setup: Trial, component: Component): Trace {
  const simulation = start(setup);
  const trace = new Trace(simulation);
  const checkBounds = watchBounds(simulation, component);
  while (simulation.clock.day < setup.period.last) {
    simulation.advance();
    trace.record(simulation);
    try {
      simulation.audit();
    } catch (error) {
      throw new Fault("conservation", messageOf(error));
    }
    checkBounds();
  }
  return trace;
}

/** The same run again, taking turns with one on another seed. */
export function runAgain(setup: Trial, trace: Trace): void {
  const again = start(setup);
  const other = start({ ...setup, environment: { ...setup.environment, seed: setup.environment.seed ^ 1 } });
  const explanation =
    "when the run is repeated beside another. Draw random numbers from the seed, and keep nothing outside create().";
  while (again.clock.day < setup.period.last) {
    again.advance();
    trace.compare(again, "determinism", explanation);
    other.advance();
  }
}

/** The same run in legs, each a new simulation that knows only what the one before saved. */
export function runInLegs(setup: Trial, trace: Trace, daysPerLeg: number): void {
  const { first, last } = setup.period;
  const explanation =
    "when the run is saved and resumed. Keep all that is remembered in state, and set every output every day.";
  let saved: ReturnType<Simulation["save"]> | undefined;
  for (let day = first; day <= last; day += daysPerLeg) {
    const leg = start({ ...setup, period: { first, last: Math.min(last, day + daysPerLeg - 1) } });
    if (saved) leg.restore(saved);
    while (leg.clock.day < leg.period.last) {
      leg.advance();
      trace.compare(leg, "resume", explanation);
    }
    saved = leg.save();
  }
}
