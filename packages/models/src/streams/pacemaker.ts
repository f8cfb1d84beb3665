// Decides when a run with streams takes its next day. The time of day has no say in it.
import { type Day, formatDay, type Inlet, SimulationError } from "@parkland/coupler";
import type { Observable } from "rxjs";
import type { PacedRun } from "../paced-run.ts";
import { say } from "../words/en.ts";
import { hasNothingOfItsOwn, originOf, whenNothingIsLeft } from "./deadlock.ts";
import type { Pace, Steering } from "./steering.ts";
import { afterPromises, inOwnTurn } from "./turns.ts";

/** A run that nobody steers gives way to other work after this many days. */
const DAYS_IN_A_TURN = 365;

/** What is paced. */
export interface Course {
  /** What the streams that watch this run name as their origin. */
  readonly origin: object;
  readonly run: PacedRun;
  readonly inlets: readonly Inlet[];
  readonly steerings: readonly Steering[];
  /** Tells the streams of the day that the run needs next. */
  announce(): Day;
  /** Simulates that day, and tells the streams of its evening. */
  pass(day: Day): void;
  /** Completes the streams that come from the run. */
  close(): void;
  settle(outcome: { readonly error?: unknown }): void;
}

const pacemakers = new WeakMap<object, Pacemaker>();
/** The one that is simulating days at this moment. */
let mover: Pacemaker | undefined;

export class Pacemaker implements Pace {
  isClosed = false;
  private readonly course: Course;
  /** A steered run takes one day in a turn, so that the promises which that day sets off settle before the next. */
  private readonly isSteered: boolean;
  private readonly firstDay: number;
  private tomorrow: Day | undefined;
  private stopping: { readonly error?: unknown; readonly atOnce?: boolean } | undefined;
  /** The run holds still for a moment, so that runs which feed each other can all be started before one moves. */
  private isHeld = true;
  private isMoving = false;
  private isSettled = false;
  private hasTurn = true;
  private hasTurnAhead = false;
  /** Whether it has lacked a value since its last turn began. */
  private isStarved = false;
  private daysInTurn = 0;
  private release = () => {};

  constructor(course: Course) {
    this.course = course;
    this.isSteered = course.steerings.length > 0;
    this.firstDay = course.run.day + 1;
    pacemakers.set(course.origin, this);
  }

  get isInTurn(): boolean {
    return mover ? mover === this : this.hasTurn;
  }

  start(until: Observable<unknown>): void {
    const { inlets } = this.course;
    this.release = whenNothingIsLeft(() => this.giveUp());
    for (const inlet of inlets) {
      // A source that gives all its values at once is held back by moving the run inside its delivery.
      const makeRoom = () => this.rush(() => inlet.isFull);
      inlet.open(() => this.advance(), until, makeRoom);
    }
    this.isStarved = inlets.some(({ hasNext }) => !hasNext);
    afterPromises().then(() => {
      this.isHeld = this.hasTurn = false;
      this.advance();
    });
  }

  /** Goes on as far as the streams allow. */
  advance(): void {
    if (this.isHeld) return;
    if (this.isSteered) this.askTurn();
    else this.move(() => this.daysInTurn < DAYS_IN_A_TURN);
  }

  catchUp(): void {
    if (this.isStarved) this.rush(() => true);
  }

  /** Asked for by the run's own streams, it waits for the events that the day has promised. */
  stop(): void {
    this.stopping = { ...this.stopping, atOnce: this.stopping?.atOnce || !this.isInTurn };
    this.advance();
  }

  fail(error: unknown): void {
    if (!this.stopping?.error) this.stopping = { error, atOnce: true };
    this.advance();
  }

  private get isOver(): boolean {
    return this.stopping !== undefined || this.course.run.isFinished;
  }

  private get awaitsEvent(): boolean {
    return this.course.steerings.some(({ isAwaited }) => isAwaited);
  }

  private askTurn(): void {
    if (this.hasTurnAhead || this.isSettled) return;
    this.hasTurnAhead = true;
    const work = () => {
      this.hasTurnAhead = this.isStarved = false;
      this.hasTurn = true;
      this.daysInTurn = 0;
      if (this.isSteered) this.takeSteeredTurn();
      else this.advance();
    };
    inOwnTurn(work, () => (this.hasTurn = false));
  }

  /** The first morning and the end of the streams each get a turn too, for the promises that they set off. */
  private takeSteeredTurn(): void {
    if (this.awaitsEvent && !this.stopping?.atOnce) return;
    if (this.stopping || this.isClosed) this.settle();
    else if (this.course.run.isFinished) {
      this.isClosed = true;
      this.course.close();
      this.askTurn();
    } else {
      const days = this.tomorrow ? 1 : 0;
      this.move(() => this.daysInTurn < days);
    }
  }

  /** Takes days in a row. The promises that they set off then settle too late. */
  private rush(goesOn: () => boolean): void {
    this.move(goesOn);
    this.hasTurn = false;
  }

  /** Simulates days for as long as `goesOn` says and the streams have values for them. */
  private move(goesOn: () => boolean): void {
    if (this.isMoving || this.isSettled) return;
    const { course } = this;
    const outer = mover;
    let lacking: readonly Inlet[] = [];
    mover = this;
    this.isMoving = true;
    try {
      while (!this.isOver) {
        this.tomorrow ??= course.announce();
        if (this.isOver || this.awaitsEvent || !goesOn()) break;
        lacking = course.inlets.filter((inlet) => !inlet.isReady());
        if (lacking.length > 0) break;
        course.pass(this.tomorrow);
        this.tomorrow = undefined;
        this.daysInTurn++;
      }
      this.refuseCircle(lacking);
    } catch (error) {
      this.stopping = { error, atOnce: true };
    }
    mover = outer;
    this.isMoving = false;
    if (this.isOver && !this.isSteered) this.settle();
    else if (this.isOver || lacking.length === 0) this.askTurn();
    else this.isStarved = true;
  }

  /** Whether this run's first day waits for an evening of that run, directly or through others. */
  private waitsFor(other: Pacemaker, inlets = this.course.inlets, seen = new Set<Pacemaker>()): boolean {
    if (this.course.run.day >= this.firstDay || seen.has(this)) return false;
    seen.add(this);
    return inlets.some(({ source, hasNext }) => {
      const giver = pacemakers.get(originOf(source));
      return !hasNext && (giver === other || giver?.waitsFor(other, undefined, seen)) && hasNothingOfItsOwn(source);
    });
  }

  private refuseCircle(lacking: readonly Inlet[]): void {
    const circular = lacking.find((inlet) => this.waitsFor(this, [inlet]));
    if (circular) throw this.deadlock(circular.name, "waits for this run's own results");
  }

  private giveUp(): void {
    const { inlets, steerings } = this.course;
    const stuck = steerings.find(({ isAwaited }) => isAwaited) ?? inlets.find(({ hasNext }) => !hasNext);
    if (stuck) this.fail(this.deadlock(stuck.name, "waits for something that nothing is left to bring"));
  }

  private deadlock(name: string, problem: string): SimulationError {
    return new SimulationError(say("stream-deadlock", { name, problem, date: formatDay(this.course.run.day + 1) }));
  }

  private settle(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    this.release();
    this.course.settle(this.stopping ?? {});
  }
}
