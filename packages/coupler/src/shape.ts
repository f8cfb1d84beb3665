// The cases of an experiment mostly differ in numbers alone. They have one shape, and are wired only once.
import type { Binding, Channel, Part, Plan, Task } from "./plan.ts";
import { oncePer, Recent } from "./recent.ts";

const SHAPES_KEPT = 32;
/** For each shape: the books and the columns for several grids, and the ports of each part. */
const FINDINGS_KEPT = 256;

type Outline = ReturnType<typeof outlineOf>;

interface Shape {
  readonly outline: Outline;
  readonly findings: Recent<unknown>;
}

const shapes = new Recent<Shape>(SHAPES_KEPT);
const shapeOfPlan = new WeakMap<Plan, Shape>();

let numbered = 0;
const numberOf = oncePer<object, number>(() => numbered++);

/** All that wiring asks of a part: its component and name, and what its parameters make of each step and state. */
function keyOf({ component, path, parameters }: Part): string {
  let key = `${numberOf(component)}${JSON.stringify(path)}`;
  for (const { when, timesPerYear, gauges } of Object.values(component.steps)) {
    const values = parameters as never;
    key += (when?.(values) ?? true) ? `${timesPerYear?.(values) ?? ""}:${gauges?.(values).map(numberOf) ?? ""};` : "-";
  }
  for (const { when } of Object.values(component.state)) if (when) key += Number(when(parameters as never));
  return component.keepsToOwnPatch?.(parameters as never) ? `${key} confined` : key;
}

/** A plan's wiring as places in its lists. */
function outlineOf({ parts, tasks, channels }: Plan) {
  const placesIn = <T>(list: readonly T[], items: readonly T[]) => items.map((item) => list.indexOf(item));
  const bindings = (list: readonly Binding[]) =>
    list.map(({ port, link, channels: bound }) => ({ port, link, channels: placesIn(channels, bound) }));
  return {
    tasks: tasks.map(({ part, name, step, timesPerYear, reads, writes }) => {
      return { part: parts.indexOf(part), name, step, timesPerYear, reads: bindings(reads), writes: bindings(writes) };
    }),
    channels: channels.map(({ key, quantity, member, writer, readers }) => ({
      key,
      quantity,
      member: member && parts.indexOf(member),
      writer: writer && tasks.indexOf(writer),
      readers: placesIn(tasks, readers),
    })),
  };
}

/** That wiring between other parts. */
function withParts<Environment>(outline: Outline, parts: readonly Part<Environment>[]): Plan<Environment> {
  const channels = outline.channels.map(({ key, quantity, member }): Channel => {
    return { key, quantity, member: member === undefined ? undefined : parts[member], writer: undefined, readers: [] };
  });
  const channelAt = (place: number) => channels[place];
  const bind = ({ port, link, channels }: Outline["tasks"][0]["reads"][0]) => ({
    port,
    link,
    channels: channels.map(channelAt),
  });
  const tasks = outline.tasks.map(({ part, name, step, timesPerYear, reads, writes }): Task => {
    return { part: parts[part], name, step, timesPerYear, reads: reads.map(bind), writes: writes.map(bind) };
  });
  outline.channels.forEach(({ writer, readers }, place) => {
    if (writer !== undefined) channels[place].writer = tasks[writer];
    for (let i = 0; i < readers.length; i++) channels[place].readers[i] = tasks[readers[i]];
  });
  return { parts, tasks, channels };
}

/** The plan of these parts. `wire` is called only for a shape that has not been met lately. */
export function planOf<Environment>(parts: readonly Part<Environment>[], wire: () => Plan): Plan<Environment> {
  const shape = shapes.get(parts.map(keyOf).join(" "), () => ({
    outline: outlineOf(wire()),
    findings: new Recent(FINDINGS_KEPT),
  }));
  const plan = withParts(shape.outline, parts);
  shapeOfPlan.set(plan, shape);
  return plan;
}

/**
 * Finds something once for all plans of a shape. It may depend on no parameter.
 * @param key Names it, and whatever else it depends on.
 */
export function oncePerShape<Finding>(plan: Plan, key: string, find: () => Finding): Finding {
  const shape = shapeOfPlan.get(plan);
  return shape ? (shape.findings.get(key, find) as Finding) : find();
}
