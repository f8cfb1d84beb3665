// How many animals?
import { entriesOf, type Scenario, valuesOf } from "@parkland/models";
import {
  limitOf,
  losingYears,
  rateToTry,
  type Stocking,
  shortfallOf,
  worstDeaths,
} from "../sweep/carrying-capacity-rule.ts";
import { type Case, type Conclusion, componentsIn, type Definition, including } from "./definition.ts";
import { type Curves, highestOf, meanAt, type Point } from "./points.ts";

const ratesFor = (scenario: Scenario) => componentsIn(scenario, "herd")[0]?.parameters.stockingRate?.worthTrying;
const stockedAt = (x: number): Case => ({ x, changes: { "herd.stockingRate": x } });

/** The cases with animals. A year without any gain or loss is one in which the herd was not there. */
function stockingsOf({ curves, columns }: Curves): (Stocking & { point: Point })[] {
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

/** What goes wrong at a stocking rate. */
const failureAt = (stocking: Stocking) => ({
  next: stocking.rate,
  why: String(shortfallOf(stocking)),
  deaths: Math.round(worstDeaths(stocking)),
  losing: losingYears(stocking),
  years: stocking.gains.length,
});

function conclude(answer: Curves): Conclusion[] {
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

export const animals: Definition = {
  model: "rangeland",
  canAsk: (scenario) => ratesFor(scenario) !== undefined,
  columns: () => ["gainPerHectare", "herdDeaths", "daysShortOfFeed"],
  lines(scenario) {
    const own = Number(valuesOf(entriesOf(scenario, "herd")[0]).stockingRate);
    return [{ axis: "animals", cases: including(own, ratesFor(scenario) ?? []).map(stockedAt) }];
  },
  narrow(answer) {
    const rate = rateToTry(stockingsOf(answer));
    return rate === undefined ? undefined : stockedAt(rate);
  },
  conclude,
  /** Past the first rate that is too high and loses weight on average, starvation would only flatten the part that matters. */
  shown(answer) {
    const [curve] = answer.curves;
    const { next } = limitOf(stockingsOf(answer));
    const end = next ? curve.points.findIndex((point) => point.x > next.rate && meanAt(point) < 0) : -1;
    return [end < 0 ? curve : { ...curve, reach: curve.points[end].x, points: curve.points.slice(0, end + 1) }];
  },
  greyed(answer) {
    const { carried, next } = limitOf(stockingsOf(answer));
    return next?.gains.length ? { from: carried?.rate ?? 0, words: "animals" } : undefined;
  },
};
