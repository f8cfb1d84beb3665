import { openBooks } from "./accounts.ts";
import { Clock, type Period } from "./calendar.ts";
import { compile } from "./compile.ts";
import type { Selection, Space, StepFunction } from "./component.ts";
import { InputError, WiringError } from "./errors.ts";
import { openGauge } from "./gauge.ts";
import { Layout, movedWithLand, stateInUse } from "./layout.ts";
import { type Balance, Ledger } from "./ledger.ts";
import type { Block, Place } from "./memory.ts";
import { Morning } from "./morning.ts";
import { closesDay, overviewOf } from "./overview.ts";
import { named, type Part, type Plan, type Task } from "./plan.ts";
import { bindPorts } from "./ports.ts";
import { nextPatchAreas, type Quantity } from "./quantity.ts";
import { Remix } from "./remix.ts";
import { oncePerShape } from "./shape.ts";
import { everyPeriod } from "./slow-step.ts";
import { createSpace } from "./space.ts";
import { speechOf } from "./speech.ts";
import { Tally } from "./tally.ts";
import { type Warning, Warnings } from "./warnings.ts";
import { say } from "./words/en.ts";
import { yearAround } from "./years.ts";

/** Everything that a run remembers at the end of a day. It shares nothing with the run. */
export interface SavedState {
  /** The last day simulated. */
  readonly day: number;
  readonly buffers: Readonly<Record<string, Float64Array>>;
  readonly warnings: readonly Warning[];
}

type Named = readonly [name: string, values: Float64Array];

const indices = (blocks: readonly Block[]) =>
  Int32Array.from(blocks.flatMap(({ offset, values }) => Array.from(values, (_, i) => offset + i)));

/** One function that calls all the steps. */
function inTurn(steps: readonly StepFunction[], kind: string): () => void {
  const loop = () => {
    for (let i = 0; i < steps.length; i++) steps[i](1);
  };
  return compile(steps.map((_, i) => `$${i}(1);`).join("\n"), steps, kind) ?? loop;
}

/** One run of a plan: its memory, its clock and its books. */
export class Simulation<Environment = never> {
  readonly plan: Plan;
  readonly period: Period;
  readonly space: Space;
  /** Stands on the last day simulated; at first, on the day before the period. */
  readonly clock: Clock;
  /** The year of results that the clock stands in, with its first and last day. */
  year: ReturnType<typeof yearAround>;
  readonly layout: Layout;
  /** The field means that are computed every day, for the ledger and for yearly outputs. */
  readonly tally: Tally;
  readonly warnings = new Warnings();
  /** One for each of the plan's tasks, to be called once a day. */
  readonly steps: readonly StepFunction[];
  private readonly runSteps: () => void;
  private readonly morning: Morning;
  private readonly newYearTasks: (() => void)[] = [];
  private readonly remix: Remix | undefined;
  private readonly ledger: Ledger;
  /** Most runs are never saved, so the buffers are named only when they are wanted. */
  private readonly keepsakes: (() => Iterable<Named>)[] = [];

  /** @param start May change what the components have set, under its name in a saved state, before the books open. */
  constructor(
    plan: Plan<Environment>,
    period: Period,
    environment: Environment,
    start?: (name: string, values: Float64Array) => void,
  ) {
    const space = createSpace(plan, environment);
    this.plan = plan;
    this.period = period;
    this.space = space;
    this.clock = new Clock(period.first - 1);
    this.year = yearAround(period.first - 1, period.yearStart);
    this.layout = new Layout(plan, space);
    const functions = new Map<Part, Record<string, StepFunction>>(
      plan.parts.map((part) => [part, this.create(part, environment)]),
    );
    this.morning = new Morning(this.layout);
    this.steps = plan.tasks.map((task) => this.schedule(task, functions.get(task.part)?.[task.name]));
    const closing = plan.tasks.map(closesDay);
    this.runSteps = inTurn(
      [...this.steps.filter((_, i) => !closing[i]), ...this.steps.filter((_, i) => closing[i])],
      plan.tasks.map(({ part, name }) => `${part.component.id}.${name}`).join(),
    );
    this.remix = this.bindPatches(space);
    if (start) for (const [name, values] of this.remembered()) start(name, values);
    this.tally = new Tally(this.layout.memory, space.areas);
    this.ledger = new Ledger(openBooks(plan, this.layout, space), this.tally, this.clock);
    this.onNewYear(() => this.ledger.openYear());
    this.rememberAll(() => this.ledger.entries().map(([name, values]) => [`ledger/${name}`, values]));
  }

  /** Moves to the next day and runs every step. */
  advance(): void {
    this.beginDay();
    this.runSteps();
  }

  /** Moves the clock and the boundaries between patches, and clears yesterday's outputs. */
  beginDay(): void {
    this.clock.tick();
    if (this.clock.day > this.year.last) this.beginYear();
    this.remix?.apply();
    this.morning.clear();
  }

  /** Has something done at the start of each year of results, such as emptying a yearly sum. */
  onNewYear(task: () => void): void {
    this.newYearTasks.push(task);
  }

  /** Checks the books of the day just simulated, and throws if they do not close. */
  audit(): void {
    this.tally.update();
  }

  balances(): Record<string, Balance> {
    return this.ledger.balances();
  }

  /** How much of its element a channel has carried across the boundary. Undefined if the ledger does not book it so. */
  crossed(key: string): number | undefined {
    return this.ledger.crossed(key);
  }

  /** Changes state from outside without upsetting the books. Returns the amount that was added, by element. */
  intervene(change: () => void): Map<string, number> {
    return this.ledger.excuse(change);
  }

  /** Includes a buffer in saved states. */
  remember(name: string, values: Float64Array): void {
    this.keepsakes.push(() => [[name, values]]);
  }

  rememberAll(list: () => Iterable<Named>): void {
    this.keepsakes.push(list);
  }

  save(): SavedState {
    const buffers = Object.fromEntries(Array.from(this.remembered(), ([name, values]) => [name, values.slice()]));
    return { day: this.clock.day, buffers, warnings: this.warnings.save() };
  }

  /** Continues from a saved state. What a component has gained since keeps the value that `create` gave it. */
  restore({ day, buffers, warnings }: SavedState): void {
    const mismatch = (found: string) => new InputError(say("state-differs", { found }));
    const gained = new Map<Float64Array, string>();
    const savedNames = Object.keys(buffers);
    const remembered = this.remembered();
    for (const [name, values] of remembered) {
      const saved: Float64Array | undefined = buffers[name];
      if (saved && saved.length !== values.length)
        throw mismatch(`${saved.length} values for ${name}, where this model has ${values.length}`);
      if (saved) continue;
      // A component that holds matter, and of which nothing at all was saved, is another one and not a newer one.
      const owner = /^ledger\/stock\/([^/]+)/.exec(name)?.[1];
      const isStranger = owner && values[0] !== 0 && !savedNames.some((other) => other.split("/").includes(owner));
      if (isStranger || name.startsWith("patches/")) throw mismatch(`no ${name}`);
      gained.set(values, name);
    }
    for (const [name, values] of remembered) if (buffers[name]) values.set(buffers[name]);
    const nameIfGained = ({ number }: Place) => gained.get(this.layout.blocks[number].values);
    const isSaved = (entry: string) => `ledger/${entry}` in buffers;
    const lost = gained.size > 0 && this.ledger.adopt((block) => nameIfGained(block) !== undefined, isSaved);
    if (lost) throw mismatch(`no ${nameIfGained(lost)}`);
    this.clock.set(day);
    this.year = yearAround(day, this.period.yearStart);
    this.warnings.restore(warnings);
  }

  private remembered(): Map<string, Float64Array> {
    return new Map(this.keepsakes.flatMap((list) => [...list()]));
  }

  private beginYear(): void {
    this.year = yearAround(this.clock.day, this.period.yearStart);
    for (const task of this.newYearTasks) task();
  }

  private create(part: Part<Environment>, environment: Environment): Record<string, StepFunction> {
    const { plan, layout, space, clock, period, warnings } = this;
    this.rememberAll(() =>
      stateInUse(part).map(([name]) => [`state/${part.name}/${name}`, layout.state(part)[name].values]),
    );
    const { ports, linked } = bindPorts(part, plan, layout, space);
    const context = {
      name: part.name,
      parameters: part.parameters,
      state: layout.stateValues(part),
      ports,
      linked,
      space,
      clock,
      period,
      environment,
      ...overviewOf(this, part),
      membersOf: ({ perMemberOf = [] }: Quantity) =>
        plan.parts.filter(({ component }) => perMemberOf.includes(component.slot)).map(({ name }) => name),
      gauge: (quantity: Quantity, selection?: Selection) => openGauge(this, quantity, selection),
      ...speechOf(part, warnings, clock, period),
    };
    return part.component.create(context as never);
  }

  private schedule(task: Task, run: StepFunction | undefined): StepFunction {
    if (typeof run !== "function")
      throw new WiringError(say("step-missing", { part: named(task.part), step: task.name }));
    const { timesPerYear } = task;
    if (!timesPerYear) return run;
    const { layout, clock } = this;
    const gatherings = layout.gatherings.filter((gathering) => gathering.task === task);
    const written = task.writes.flatMap(({ channels }) => channels);
    const elapsed = new Float64Array(1);
    const prefix = `slow/${task.part.name}/${task.name}`;
    this.remember(prefix, elapsed);
    for (const { channel, block } of gatherings) this.remember(`${prefix}/sum/${channel.key}`, block.values);
    for (const channel of written) this.remember(`${prefix}/held/${channel.key}`, layout.channel(channel).values);
    return everyPeriod({
      run,
      timesPerYear,
      firstMonth: this.period.yearStart?.month ?? 1,
      clock,
      elapsed,
      memory: layout.memory,
      sources: indices(gatherings.map(({ channel }) => layout.channel(channel))),
      sums: indices(gatherings.map(({ block }) => block)),
      means: indices(gatherings.filter(({ channel }) => channel.quantity.kind === "state").map(({ block }) => block)),
      pulses: indices(
        written.filter(({ quantity }) => quantity.kind === "flux").map((channel) => layout.channel(channel)),
      ),
    });
  }

  private bindPatches({ areas, ownedArea }: ReturnType<typeof createSpace>): Remix | undefined {
    const { plan, layout } = this;
    const owner = plan.parts.find(({ component }) => component.patches);
    if (!owner) return undefined;
    const channels = plan.channels.filter(({ quantity, writer }) => quantity.name === nextPatchAreas.name && writer);
    const asked = channels.map((channel) => layout.channel(channel).values);
    if (
      asked.length === 0 ||
      !asked.every((shares) => Math.abs(shares.reduce((sum, area) => sum + area) - 1) < 1e-12)
    ) {
      throw new WiringError(say("areas-unset", { part: named(owner) }));
    }
    this.remember("patches/areas", areas);
    for (const [i, { member }] of channels.entries())
      this.remember(`patches/next${member ? `.${member.name}` : ""}`, asked[i]);

    const { averaged, kept } = oncePerShape(plan, "moved with the land", () => movedWithLand(plan, layout));
    const blockOf = (number: number) => layout.blocks[number];
    return new Remix(layout.memory, areas, asked, averaged.map(blockOf), kept.map(blockOf), ownedArea);
  }
}
