import {
  type Dated,
  type Day,
  dateOf,
  formatDate,
  Inlet,
  type InletOptions,
  InputError,
  openGauge,
  type Quantity,
  refuseUnknownKeys,
  type Selection,
  SettingError,
  type Supplied,
  WiringError,
  yearAround,
} from "@parkland/coupler";
import { map, type Observable, ReplaySubject, Subject, share } from "rxjs";
import { fieldNames, requireField } from "../linked/fields.ts";
import { LinkedRun } from "../linked/linked-run.ts";
import type { FieldLink } from "../linked/links.ts";
import { Run } from "../live-run.ts";
import type { PacedRun, StartOptions } from "../paced-run.ts";
import { parseScenario, type Scenario } from "../scenario.ts";
import type { Snapshot } from "../snapshots/snapshot.ts";
import type { Summary } from "../summary.ts";
import { told } from "../told.ts";
import { say } from "../words/en.ts";
import { Attachments } from "./attachments.ts";
import { traced } from "./deadlock.ts";
import { drivenProblem, temperatureCheck } from "./driven-values.ts";
import { type End, linkOf, type Receiving } from "./link.ts";
import { Pacemaker } from "./pacemaker.ts";
import { withOrders } from "./pending-orders.ts";
import { seasonNamer } from "./seasons.ts";
import { type Steered, Steering } from "./steering.ts";

const OPTIONS = {
  streamRun: ["weather", "components", "resume", "attach", "daily", "save"],
  watch: ["patch", "layer", "member", "class", "field"],
  drive: ["name", "ahead", "field"],
  steer: ["name", "field"],
  link: ["share"],
};

/** Returns the options, unless one of them is not known. */
function checked<Options extends object>(call: keyof typeof OPTIONS, options: Options): Options {
  if (typeof options !== "object" || options === null)
    throw new SettingError([call], say("options-as-object", { option: OPTIONS[call][0] }));
  const plant = ["plant", "tree", "stand"].find((key) => call === "watch" && key in options);
  if (plant) throw new SettingError([call, plant], say("option-is-member"));
  refuseUnknownKeys(options, OPTIONS[call], [call]);
  return options;
}

interface InField {
  /** Needed where the scenario has fields. */
  readonly field?: string;
}

/** A run with streams in and out. Join them first, and then call `finish`. */
export class StreamRun {
  /** Each day as the run comes to need it. A stream that answers these is never ahead of the run. */
  readonly mornings: Observable<Day>;
  private readonly scenario: Scenario;
  private readonly options: StartOptions;
  private readonly attachments = new Map<string | undefined, Attachments>();
  private readonly links: FieldLink[] = [];
  /** The gauges that are left to open once the run has been wired. */
  private readonly connections: (() => void)[] = [];
  private readonly steerings = new Map<Steering, string | undefined>();
  private readonly asked = new ReplaySubject<Day>(1);
  private readonly evenings = new Subject<Day>();
  private readonly ended = new ReplaySubject<void>(1);
  private wired: PacedRun | undefined;
  private result: Promise<Summary> | undefined;
  private pacemaker: Pacemaker | undefined;
  private isStopped = false;

  constructor(scenario: Scenario, options: StartOptions) {
    this.scenario = parseScenario(scenario);
    this.options = checked("streamRun", options);
    this.mornings = this.asked.asObservable();
  }

  /** A quantity at the end of each day, as the field's mean or for a part of it. It completes when the run stops. */
  watch<Q extends Quantity>(quantity: Q, options: Selection & InField = {}): Observable<Dated<Q["unit"]>> {
    const { field, ...part } = checked("watch", options);
    this.attachmentsOf(field, quantity).watched.add(quantity);
    let read: (() => number) | undefined;
    this.connections.push(() => {
      read = openGauge(this.runOf(field).simulation, quantity, part);
      if (!read) throw new WiringError(say("not-watchable", { name: quantity.name }));
    });
    const dated = (day: Day) => ({ ...day, value: read?.() ?? Number.NaN, unit: quantity.unit });
    return traced(this.evenings.pipe(map(dated), share()), this);
  }

  /** Lets a stream write a quantity, one value a day. The run waits for each. It takes the weather's place if need be. */
  drive<Q extends Quantity>(
    quantity: Q,
    source: Observable<Supplied<NoInfer<Q["unit"]>>>,
    options: Omit<InletOptions, "check"> & InField = {},
  ): this {
    const { field, name, ahead } = checked("drive", options);
    if (ahead !== undefined && !(ahead >= 1))
      throw new SettingError(["drive", "ahead"], say("too-little-ahead", { ahead }));
    const { inlets } = this.attachmentsOf(field, quantity);
    inlets.push(new Inlet(quantity, source, { name, ahead, check: (value) => drivenProblem(quantity, value) }));
    return this;
  }

  /** Carries out each event of a stream on the next day. The run waits for the promise of an event, and for nothing else. */
  steer(source: Observable<Steered>, options: InField & { readonly name?: string } = {}): this {
    const { field, name = "events" } = checked("steer", options);
    this.steerings.set(new Steering(name, source, this.attachmentsOf(field).takeOrders()), field);
    return this;
  }

  /** Lets what leaves one field as one quantity enter another as a second, scaled by their areas. */
  link<Q extends Quantity>(from: End<Q>, to: End<Receiving<NoInfer<Q>>>, options: { share?: number } = {}): this {
    const { share = 1 } = checked("link", options);
    this.requireUnwired();
    this.links.push(linkOf(this.scenario, from, to, share));
    return this;
  }

  /** Wires the run and simulates its days. If a stream fails, the promise is rejected and the run can still be saved. */
  finish(): Promise<Summary> {
    this.result ??= new Promise<Summary>((resolve, reject) => this.start(resolve, reject));
    return this.result;
  }

  /** Ends the run after the day in hand. `finish` then gives the results so far. */
  stop(): void {
    this.isStopped = true;
    this.pacemaker?.stop();
  }

  /** The results so far. */
  summary(): Summary {
    const summary = this.run.summary();
    if (!this.pacemaker?.isClosed) return summary;
    const notices = [...summary.notices, ...[...this.steerings.keys()].flatMap((one) => one.leftOver())];
    return { ...summary, ...told(notices) };
  }

  /** Events that a stream has asked for tomorrow become dated events of the snapshot's scenario. */
  snapshot(): Snapshot {
    const pending = Array.from(this.attachments, ([field, { orders }]) => [field, orders?.pending ?? []] as const);
    return pending.reduce((saved, [field, events]) => withOrders(saved, field, events), this.run.snapshot());
  }

  private get run(): PacedRun {
    const { scenario, options, links, attachments } = this;
    const attachTo = (field?: string) => attachments.get(field)?.attach;
    this.wired ??= scenario.fields
      ? new LinkedRun(scenario, options, { links, attachTo })
      : new Run(scenario, { ...options, attach: attachTo() });
    return this.wired;
  }

  private runOf(field: string | undefined): Run {
    const { run } = this;
    if (!(run instanceof LinkedRun)) return run as Run;
    return (run.fields.find(({ name }) => name === field) ?? run.fields[0]).run;
  }

  private requireUnwired(): void {
    if (this.wired) throw new WiringError(say("already-wired"));
  }

  private attachmentsOf(field: string | undefined, ...quantity: [Quantity?]): Attachments {
    this.requireUnwired();
    if (quantity.length > 0 && quantity[0]?.shape === undefined)
      throw new InputError(say("not-a-quantity", { given: String(quantity[0]) }));
    if (field !== undefined) requireField(this.scenario, field);
    else if (this.scenario.fields) throw new InputError(say("field-unnamed", { field: fieldNames(this.scenario)[0] }));
    const attachments = this.attachments.get(field) ?? new Attachments();
    this.attachments.set(field, attachments);
    return attachments;
  }

  private start(resolve: (summary: Summary) => void, reject: (error: unknown) => void): void {
    const close = () => {
      this.evenings.complete();
      this.asked.complete();
    };
    const settle = ({ error }: { readonly error?: unknown }) => {
      this.ended.next();
      close();
      try {
        if (error) throw error;
        resolve(this.summary());
      } catch (failure) {
        reject(failure);
      }
    };
    try {
      for (const connect of this.connections) connect();
      const pacemaker = new Pacemaker({ ...this.wireCourse(), close, settle });
      this.pacemaker = pacemaker;
      if (this.isStopped) pacemaker.stop();
      // Orders go before streams in, which may set the run moving.
      for (const [steering, field] of this.steerings) steering.open(this.runOf(field), pacemaker, this.ended);
      pacemaker.start(this.ended);
    } catch (error) {
      settle({ error });
    }
  }

  private wireCourse() {
    const { run } = this;
    const all = [...this.attachments.values()];
    const days = { first: run.day + 1, last: run.period.last };
    const checks = [...this.attachments].flatMap(([field, { inlets }]) => {
      for (const inlet of inlets) inlet.wire(this.runOf(field).simulation, days);
      return temperatureCheck(this.runOf(field), inlets) ?? [];
    });
    const seasonOf = seasonNamer(this.runOf(undefined).setup.environment.site);
    const announce = (): Day => {
      const date = dateOf(run.day + 1);
      const { year } = yearAround(date.day, run.period.yearStart);
      const day = { date: formatDate(date), year, season: seasonOf(date.dayOfYear) };
      this.asked.next(day);
      return day;
    };
    const pass = (day: Day) => {
      for (const check of checks) check();
      run.step();
      for (const { orders } of all) orders?.pending.splice(0);
      this.evenings.next(day);
    };
    const inlets = all.flatMap((one) => one.inlets);
    return { origin: this, run, inlets, steerings: [...this.steerings.keys()], announce, pass };
  }
}

/** Opens a run to which streams can be joined: to watch it, to drive or steer it, or to link its fields. */
export function streamRun(scenario: Scenario, options: StartOptions = {}): StreamRun {
  return new StreamRun(scenario, options);
}
