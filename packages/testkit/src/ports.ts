import { formatDate, nextPatchAreas, type Plan, type Simulation } from "@parkland/coupler";
import type { Component, Trial } from "@parkland/quantities";
import { Fault } from "./finding.ts";
import type { Trace } from "./trace.ts";
import { start } from "./trials.ts";

type Task = Plan["tasks"][number];

function buffersOf({ layout }: Simulation, task: Task, direction: "reads" | "writes") {
  return task[direction].flatMap((binding) =>
    binding.channels.map((channel) => ({
      port: binding.port,
      channel,
      values: (direction === "reads" ? layout.port(task, binding, channel) : layout.channel(channel)).values,
    })),
  );
}

/** A step during which its component's later ports hold NaN, and after which its inputs must be as they were. */
function guarded(simulation: Simulation, task: Task, step: (days: number) => void): () => void {
  const own = simulation.plan.tasks.filter(({ part }) => part === task.part);
  const portsOf = (tasks: Task[]) =>
    tasks.flatMap((one) => [...buffersOf(simulation, one, "reads"), ...buffersOf(simulation, one, "writes")]);
  const soFar = portsOf(own.slice(0, own.indexOf(task) + 1));
  // What a slow step writes is saved, and so are tomorrow's areas. They may be used at any time.
  const early = portsOf(own).filter(
    ({ channel }) =>
      channel.writer &&
      !(channel.writer.part === task.part && (channel.writer.timesPerYear || channel.key === nextPatchAreas.name)) &&
      !soFar.some((due) => due.channel === channel),
  );
  const poisoned = [...new Set(early.map(({ values }) => values))].map((values) => ({ values, kept: values.slice() }));
  // The sums that a slow step reads are the coupler's to change.
  const inputs = own
    .flatMap((one) => buffersOf(simulation, one, "reads"))
    .filter(
      ({ channel, values }) =>
        channel.writer?.part !== task.part && values === simulation.layout.channel(channel).values,
    )
    .map((input) => ({ ...input, before: input.values.slice() }));

  return () => {
    for (const { values, kept } of poisoned) {
      kept.set(values);
      values.fill(Number.NaN);
    }
    for (const { values, before } of inputs) before.set(values);
    step(1);
    const changed = inputs.find(({ values, before }) => values.some((value, i) => !Object.is(value, before[i])));
    if (changed) {
      const problem = `the step "${task.name}" changes "${changed.port}", which it may only read`;
      throw new Fault("ports", `On ${formatDate(simulation.clock)}, ${problem}.`);
    }
    for (const { values, kept } of poisoned)
      for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) values[i] = kept[i];
  };
}

/** The same run, with every port unusable until the step that declares it. */
export function runWithPoisonedPorts(setup: Trial, trace: Trace, component: Component): void {
  const simulation = start(setup);
  const steps = simulation.plan.tasks.map((task, i) =>
    task.part.component === component ? guarded(simulation, task, simulation.steps[i]) : simulation.steps[i],
  );
  const explanation =
    "when ports hold NaN until the step that declares them. Declare each port in the first step that uses it.";
  while (simulation.clock.day < setup.period.last) {
    simulation.beginDay();
    for (const step of steps) step(1);
    trace.compare(simulation, "ports", explanation);
  }
}
