// What the curves of an answer say, as keys of the catalogue with their numbers.

import { spreadOfYears } from "@parkland/numerics";
import { limitOf, losingYears, type Stocking, shortfallOf, worstDeaths } from "../sweep/carrying-capacity-rule.ts";
import type { Answer, Curve, Point } from "./ask.ts";
import type { en } from "./en.ts";
import { meanAt, ran, stockingsOf, waterLimitOf } from "./points.ts";

export interface Conclusion {
  readonly key: keyof typeof en;
  readonly values?: Readonly<Record<string, number | string>>;
}

/** Means closer than this share are called alike. */
const ALIKE = 0.05;
/** The doses (t/ha of manure, kg/ha of NPK) and the climate of which the sentences speak. */
const QUOTED = { manure: 2, fertiliser: 100, warming: 2, lessRain: 20 };

const pointAt = (curve: Curve | undefined, x: number) => curve && ran(curve).find((point) => point.x === x);
const highestOf = (points: readonly Point[]) =>
  points.reduce((best, point) => (meanAt(point) > meanAt(best) ? point : best));

/** What each year gave more than the same year of another case. */
const gainsOver = (base: Point, { years }: Point) =>
  years[0].map((value, year) => value - base.years[0][year]).filter(Number.isFinite);

/** Equal to the last digit in every year: the model does not heed what sets the two apart. */
const isUnmoved = (base: Point | undefined, other: Point | undefined) =>
  base !== undefined && other !== undefined && meanAt(base) > 0 && gainsOver(base, other).every((gain) => gain === 0);

/** Densities that the site's water cannot keep are never advised, whatever they yield in the model. */
function trees(curve: Curve): Conclusion[] {
  const [none, wooded] = [pointAt(curve, 0), ran(curve).filter(({ x }) => x > 0)];
  const limit = waterLimitOf(curve);
  if (!limit) return amongTrees(none, wooded, "trees.rising");
  const { kept, tooMany } = limit;
  const within = wooded.filter(({ x }) => x <= kept);
  const risesOn = within.every((point) => meanAt(tooMany) > meanAt(point));
  return [
    ...amongTrees(none, within, risesOn ? "trees.risingAtLimit" : "trees.best"),
    { key: "trees.beyondWater", values: { x: tooMany.x, kept } },
  ];
}

/** @param ifRising What to say if the densest stand yields the most. */
function amongTrees(none: Point | undefined, wooded: readonly Point[], ifRising: Conclusion["key"]): Conclusion[] {
  if (!none || wooded.length === 0) return [];
  const [best, densest, base] = [highestOf(wooded), wooded[wooded.length - 1], meanAt(none)];
  const yearsAhead = (point: Point) => gainsOver(none, point).filter((gain) => gain > 0).length;
  const about = (point: Point) => ({
    base,
    x: point.x,
    value: meanAt(point),
    ahead: yearsAhead(point),
    years: none.years[0].length,
  });
  if (meanAt(best) > (1 + ALIKE) * base)
    return [{ key: best === densest ? ifRising : "trees.best", values: about(best) }];
  const costly = wooded.findIndex((point) => meanAt(point) < (1 - ALIKE) * base);
  if (costly < 0) return [{ key: "trees.alike", values: about(densest) }];
  if (costly === 0)
    return [
      {
        key: "trees.cost",
        values: {
          ...about(densest),
          first: wooded[0].x,
          atFirst: meanAt(wooded[0]),
          isOnly: wooded.length === 1 ? "yes" : "no",
        },
      },
    ];
  return [{ key: "trees.costBeyond", values: { ...about(densest), free: wooded[costly - 1].x } }];
}

/** What goes wrong at a stocking rate. */
const failureAt = (stocking: Stocking) => ({
  next: stocking.rate,
  why: String(shortfallOf(stocking)),
  deaths: Math.round(worstDeaths(stocking)),
  losing: losingYears(stocking),
  years: stocking.gains.length,
});

function animals(answer: Answer): Conclusion[] {
  const stockings = stockingsOf(answer);
  const { carried, next } = limitOf(stockings);
  if (next && shortfallOf(next) === "unknown") return [];
  if (!carried) return next ? [{ key: "animals.none", values: failureAt(next) }] : [];
  const best = highestOf(stockings.filter(({ rate }) => rate <= carried.rate).map(({ point }) => point));
  const values = { x: carried.rate, area: 1 / carried.rate };
  return [
    next ? { key: "animals.upTo", values: { ...values, ...failureAt(next) } } : { key: "animals.all", values },
    {
      key: meanAt(best) < 0 ? "animals.loss" : "animals.gain",
      values: { best: best.x, value: Math.abs(meanAt(best)) },
    },
  ];
}

/** No prices are assumed: the extra harvest for each unit given is the most that the unit may cost. */
function input(curve: Curve): Conclusion[] {
  const kind = curve.axis === "manure" ? "manure" : "fertiliser";
  const [none, dosed] = [pointAt(curve, 0), pointAt(curve, QUOTED[kind])];
  if (!none || !dosed) return [];
  const [{ x }, gain] = [dosed, meanAt(dosed) - meanAt(none)];
  if (Math.abs(gain) <= ALIKE * meanAt(none)) return [{ key: `${kind}.idle`, values: { x } }];
  if (gain < 0) return [{ key: `${kind}.harms`, values: { x, loss: -gain } }];
  const { low } = spreadOfYears(gainsOver(none, dosed));
  const bad = Number.isNaN(low) ? "unknown" : low > 0 ? "some" : low < 0 ? "loss" : "none";
  return [{ key: `${kind}.pays`, values: { x, gain, return: gain / x, bad, badReturn: low / x } }];
}

function climate(curves: readonly Curve[]): Conclusion[] {
  const { warming, lessRain } = QUOTED;
  const [now, then] = [
    pointAt(curves[0], 0),
    pointAt(
      curves.find((curve) => curve.warming === warming),
      lessRain,
    ),
  ];
  if (!now || !then) return [];
  const [before, after] = [now, then].map(({ years }) => spreadOfYears(years[0]));
  const bad = Number.isNaN(before.low) ? "unknown" : "some";
  return [
    {
      key: "climate.change",
      values: { warming, lessRain, base: meanAt(now), value: meanAt(then), bad, baseLow: before.low, low: after.low },
    },
    ...(isUnmoved(pointAt(curves[0], lessRain), then) ? [{ key: "climate.unheeded" } as const] : []),
  ];
}

/** Nothing until the answer is whole. */
export function conclusionsOf(answer: Answer): Conclusion[] {
  const { question, curves, done, total } = answer;
  if (done < total) return [];
  const points = curves.flatMap((curve) => curve.points);
  if (points.every(({ years, error }) => years[0].length === 0 && !error)) return [{ key: "unfinished" }];
  const isDeaf = (curve: Curve) => isUnmoved(pointAt(curve, 0), pointAt(curve, curve.reach));
  if (question === "inputs" && curves.every(isDeaf)) return [{ key: "inputs.unheeded" }];
  const found = {
    trees: () => curves.flatMap(trees),
    animals: () => animals(answer),
    inputs: () => curves.flatMap(input),
    climate: () => climate(curves),
  }[question]();
  return found.length > 0 ? found : [{ key: "undecided" }];
}
