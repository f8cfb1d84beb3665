// Tells a stream that can never give its value from one that is slow, without looking at the time.
import { EMPTY, type Observable, type OperatorFunction } from "rxjs";

type Operator = OperatorFunction<unknown, unknown>;

const lineages = new WeakMap<object, { readonly origin: object; readonly operators: readonly Operator[] }>();

/** The same stream. It, and whatever is piped from it, remembers where it comes from. */
export function traced<Value>(stream: Observable<Value>, origin: object, operators: readonly Operator[] = []) {
  const pipe = (...more: Operator[]): unknown => {
    const piped = more.reduce<Observable<unknown>>((source, operator) => operator(source), stream);
    const isStream = typeof piped?.subscribe === "function";
    return isStream ? traced(piped, origin, [...operators, ...more]) : piped;
  };
  const heir: Observable<Value> = Object.assign(Object.create(stream), { pipe });
  lineages.set(heir, { origin, operators });
  return heir;
}

/** Whether an operator has nothing to give but what it is given, as `map` has and `startWith` has not. */
function onlyPassesOn(operator: Operator): boolean {
  let [gives, ends] = [false, false];
  const trial = operator(EMPTY).subscribe({ next: () => (gives = true), complete: () => (ends = true), error() {} });
  trial.unsubscribe();
  return ends && !gives;
}

/** A stream that is not traced is its own. */
export const originOf = (stream: object): object => lineages.get(stream)?.origin ?? stream;

/** Whether a traced stream can give nothing before its origin has. Its operators are tried on an empty stream. */
export const hasNothingOfItsOwn = (stream: object) => lineages.get(stream)?.operators.every(onlyPassesOn) === true;

const { process } = globalThis as { readonly process?: { on?(event: "beforeExit", listener: () => void): unknown } };
let waiting: Set<() => void> | undefined;

/** Calls `giveUp` if Node runs out of work, so that nothing can come any more. Returns a function that cancels this. */
export function whenNothingIsLeft(giveUp: () => void): () => void {
  if (!process?.on) return () => {};
  if (!waiting) {
    waiting = new Set();
    process.on("beforeExit", () => {
      for (const one of [...(waiting ?? [])]) one();
    });
  }
  waiting.add(giveUp);
  return () => waiting?.delete(giveUp);
}
