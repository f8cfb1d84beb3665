import { type Column, DailyRecorder, daysInYear, InputError, Simulation, YearlyRecorder } from "@parkland/coupler";
import { type Resources, resolveScenario, type Scenario, simulate, withComponent, type Year } from "@parkland/models";

/** A daily column on a day number, or a yearly column in a year. */
export type Probe = readonly [when: number, column: string];

/** What to keep of each run. */
export type Request =
  | {
      readonly keep: "means" | "years";
      /** Years at the start that the means leave out. */
      readonly skipYears: number;
      /** Also runs the trees without the grass, and the grass without the trees. */
      readonly soleStands?: boolean;
    }
  | { readonly keep: "probes"; readonly step: "daily" | "yearly"; readonly probes: readonly Probe[] };

/** Plain data that survives JSON: null stands for no value. */
export interface Outcome {
  /** Why the case failed. It then has no values. */
  readonly error?: string;
  /** The failure lies in the input. */
  readonly refused?: boolean;
  readonly warnings?: readonly string[];
  /** Means of the yearly fields. */
  readonly means?: Readonly<Record<string, number>>;
  readonly yearsAveraged?: number;
  readonly yearly?: { readonly fields: readonly string[]; readonly rows: readonly (readonly (number | null)[])[] };
  /** One value for each probe. */
  readonly probed?: readonly (number | null)[];
}

export const SOLE_STANDS = ["soleTreeProduction", "soleGrassProduction"];

const orNull = (value: number | undefined) => (value !== undefined && Number.isFinite(value) ? value : null);
const fieldsOf = (years: readonly Year[]) => [...new Set(years.flatMap((year) => Object.keys(year)))];

/** Part years would drag sums such as rain down, so they count only in a run without a whole year. */
function average(years: readonly Year[], skipYears: number): { means: Record<string, number>; yearsAveraged: number } {
  const kept = years.slice(skipYears);
  if (kept.length === 0)
    throw new InputError(`Skipping ${skipYears} years leaves none of the run's ${years.length}. Skip fewer.`);
  const whole = kept.filter(({ year, days }) => days === daysInYear(year));
  const counted = whole.length > 0 ? whole : kept;
  const means: Record<string, number> = {};
  for (const field of fieldsOf(counted)) {
    if (field === "year" || field === "days") continue;
    const values = counted.map((year) => year[field]).filter(Number.isFinite);
    if (values.length > 0) means[field] = values.reduce((sum, value) => sum + value) / values.length;
  }
  return { means, yearsAveraged: counted.length };
}

function probeDays(scenario: Scenario, resources: Resources, probes: readonly Probe[]): Outcome {
  const { plan, period, environment, warnings } = resolveScenario(scenario, resources);
  const simulation = new Simulation(plan, period, environment);
  const recorder = new DailyRecorder(simulation);
  const names = recorder.columns.map(({ name }) => name);
  const valuesOn = new Map<number, number[]>();
  for (const day of [...new Set(probes.map(([when]) => when))].sort((a, b) => a - b)) {
    if (day < period.first || day > period.last) continue;
    while (simulation.clock.day < day) {
      simulation.advance();
      simulation.audit();
    }
    valuesOn.set(day, recorder.read());
  }
  return {
    warnings: [...warnings, ...simulation.warnings.list()],
    probed: probes.map(([day, column]) => orNull(valuesOn.get(day)?.[names.indexOf(column)])),
  };
}

function outcomeOf(scenario: Scenario, resources: Resources, request: Request): Outcome {
  if (request.keep === "probes" && request.step === "daily") return probeDays(scenario, resources, request.probes);
  const { years, warnings } = simulate(scenario, resources);
  if (request.keep === "probes") {
    const probed = request.probes.map(([when, column]) => orNull(years.find(({ year }) => year === when)?.[column]));
    return { warnings, probed };
  }
  const { means, yearsAveraged } = average(years, request.skipYears);
  if (request.soleStands) {
    const without = (slot: string) =>
      average(simulate(withComponent(scenario, slot, "none"), resources).years, request.skipYears).means.production;
    means.soleTreeProduction = without("grass") ?? 0;
    means.soleGrassProduction = without("tree") ?? 0;
  }
  if (request.keep === "means") return { warnings, means, yearsAveraged };
  const fields = fieldsOf(years);
  const rows = years.map((year) => fields.map((field) => orNull(year[field])));
  return { warnings, means, yearsAveraged, yearly: { fields, rows } };
}

export function failure(error: unknown): Outcome {
  return { error: error instanceof Error ? error.message : String(error), refused: error instanceof InputError };
}

/** Runs one case. A failure is an outcome like any other, so that the remaining cases go on. */
export function evaluate(scenario: Scenario, resources: Resources, request: Request): Outcome {
  try {
    return outcomeOf(scenario, resources, request);
  } catch (error) {
    return failure(error);
  }
}

export interface Preview {
  readonly first: number;
  readonly last: number;
  readonly daily: readonly Column[];
  readonly yearly: readonly Column[];
}

/** The period and the columns that a run would have. It refuses whatever the run would refuse before its first day. */
export function preview(scenario: Scenario, resources: Resources): Preview {
  const { plan, period, environment } = resolveScenario(scenario, resources);
  const simulation = new Simulation(plan, period, environment);
  return { ...period, daily: new DailyRecorder(simulation).columns, yearly: new YearlyRecorder(simulation).columns };
}
