import { assemble, InputError, type Plan, type Simulation, SimulationError } from "@parkland/coupler";
import type { Component, Trial } from "@parkland/quantities";
import { Fault } from "./finding.ts";
import { choicesOf } from "./options.ts";
import { start } from "./trials.ts";

type Ports = Readonly<Record<string, Float64Array | Float64Array[]>>;

/**
 * The ports that a run must see written. One that starts each day at 0 may wait for an event that never comes, so
 * of those only the ones count without which another component would not run.
 */
function duePorts({ tasks }: Plan, component: Component): Set<string> {
  const writes = tasks.filter(({ part }) => part.component === component).flatMap((task) => task.writes);
  const required = new Set(
    tasks.flatMap(({ reads }) => reads.filter(({ link }) => !link.optional).flatMap(({ channels }) => channels)),
  );
  const due = writes.filter(({ link, channels }) =>
    channels.some((channel) => !component.outputsStartAtZero || (required.has(channel) && !link.quantity.flow)),
  );
  return new Set(due.map(({ port }) => port));
}

/** A run that strikes off these ports as they are written. */
function watchedRun(unwritten: Set<string>, setup: Trial, component: Component): Simulation {
  // An output holds -0 while the component's code runs. That counts as 0, but shows whether 0 has been written.
  function watched<T>(ports: Ports, action: () => T): T {
    const buffers = [...unwritten].flatMap((port) => [ports[port]].flat().map((values) => ({ port, values })));
    for (const { values } of buffers) for (let i = 0; i < values.length; i++) values[i] ||= -0;
    const result = action();
    for (const { port, values } of buffers) if (values.some((value) => !Object.is(value, -0))) unwritten.delete(port);
    return result;
  }
  const create: Component["create"] = (context) => {
    const { ports } = context as { ports: Ports };
    const steps = Object.entries(watched(ports, () => component.create(context)));
    return Object.fromEntries(steps.map(([name, step]) => [name, (days: number) => watched(ports, () => step(days))]));
  };
  const instances = setup.plan.parts.map(({ component: own, path, parameters }) => ({
    component: own === component ? { ...component, create } : own,
    name: path[1],
    parameters,
  }));
  return start({ ...setup, plan: assemble(instances) });
}

/** A component need not fit every variant. */
function fits(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof InputError || error instanceof SimulationError) return false;
    throw error;
  }
}

/** Ports that earlier checks saw written. A component is often checked many times, and the variants take long. */
const seenWritten = new WeakMap<Component, string[]>();

type Retry = (parameters: Readonly<Record<string, unknown>>) => Trial;

/** Requires every output to be written once: in the given run, or else in a variant of it or under another option. */
export function requireOutputs(setup: Trial, component: Component, retry: Retry): void {
  const seen = seenWritten.get(component) ?? [];
  const due = [...duePorts(setup.plan, component)].filter((port) => !seen.includes(port));
  if (due.length === 0) return;
  const unwritten = new Set(due);
  const runs = new Set([watchedRun(unwritten, setup, component)]);
  const advance = () => {
    for (const run of runs) if (run.clock.day >= run.period.last || !fits(() => run.advance())) runs.delete(run);
  };
  advance();
  for (const variant of [...setup.variants, ...choicesOf(component).map((choice) => () => retry(choice))])
    if (unwritten.size > 0) fits(() => runs.add(watchedRun(unwritten, variant(), component)));
  // Side by side, so that all stop as soon as one has written the last.
  while (unwritten.size > 0 && runs.size > 0) advance();
  seenWritten.set(component, [...seen, ...due.filter((port) => !unwritten.has(port))]);
  if (unwritten.size === 0) return;
  const ports = [...unwritten].map((port) => `"${port}"`).join(", ");
  throw new Fault("outputs", `It never writes ${ports}. Write each output, if only as 0 in create, or leave it out.`);
}
