import type { Space, StateVariable } from "./component.ts";
import { type Block, blocksIn, byName, isPerPatch, MemoryMap } from "./memory.ts";
import type { Binding, Channel, Part, Plan, Task } from "./plan.ts";
import { nextPatchAreas } from "./quantity.ts";
import { oncePerShape } from "./shape.ts";

/** Where a slow step's sum or mean of one channel builds up. */
export interface Gathering {
  readonly task: Task;
  readonly channel: Channel;
  readonly block: Block;
}

/** Whether the step reads this as a sum or mean over its period. */
export function isGathered(task: Task, { link }: Binding): boolean {
  return task.timesPerYear !== undefined && !link.today;
}

/** The state variables that a part uses, given its parameters. */
export function stateInUse({ component, parameters }: Part): [name: string, variable: StateVariable][] {
  return Object.entries(component.state).filter(([, { when }]) => when?.(parameters as never) ?? true);
}

/** A slow step clears its own fluxes and holds its states, and tomorrow's areas must last the night. */
const startsAtZero = ({ writer, key }: Channel) =>
  writer?.part.component.outputsStartAtZero === true && !writer.timesPerYear && !key.startsWith(nextPatchAreas.name);

/** The number of each block, by the order of a plan's channels, tasks and parts. It holds for all plans of a shape. */
function mapMemory(plan: Plan, space: Space) {
  const map = new MemoryMap(space);
  // A part that keeps to a few patches writes only there, and only there does anything flow to it.
  const rowsOf = ({ writer, member, quantity: { flow, shape } }: Channel) => {
    const part = flow && member ? member : writer?.part;
    return part && isPerPatch(shape) ? space.confined?.get(part.name) : undefined;
  };
  const channels = plan.channels.map((channel) =>
    startsAtZero(channel) && !rowsOf(channel) ? map.allocate(channel.quantity) : -1,
  );
  const cleared = map.used;
  for (const [i, channel] of plan.channels.entries())
    if (channels[i] < 0) channels[i] = map.allocate(channel.quantity, rowsOf(channel));
  const clearedApart = Int32Array.from(
    plan.channels.flatMap((channel, i) => {
      const { offset, rowLength, rows = [] } = map.places[channels[i]];
      const cellsOf = (row: number) => Array.from({ length: rowLength }, (_, at) => offset + row * rowLength + at);
      return startsAtZero(channel) ? rows.flatMap(cellsOf) : [];
    }),
  );
  const gatherings = plan.tasks.flatMap((task, i) => {
    if (!task.timesPerYear) return [];
    const read = task.reads.filter((binding) => isGathered(task, binding)).flatMap((binding) => binding.channels);
    return [...new Set(read)]
      .filter((channel) => channel.writer)
      .map((channel) => ({ task: i, channel: plan.channels.indexOf(channel), block: map.allocate(channel.quantity) }));
  });
  const states = plan.parts.map(({ component }) =>
    Object.entries(component.state).map(([name, variable]) => ({ name, block: map.allocate(variable) })),
  );
  const blank = new Float64Array(map.used);
  const blocks = blocksIn(blank, map.places);
  for (const [i, { writer, quantity }] of plan.channels.entries())
    if (!writer) blocks[channels[i]].values.fill(quantity.otherwise ?? 0);
  return { places: map.places, blank, cleared, clearedApart, channels, gatherings, states };
}

/** The numbers of the blocks that move with the land between patches: those that are averaged, and those that are not. */
export function movedWithLand(plan: Plan, layout: Layout): { averaged: number[]; kept: number[] } {
  const averaged = layout.gatherings.map(({ block }) => block.number);
  const kept: number[] = [];
  for (const part of plan.parts) {
    for (const [name, { keepOnRemix }] of stateInUse(part))
      (keepOnRemix ? kept : averaged).push(layout.state(part)[name].number);
  }
  for (const held of plan.channels)
    if (held.writer?.timesPerYear && held.quantity.name !== nextPatchAreas.name)
      averaged.push(layout.channel(held).number);
  return { averaged, kept };
}

/** Gives every channel, state variable and slow-step sum of a plan its place in memory. */
export class Layout {
  readonly memory: Float64Array;
  readonly blocks: readonly Block[];
  /** The outputs that are cleared each morning. They lie together, so that one copy clears them all. */
  readonly cleared: Float64Array;
  /** The places of those that do not: of a component that keeps to a few of many patches, only those rows. */
  readonly clearedApart: Int32Array;
  readonly gatherings: readonly Gathering[];
  private readonly plan: Plan;
  /** Named only when they are asked for. */
  private readonly states = new Map<Part, Readonly<Record<string, Block>>>();
  private readonly map: ReturnType<typeof mapMemory>;

  constructor(plan: Plan, space: Space) {
    const map = oncePerShape(plan, `memory over ${space.layers} layers`, () => mapMemory(plan, space));
    this.plan = plan;
    this.map = map;
    this.memory = map.blank.slice();
    this.blocks = blocksIn(this.memory, map.places);
    this.cleared = this.memory.subarray(0, map.cleared);
    this.clearedApart = map.clearedApart;
    this.gatherings = map.gatherings.map(({ task, channel, block }) => ({
      task: plan.tasks[task],
      channel: plan.channels[channel],
      block: this.blocks[block],
    }));
  }

  channel(channel: Channel): Block {
    return this.blocks[this.map.channels[this.plan.channels.indexOf(channel)]];
  }

  state(part: Part): Readonly<Record<string, Block>> {
    const state =
      this.states.get(part) ??
      Object.fromEntries(this.stateOf(part).map(({ name, block }) => [name, this.blocks[block]]));
    this.states.set(part, state);
    return state;
  }

  /** A part's state variables, as its component sees them. */
  stateValues(part: Part): Record<string, Float64Array> {
    return byName(this.stateOf(part).map(({ name, block }) => [name, this.blocks[block].values]));
  }

  /** What a step's port points at: the channel itself, or its sum over a slow step's period. */
  port(task: Task, binding: Binding, channel: Channel): Block {
    const gathering = isGathered(task, binding)
      ? this.gatherings.find((entry) => entry.task === task && entry.channel === channel)
      : undefined;
    return gathering?.block ?? this.channel(channel);
  }

  private stateOf(part: Part) {
    return this.map.states[this.plan.parts.indexOf(part)] ?? [];
  }
}
