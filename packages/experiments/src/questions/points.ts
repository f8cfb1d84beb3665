// What is read off the curves of an answer, for its sentences and its charts alike.
import type { Column, Notice } from "@parkland/coupler";
import { meanOf } from "@parkland/numerics";
import type { Stocking } from "../sweep/carrying-capacity-rule.ts";
import type { Line } from "./designs.ts";

/** One case that has been run. */
export interface Point {
  readonly x: number;
  /** For each of the answer's columns, its whole years. Every case has the same weather in the same year. */
  readonly years: readonly (readonly number[])[];
  readonly notices: readonly Notice[];
  /** Why it could not be run. It then has no years. */
  readonly error?: string;
}

export interface Curve extends Omit<Line, "cases"> {
  /** The end of the axis, which the points reach only once all have been run. */
  readonly reach: number;
  readonly points: readonly Point[];
}

const BEYOND_THE_WATER = ["groundwater-overdrawn", "cover-beyond-rain"];

/** The cases that gave a result. */
export const ran = ({ points }: Curve): Point[] => points.filter(({ years }) => years[0].length > 0);

/** The mean of the years, as the run's own answer gives it. NaN without any. */
export const meanAt = ({ years }: Point, column = 0): number =>
  years[column].length > 0 ? meanOf(years[column]) : Number.NaN;

/** The last density that the site's water can keep, and the first that it cannot. Undefined if it keeps them all. */
export function waterLimitOf(curve: Curve): { readonly kept: number; readonly tooMany: Point } | undefined {
  const points = ran(curve);
  const first = points.findIndex(({ notices }) => notices.some(({ code }) => BEYOND_THE_WATER.includes(code)));
  return first < 0 ? undefined : { kept: points[first - 1]?.x ?? 0, tooMany: points[first] };
}

/** The cases with animals. A year without any gain or loss is one in which the herd was not there. */
export function stockingsOf({
  curves,
  columns,
}: {
  readonly curves: readonly Curve[];
  readonly columns: readonly Column[];
}): (Stocking & { point: Point })[] {
  const deaths = columns.findIndex(({ name }) => name === "herdDeaths");
  return curves[0].points
    .filter(({ x }) => x > 0)
    .map((point) => ({
      point,
      rate: point.x,
      gains: point.years[0].filter((gain) => gain !== 0),
      deaths: point.years[deaths] ?? [],
    }));
}
