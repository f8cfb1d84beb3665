import { type Observable, takeUntil, takeWhile } from "rxjs";
import { formatDay, type Period, parseDay } from "./calendar.ts";
import type { Component, ComponentContext, Instance } from "./component.ts";
import { SimulationError, WiringError } from "./errors.ts";
import { each, type Quantity } from "./quantity.ts";
import type { Simulation } from "./simulation.ts";
import { notice, say } from "./words/en.ts";

/** The slot of whatever joins a run from outside its model. */
export const STREAM_SLOT = "stream";

/** About a century, so that several streams can each give a whole series at once. */
const USUAL_DAYS_AHEAD = 40_000;

/** One number for the whole field, or all the values of a quantity with several. */
type Amount = number | ArrayLike<number>;

/** A day's value for a quantity. Without a date it is for the day after the one before. */
export type Supplied<Unit extends string = string> =
  number | { readonly value: Amount; readonly date?: string; readonly unit?: Unit };

export interface InletOptions {
  /** Names the stream in errors. By default, after its quantity. */
  readonly name?: string;
  /** The most days that the stream may run ahead of the run. */
  readonly ahead?: number;
  /** Says what is wrong with a value, if anything is. */
  readonly check?: (value: number) => string | undefined;
}

/** A component that writes each quantity, and every member's copy of it, with the value that its function gives. */
export function writerOf(name: string, values: ReadonlyMap<Quantity, () => Amount>): Instance<unknown> {
  const steps = Array.from(values.keys(), (quantity) => {
    const { perMemberOf } = quantity;
    const use = perMemberOf && !perMemberOf.includes(STREAM_SLOT) ? each({ ...quantity, perMemberOf }) : quantity;
    return [quantity.name, { writes: { [quantity.name]: use } }];
  });
  const create = ({ ports }: ComponentContext<unknown, never, never, never>) =>
    Object.fromEntries(
      Array.from(values, ([quantity, today]) => {
        const copies = [(ports as Record<string, Float64Array | Float64Array[]>)[quantity.name]].flat();
        const write = () => {
          const value = today();
          for (const copy of copies) typeof value === "number" ? copy.fill(value) : copy.set(value);
        };
        return [quantity.name, write];
      }),
    );
  return { name, component: { ...OUTSIDER, steps: Object.fromEntries(steps), create } };
}

/** A component that only reads, so that quantities which are computed on demand are there to be gauged. */
export function readerOf(name: string, quantities: readonly Quantity[]): Instance<unknown> {
  const component = { ...OUTSIDER, steps: { read: { gauges: () => quantities } }, create: () => ({ read() {} }) };
  return { name, component };
}

const OUTSIDER: Omit<Component, "steps" | "create" | "layers"> = {
  id: "stream",
  slot: STREAM_SLOT,
  description: "Joins a run to a stream",
  parameters: {},
  state: {},
};

/** An Observable as the writer of a quantity. It holds the values that have come until their days are due. */
export class Inlet {
  readonly name: string;
  readonly quantity: Quantity;
  readonly instance: Instance<unknown>;
  readonly source: Observable<Supplied>;
  private readonly options: InletOptions;
  private readonly ahead: number;
  private readonly waiting = new Map<number, Amount>();
  private days: Period = { first: 0, last: 0 };
  private nextIn = 0;
  private nextOut = 0;
  private size = 1;
  private onUndated: (() => void) | undefined;
  /** Why no more will come. */
  private end: { readonly problem: string; readonly cause?: unknown } | undefined;

  constructor(quantity: Quantity, source: Observable<Supplied>, options: InletOptions = {}) {
    this.name = options.name ?? quantity.name;
    this.quantity = quantity;
    this.source = source;
    this.options = options;
    this.ahead = options.ahead ?? USUAL_DAYS_AHEAD;
    this.instance = writerOf(this.name, new Map([[quantity, () => this.take()]]));
  }

  /**
   * Takes on these days of a run. Values with earlier dates are passed over, so a resumed run can take the same stream.
   * Those without a date cannot be.
   */
  wire({ plan, layout, period, warnings }: Simulation, days: Period): void {
    const channels = plan.channels.filter(({ writer }) => writer?.part.component === this.instance.component);
    if (!channels.some(({ readers }) => readers.some(({ part }) => part.component.slot !== STREAM_SLOT)))
      throw new WiringError(say("stream-unread", { stream: this.name, name: this.quantity.name }));
    this.size = layout.channel(channels[0]).values.length;
    this.days = days;
    this.nextIn = this.nextOut = days.first;
    if (days.first <= period.first) return;
    const undated = notice("undated-on-resume", { stream: this.name, date: formatDay(days.first) });
    this.onUndated = () => warnings.add(undated.message, undefined, undated);
  }

  /**
   * @param onChange Is called after each value.
   * @param makeRoom Is called before a value that would be one too many, so that a run can keep pace with a stream that
   * gives all at once.
   */
  open(onChange: () => void, until: Observable<unknown>, makeRoom?: () => void): void {
    const { days } = this;
    const endWith = (problem: string, cause?: unknown) => {
      this.end ??= { problem, cause };
      onChange();
    };
    const isWanted = (supplied: Supplied) => {
      if (this.isFull) makeRoom?.();
      const problem = this.accept(supplied, days.first);
      if (problem) endWith(problem);
      else onChange();
      return !problem && this.nextIn <= days.last;
    };
    this.source.pipe(takeUntil(until), takeWhile(isWanted)).subscribe({
      error: (error) => endWith(`failed (${error instanceof Error ? error.message : String(error)})`, error),
      complete: () => endWith("ended"),
    });
  }

  get isFull(): boolean {
    return this.waiting.size >= this.ahead;
  }

  /** Whether the next day's value is here. */
  get hasNext(): boolean {
    return this.nextOut < this.nextIn;
  }

  /** The next day's value, or the first of them. It must be here. */
  peek(): number {
    const value = this.waiting.get(this.nextOut) as Amount;
    return typeof value === "number" ? value : value[0];
  }

  /** The same as `hasNext`, but throws if the value will never be here. */
  isReady(): boolean {
    if (this.hasNext) return true;
    if (!this.end) return false;
    const { problem, cause } = this.end;
    const values = { stream: this.name, problem, name: this.quantity.name, date: formatDay(this.nextOut) };
    throw new SimulationError(say("stream-stopped", values), { cause });
  }

  private take(): Amount {
    const value = this.waiting.get(this.nextOut) as Amount;
    this.waiting.delete(this.nextOut++);
    return value;
  }

  /** Returns what is wrong, if the value cannot be kept. */
  private accept(supplied: Supplied, firstDay: number): string | undefined {
    const { quantity, options, size } = this;
    const { value, date, unit } = typeof supplied === "object" && supplied !== null ? supplied : { value: supplied };
    const day = date === undefined ? this.nextIn : parseDay(String(date));
    if (day === undefined) return `gave the date "${date}", which is no real date written YYYY-MM-DD`;
    if (day < firstDay && this.nextIn === firstDay) return undefined;
    if (day !== this.nextIn) return `went to ${date} out of turn`;
    if (unit !== undefined && unit !== quantity.unit) return `gave ${unit} in place of ${quantity.unit}`;
    const isList = typeof value === "object" && value !== null;
    const numbers = isList ? Array.from(value) : [value];
    if (isList && numbers.length !== size) return `gave ${numbers.length} values in place of ${size}`;
    // The same amount in each layer would add up to several times what was meant.
    if (!isList && quantity.kind === "flux" && size > 1 && (quantity.shape !== "patch" || quantity.classes))
      return `gave one number in place of ${size} values`;
    for (const number of numbers) {
      if (!Number.isFinite(number)) return `gave ${typeof number === "string" ? `"${number}"` : number}, not a number`;
      const problem = options.check?.(number) ?? (quantity.flow && number < 0 ? "a flow cannot be negative" : "");
      if (problem) return `gave ${number} (${problem})`;
    }
    if (this.isFull) return `ran more than ${this.ahead} days ahead (raise "ahead", or pace it by the run)`;
    if (date === undefined && day === firstDay) this.onUndated?.();
    this.waiting.set(this.nextIn++, isList ? numbers : value);
    return undefined;
  }
}
