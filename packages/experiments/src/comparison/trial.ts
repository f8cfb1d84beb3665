import { type Column, InputError, messageOf, type Notice, saidBy } from "@parkland/coupler";
import { type InputFile, type ObservationOptions, type Observations, readObservations } from "@parkland/formats";
import { meanOf, type Scale, scaleOf } from "@parkland/numerics";
import type { Changes } from "../changes.ts";
import { failedBy, type Outcome, type Probe, problemOf } from "../evaluate.ts";
import { outcomeIn } from "../results.ts";
import type { Outcomes } from "../running.ts";
import type { Session } from "../session.ts";
import { type Survey, survey } from "../survey.ts";
import type { Axis } from "../sweep/grid.ts";
import { say } from "../words/en.ts";
import { loadWords } from "../words/load.ts";
import { lateSamples } from "./late-samples.ts";
import { type Averaging, checkAveraging, type Point, pointsOf } from "./points.ts";
import { groupsOf } from "./scores.ts";

export interface ComparisonDesign extends ObservationOptions, Averaging {
  /** A table with dates and daily columns, or years and yearly columns. */
  readonly observed: InputFile;
  /** Sites or treatments, as `readCases` gives them. Each needs a `name`, which the observations repeat. */
  readonly cases?: Axis;
}

/** A chart's line needs no more days than this. */
const MOST_DAYS_DRAWN = 1500;
/** It starts and ends this long before and after the observations. */
const MARGIN_DAYS = 45;

function namesOf({ levels }: Axis): string[] {
  const names = levels.map(({ name }) => String(name ?? ""));
  const wrong = names.findIndex((name, i) => name === "" || names.indexOf(name) < i);
  if (wrong < 0) return names;
  throw new InputError(say("case-needs-name", { number: wrong + 1 }));
}

/** The runs of one scenario, or of its cases, with what was observed in them. */
export class Trial {
  readonly design: ComparisonDesign;
  readonly runs: readonly Survey[];
  /** Undefined without a table of cases. */
  readonly names: readonly string[] | undefined;
  readonly observations: Observations;
  /** What is scored: the observations, or their means. */
  readonly points: readonly Point[];
  /** What had to be left out in taking means. */
  readonly remarks: readonly Notice[];
  /** The cases that have observations. */
  readonly observedCases: readonly number[];
  /** Runs are numbered as they are asked for. After a restart the same are asked for again. */
  count = 0;
  private readonly session: Session;

  private constructor(session: Session, design: ComparisonDesign, runs: Survey[], observations: Observations) {
    this.session = session;
    this.design = design;
    this.runs = runs;
    this.names = design.cases && namesOf(design.cases);
    this.observations = observations;
    ({ points: this.points, remarks: this.remarks } = pointsOf(observations, design));
    this.observedCases = [...new Set(observations.list.map((one) => one.case))].sort((a, b) => a - b);
  }

  /** Sets up each case without running it, and reads the observations. */
  static async open(session: Session, design: ComparisonDesign, isLenient: boolean): Promise<Trial> {
    checkAveraging(design);
    const names = design.cases && namesOf(design.cases);
    const runs: Survey[] = [];
    for (const [i, changes] of (design.cases?.levels ?? [{}]).entries()) {
      const named = (error: unknown) =>
        Promise.reject(
          names && error instanceof InputError ? new InputError(saidBy(names[i], messageOf(error))) : error,
        );
      runs.push(await survey(session, [changes]).catch(named));
    }
    const all = (step: "daily" | "yearly"): Column[] =>
      groupsOf(
        runs.flatMap((run) => run[step]),
        ({ name }) => name,
      ).map(([column]) => column);
    const cases = names?.map((name, i) => ({ ...runs[i], name }));
    // Headings may be French, whatever the reader's language.
    const french = await loadWords("fr");
    const labelsOf = (column: Column) => [french.label(column)];
    const run = { ...runs[0], daily: all("daily"), yearly: all("yearly"), cases, labelsOf };
    return new Trial(session, design, runs, await readObservations(design.observed, run, design, isLenient));
  }

  /** Days on which to draw the simulation between sparse observations. */
  course(): Probe[] {
    const { step, list } = this.observations;
    if (step === "yearly" || this.design.by) return [];
    return groupsOf(list, ({ column }) => column).flatMap((own) => {
      const days = [...new Set(own.map(({ when }) => when))].sort((a, b) => a - b);
      const [first, span] = [days[0] - MARGIN_DAYS, days[days.length - 1] - days[0] + 2 * MARGIN_DAYS];
      const stride = Math.ceil(span / MOST_DAYS_DRAWN);
      return Array.from(
        { length: Math.floor(span / stride) + 1 },
        (_, i): Probe => [first + i * stride, own[0].column],
      );
    });
  }

  /**
   * For each set of changes, the outcomes by case. Each has a value for every observation, and then for every `extra`.
   * @param advance Told how many runs have just ended.
   */
  async run(
    sets: readonly Changes[],
    outcomes: Outcomes,
    advance: (count: number) => void,
    extra: readonly Probe[] = [],
  ): Promise<Outcome[][]> {
    const { observedCases: used, observations, design, runs } = this;
    const [first, size] = [this.count, sets.length * used.length];
    this.count += size;
    const probes = [...observations.list.map(({ when, column }): Probe => [when, column]), ...extra];
    await this.session.complete({
      size,
      idAt: (i) => first + i,
      changesOf: (id) => ({
        ...design.cases?.levels[used[(id - first) % used.length]],
        ...sets[Math.floor((id - first) / used.length)],
      }),
      request: { keep: "probes", step: observations.step, probes },
      days: runs[0].days,
      outcomes,
      advance,
    });
    const outcomeOf = (set: number, place: number) =>
      used.includes(place) ? outcomeIn(outcomes, first + set * used.length + used.indexOf(place)) : {};
    return sets.map((_, set) => runs.map((_, place) => outcomeOf(set, place)));
  }

  /** The cases' outcomes as one, with a value for each point. A date is written as near to the observed one as it can be. */
  join(byCase: readonly Outcome[]): Outcome {
    const failed = byCase.findIndex(({ error }) => error !== undefined);
    if (failed >= 0) {
      const problem = problemOf(byCase[failed]);
      return failedBy(this.names ? saidBy(this.names[failed], problem) : problem, byCase[failed].refused);
    }
    const late = lateSamples(this.observations, byCase);
    const probed = this.points.map(({ case: place, column, observed, members }) => {
      const values = members.map(
        (member) => late.get(member)?.atHarvest ?? byCase[place].probed?.[member] ?? Number.NaN,
      );
      const value = this.scale(column).near(meanOf(values), observed);
      return Number.isNaN(value) ? null : value;
    });
    return { ...(this.names ? {} : byCase[0]), probed };
  }

  scale(column: string): Scale {
    return scaleOf(this.observations.columns.find(({ name }) => name === column)?.unit);
  }
}
