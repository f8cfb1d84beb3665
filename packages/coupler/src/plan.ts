import type { Component, Step, TimesPerYear } from "./component.ts";
import { WiringError } from "./errors.ts";
import type { Message } from "./messages/message.ts";
import type { Link, Quantity } from "./quantity.ts";
import { say } from "./words/en.ts";

/** An instance with its parameters checked. */
export interface Part<Environment = never> {
  readonly component: Component<Environment>;
  readonly name: string;
  /** Where its parameters stand in a scenario: `["tree"]` or `["tree", "wet"]`. */
  readonly path: readonly string[];
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** One buffer that components exchange: a quantity, or one member's copy of it. */
export interface Channel {
  readonly key: string;
  readonly quantity: Quantity;
  readonly member: Part | undefined;
  writer: Task | undefined;
  readonly readers: Task[];
}

export interface Binding {
  readonly port: string;
  readonly link: Link;
  readonly channels: readonly Channel[];
}

/** One step of one part. */
export interface Task {
  readonly part: Part;
  readonly name: string;
  readonly step: Step;
  readonly timesPerYear: TimesPerYear | undefined;
  readonly reads: readonly Binding[];
  readonly writes: readonly Binding[];
}

/** A model that has passed the wiring checks. It holds no state, and can start any number of runs. */
export interface Plan<Environment = never> {
  /** Sorted by slot and name, so that nothing depends on the order of the list. */
  readonly parts: readonly Part<Environment>[];
  /** In running order. */
  readonly tasks: readonly Task[];
  readonly channels: readonly Channel[];
}

/** Names a part in a message: `soil-water (tipping-bucket)`. */
export const named = ({ path, component }: Part): Message => say("part", { path: path.join("."), id: component.id });

export const label = (part: Part): string => named(part).message;

/** Refuses two parts of which only one can stay. */
export function rivalry(key: "two-writers" | "two-owners" | "two-grids", first: Part, second: Part, name: string) {
  return new WiringError(say(key, { first: named(first), second: named(second), name }));
}
