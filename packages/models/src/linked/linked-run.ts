import {
  andThen,
  type Column,
  InputError,
  type Notice,
  openGauge,
  type Period,
  STREAM_SLOT,
  WiringError,
  yearAround,
} from "@parkland/coupler";
import { Observable, Subject } from "rxjs";
import { Run } from "../live-run.ts";
import { type DailyReader, PacedRun, type StartOptions } from "../paced-run.ts";
import type { Resources } from "../resolve.ts";
import type { Scenario } from "../scenario.ts";
import { savedNotices } from "../snapshots/notices.ts";
import type { Snapshot } from "../snapshots/snapshot.ts";
import { STANDARD_FIELDS, type Summary, type Year } from "../summary.ts";
import { notice, say } from "../words/en.ts";
import { MergedColumns } from "./columns.ts";
import { fieldNames, ownSettingsOf, sharedScenario } from "./fields.ts";
import { ofField } from "./form.ts";
import { adviceOn, type FieldLink, resolveLinks, titleOf } from "./links.ts";
import type { Passage } from "./passage.ts";
import { type Additions, type Field, resolveFields } from "./resolve.ts";
import { summariseFields } from "./summary.ts";

/** The fields with their areas and the links, in words. The books of the whole rest on them. */
function layoutOf(scenario: Scenario): string {
  const fields = fieldNames(scenario).map((name) => `${name} (${scenario.fields?.[name].area} ha)`);
  const links = resolveLinks(scenario).map(({ name }) => name);
  return fields.length === 0 ? "a single field" : [...fields, ...links.sort()].join(", ");
}

function requireSameLayout(scenario: Scenario, { scenario: saved }: Snapshot): void {
  if (layoutOf(scenario) !== layoutOf(saved))
    throw new InputError(say("resumed-layout", { saved: layoutOf(saved), present: layoutOf(scenario) }));
}

function changedLinks(links: readonly FieldLink[], { scenario, date }: Snapshot): Notice[] {
  const saved = new Set(resolveLinks(scenario).map(({ settings }) => JSON.stringify(settings)));
  return links
    .filter(({ settings }) => settings && !saved.has(JSON.stringify(settings)))
    .map((link) => notice("resumed-with-changes.link", { date, link: titleOf(link) }));
}

/** Several fields that advance together, day by day, and the streams between them. */
export class LinkedRun extends PacedRun {
  readonly scenario: Scenario;
  readonly period: Period;
  readonly yearlyColumns: readonly Column[];
  readonly layerDepths = [];
  /** In the alphabet's order. */
  readonly fields: readonly Field<Run>[];
  /** In the order in which they have their day. Each tells its links when it is done. */
  private readonly turns: readonly (Field<Run> & { readonly days: Subject<void> })[];
  private readonly passages: readonly Passage[];
  private readonly notices: readonly Notice[];
  private readonly yearly: MergedColumns;
  private readonly resources: Resources;

  constructor(scenario: Scenario, { resume, ...resources }: StartOptions, additions?: Additions) {
    super();
    const { given, links, passages, notices, open } = resolveFields(scenario, resources, additions);
    if (resume) requireSameLayout(given, resume);
    const opened = open((own, options, name) => new Run(own, { ...options, resume: resume?.fields?.[name] }));
    this.turns = opened.map((field) => ({ ...field, days: new Subject<void>() }));
    this.fields = opened.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    this.passages = passages;
    this.notices = [
      ...(resume ? savedNotices(resume, notices) : []),
      ...notices,
      ...(resume ? changedLinks(links, resume) : []),
    ];
    this.resources = resources;
    this.period = this.fields[0].run.period;
    this.yearly = this.merge(this.fields.map(({ run }) => run.yearlyColumns));
    this.yearlyColumns = this.yearly.columns;
    const { model, name, description } = given;
    this.scenario = {
      ...sharedScenario({ ...this.fields[0].run.scenario, model }),
      ...(name !== undefined && { name }),
      ...(description !== undefined && { description }),
      fields: Object.fromEntries(this.fields.map(({ name, area, run }) => [name, ownSettingsOf(run.scenario, area)])),
      links: links.flatMap(({ settings }) => settings ?? []),
    };
    this.connect(links);
    if (resume) this.restore(resume);
  }

  get day(): number {
    return this.fields[0].run.day;
  }

  openDaily(): DailyReader {
    const readers = this.fields.map(({ run }) => run.openDaily());
    const merged = this.merge(readers.map(({ columns }) => columns));
    const read = () => {
      const rows = readers.map((reader) => reader.read());
      return merged.read((field, index) => rows[field][index]);
    };
    return { columns: merged.columns, read };
  }

  days(pass: "every day" | "year ends"): Observable<number> {
    const { simulation } = this.fields[0].run;
    // Where nothing comes back, each field can take a year in one turn. Many fields then still fit the processor's cache.
    const takesYears = pass === "year ends" && !this.passages.some(({ route }) => route.isDelayed);
    const { last, yearStart } = this.period;
    return new Observable<number>((subscriber) => {
      while (!this.isFinished && !subscriber.closed) {
        this.passDay(takesYears ? Math.min(last, yearAround(this.day + 1, yearStart).last) - this.day : 1);
        if (pass === "every day" || this.day === simulation.year.last || this.isFinished) subscriber.next(this.day);
      }
      subscriber.complete();
    });
  }

  closeYear(): Year | undefined {
    const { run } = this.fields[0];
    return run.closeYear() && this.yearAt(run.years.length - 1);
  }

  summary(): Summary {
    this.requireSound();
    const { fields, passages, notices } = this;
    for (const { run } of fields) run.record();
    const years = fields[0].run.years.map((_, row) => this.yearAt(row));
    return summariseFields({ model: this.scenario.model, fields, passages, notices, years });
  }

  snapshot(): Snapshot {
    this.requireSound();
    return {
      date: this.date,
      scenario: this.scenario,
      ...{ components: {}, layers: [], notices: [], warnings: [], flows: {}, years: [] },
      codedNotices: this.notices,
      buffers: Object.fromEntries(this.passages.map(({ key, state }) => [key, state.slice()])),
      fields: Object.fromEntries(this.fields.map(({ name, run }) => [name, run.snapshot()])),
    };
  }

  fork(scenario = this.scenario, resources: Resources = {}): LinkedRun {
    return new LinkedRun(scenario, { ...this.resources, ...resources, resume: this.snapshot() });
  }

  protected passDay(count = 1): void {
    for (const { name, run, days } of this.turns) {
      try {
        for (let day = 0; day < count; day++) {
          run.step();
          days.next();
        }
      } catch (error) {
        throw ofField(name, error);
      }
    }
    for (const passage of this.passages) passage.closeDay();
  }

  private merge(columns: readonly (readonly Column[])[]): MergedColumns {
    return new MergedColumns(this.fields.map(({ name, area }, i) => ({ name, area, columns: columns[i] })));
  }

  private yearAt(row: number): Year {
    const { fields, yearly } = this;
    const { year, days } = fields[0].run.years[row];
    const values = yearly.read((i, at) => fields[i].run.years[row][fields[i].run.yearlyColumns[at].name] ?? Number.NaN);
    const entries = yearly.columns.map(({ name }, i) => [name, values[i]] as const);
    const known = [...STANDARD_FIELDS.map((name) => [name, 0]), ...entries.filter(([, value]) => !Number.isNaN(value))];
    return { year, days, ...Object.fromEntries(known) };
  }

  /** Sets each passage to follow its field, and refuses a link with nothing at one of its ends. */
  private connect(links: readonly FieldLink[]): void {
    const byName = new Map(this.turns.map((field) => [field.name, field]));
    const [given, received] = [new Set<FieldLink>(), new Set<FieldLink>()];
    for (const { run, area, days, arriving, leaving } of this.turns) {
      for (const passage of leaving) {
        const { take, give, to, link, cargo, runs, askedThrough } = passage.route;
        const gauge = openGauge(run.simulation, take);
        const receiver = byName.get(to) as Field<Run>;
        if (!gauge) continue;
        const asking = arriving.filter(({ route }) => route.give === askedThrough);
        const own = asking.filter(({ route }) => route.link === link);
        const asked = (passages: readonly Passage[]) => passages.reduce((sum, { arrived }) => sum + arrived, 0);
        const part = askedThrough ? () => asked(own) / asked(asking) || 0 : () => 1;
        passage.follow(days, gauge, area / receiver.area, part);
        if (!cargo || runs) continue;
        given.add(link);
        const channels = receiver.run.simulation.plan.channels.filter(({ quantity }) => quantity.name === give.name);
        if (channels.some(({ readers }) => readers.some(({ part }) => part.component.slot !== STREAM_SLOT)))
          received.add(link);
      }
    }
    for (const link of links) {
      const { from, to } = link;
      const { plan } = (byName.get(from) as Field<Run>).run.setup;
      if (!given.has(link))
        throw new WiringError(andThen(say("link-lacks-source", { link: titleOf(link), from }), adviceOn(link, plan)));
      if (!received.has(link)) throw new WiringError(say("link-not-taken-in", { link: titleOf(link), to }));
    }
  }

  private restore({ buffers }: Snapshot): void {
    const keys = new Set(this.passages.map(({ key }) => key));
    const lost = Object.keys(buffers).find((key) => !keys.has(key));
    if (lost) throw new InputError(say("resumed-link-lost", { lost }));
    for (const { key, state } of this.passages) state.set(buffers[key] ?? []);
  }
}
