import { formatDay, type Notice, SimulationError, saidBy } from "@parkland/coupler";
import type { Order, Orders } from "@parkland/management";
import { type Observable, takeUntil, tap } from "rxjs";
import type { Run } from "../live-run.ts";
import { notice, say } from "../words/en.ts";

/** An event, or the promise of one, for which the run waits. A promise may come to nothing. */
export type Steered = Order | PromiseLike<Order | undefined | null>;

/** What a steering stream needs of whoever moves the run. */
export interface Pace {
  /** Whether the run itself set off what is happening now. If not, the time of day did. */
  readonly isInTurn: boolean;
  /** Whether the run has had its last day, and has completed its streams. */
  readonly isClosed: boolean;
  /** Simulates the days whose values have come while the run was waiting for them. */
  catchUp(): void;
  advance(): void;
  fail(error: unknown): void;
}

const isPromise = (given: Steered): given is Exclude<Steered, Order> =>
  typeof (given as Partial<PromiseLike<unknown>> | null)?.then === "function";

/** A Subject itself. What is piped from one looks the same, but has a `source`, and may hold events back. */
const isFedByHand = (stream: Observable<unknown>) => "next" in stream && stream.source === undefined;

/** A stream of events on its way to one field. */
export class Steering {
  readonly name: string;
  private readonly source: Observable<Steered>;
  private readonly orders: Orders;
  /** In the order in which they were given, from the first promise on. */
  private readonly queue: { order?: Order | null; isKnown: boolean }[] = [];
  /** The kinds of event for which the run had no day left. */
  private readonly unmet = new Set<string>();
  private isOpen = true;
  private hasGiven = false;

  constructor(name: string, source: Observable<Steered>, orders: Orders) {
    this.name = name;
    this.source = source;
    this.orders = orders;
  }

  /** Whether a promise has yet to settle. */
  get isAwaited(): boolean {
    return this.queue.length > 0;
  }

  open(run: Run, pace: Pace, until: Observable<unknown>): void {
    const fail = (cause: unknown) => {
      const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.?$/, ".");
      const message = say("stream-failed", { stream: this.name, date: formatDay(run.day + 1), reason });
      pace.fail(new SimulationError(message, { cause }));
    };
    const passOn = () => {
      try {
        while (this.queue[0]?.isKnown) {
          const { order } = this.queue.splice(0, 1)[0];
          if (order === undefined || order === null) continue;
          if (!pace.isClosed) this.orders.add(order);
          if (run.isFinished) this.unmet.add(order.kind);
        }
      } catch (error) {
        fail(error);
      }
    };
    const next = (given: Steered) => {
      this.hasGiven = true;
      if (!pace.isInTurn) {
        pace.catchUp();
        const late = notice("event-came-late", { stream: this.name });
        run.simulation.warnings.add(late.message, Math.min(run.day + 1, run.period.last), late);
      }
      // Only a promise may come to nothing. Anything else that is no event is refused as one without a kind.
      const place = isPromise(given) ? { isKnown: false } : { order: given ?? ({} as Order), isKnown: true };
      this.queue.push(place);
      if (!isPromise(given)) return passOn();
      given.then((order) => {
        Object.assign(place, { order, isKnown: true });
        passOn();
        pace.advance();
      }, fail);
    };
    const completing = this.source.pipe(tap({ complete: () => (this.isOpen = false) }));
    completing.pipe(takeUntil(until)).subscribe({ next, error: fail });
  }

  /** What was or may have been lost at the end of the run. A longer run would not lose it, so it is not saved. */
  leftOver(): Notice[] {
    const unmet = Array.from(this.unmet, (kind) => saidBy("management", notice("event-after-run", { kind })));
    if (!this.isOpen) return unmet;
    // Programs seldom complete a Subject that they feed by hand.
    const level = isFedByHand(this.source) && this.hasGiven ? "note" : "caution";
    return [...unmet, { ...notice("stream-still-open", { stream: this.name }), level }];
  }
}
