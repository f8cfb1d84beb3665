import {
  dateOf,
  dayNumber,
  formatDay,
  type Notice,
  type Period,
  parameter,
  parseDay,
  schemaError,
} from "@parkland/coupler";
import * as z from "zod";
import { notice, say } from "../words/en.ts";

const DEEPEST = 100;
const MONTHS = 12;
const MID_MONTH = 15;

/** m below the surface: one depth, twelve monthly ones, or depths by date. */
export type Depth = number | "none" | readonly number[] | Readonly<Record<string, number>>;

function problemWith(given: unknown): { message: string; path?: (string | number)[]; input?: unknown } | undefined {
  const isDepth = (value: unknown) => typeof value === "number" && value >= 0 && value <= DEEPEST;
  const aDepth = say("must-be-depth", { deepest: DEEPEST });
  if (given === "none" || isDepth(given)) return undefined;
  const entries = typeof given === "object" && given !== null ? Object.entries(given) : [];
  if (entries.length === 0 || (Array.isArray(given) && given.length !== MONTHS)) {
    const example = "{2001-01-15: 0.4, 2001-08-15: 1.2}";
    return { message: schemaError(say("must-be-depths", { aDepth, example })) };
  }
  for (const [key, value] of entries) {
    if (!Array.isArray(given) && parseDay(key) === undefined)
      return { message: schemaError(say("must-have-dates")), input: key };
    if (!isDepth(value))
      return { message: schemaError(aDepth), path: [Array.isArray(given) ? Number(key) : key], input: value };
  }
  return undefined;
}

export const groundwaterDepth = parameter.custom<Depth>({
  value: 1.5,
  unit: "m",
  symbol: "Gwd",
  from: "setting",
  description: 'Depth of the water table: a number, 12 monthly depths, depths by date, or "none"',
  schema: () =>
    z.custom<Depth>().superRefine((given, context) => {
      const problem = problemWith(given);
      if (problem) context.addIssue({ code: "custom", input: given, ...problem });
    }),
});

function pointsOf(depth: Exclude<Depth, "none">, { first, last }: Period): [day: number, depth: number][] {
  if (typeof depth === "number") return [[first, depth]];
  if (!Array.isArray(depth))
    return Object.entries(depth)
      .map(([date, value]): [number, number] => [parseDay(date) as number, value])
      .sort(([a], [b]) => a - b);
  const yearBefore = dateOf(first).year - 1;
  const months = MONTHS * (dateOf(last).year - yearBefore + 2);
  return Array.from({ length: months }, (_, month) => [
    dayNumber(yearBefore, month + 1, MID_MONTH),
    depth[month % MONTHS],
  ]);
}

/** Depths joined by straight lines, and held level beyond both ends. */
export class WaterTable {
  /** What the user should know if dated depths do not cover the run. */
  readonly shortfall: Notice | undefined;
  private readonly days: Float64Array;
  private readonly depths: Float64Array;
  private next = 0;

  constructor(depth: Exclude<Depth, "none">, period: Period) {
    const points = pointsOf(depth, period);
    this.days = Float64Array.from(points, ([day]) => day);
    this.depths = Float64Array.from(points, ([, value]) => value);
    const [first, last] = [this.days[0], this.days[points.length - 1]];
    this.shortfall =
      typeof depth === "number" || (first <= period.first && last >= period.last)
        ? undefined
        : notice("water-table-held", { first: formatDay(first), last: formatDay(last) });
  }

  on(day: number): number {
    const { days, depths } = this;
    if (this.next > 0 && days[this.next - 1] > day) this.next = 0;
    while (this.next < days.length && days[this.next] <= day) this.next++;
    const { next } = this;
    if (next === 0) return depths[0];
    if (next === days.length) return depths[next - 1];
    return (
      depths[next - 1] + ((depths[next] - depths[next - 1]) * (day - days[next - 1])) / (days[next] - days[next - 1])
    );
  }
}
