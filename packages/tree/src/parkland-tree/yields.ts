// What people and herds take of fruit and leaves. The source has neither.
import { FEED, Feed } from "@parkland/processes";
import type { Calendar } from "./calendar.ts";
import { FRUIT, LEAF, type Moves, placesOf, type TreeContext } from "./declaration.ts";

export function bindYields(context: TreeContext, moves: readonly Moves[], { ripeFor }: Calendar) {
  const { ports, parameters, space, clock } = context;
  const { mass, nitrogen, phosphorus, flushTarget } = context.state;
  const { ripeningDays, fruitGathered, browseShare, podShare, browseDigestibility, podDigestibility } = parameters;
  const { crown } = placesOf(context);
  const feed = new Feed(ports, space);

  /** The share of the fruit that falls today: evenly over its ripe days, or else with the leaves. */
  function fruitFall(leafFall: number): number {
    if (ripeningDays === 0) return leafFall;
    return ripeFor[clock.dayOfYear] > 0 ? 1 / ripeFor[clock.dayOfYear] : 0;
  }

  /** Call once the day's fallen fruit has been shed. */
  function gatherFruit(): void {
    for (let element = 0; element < moves.length; element++) {
      moves[element].fruit = fruitGathered * moves[element].shed[FRUIT];
      moves[element].shed[FRUIT] -= moves[element].fruit;
    }
  }

  function offer(kind: number, organ: number, digestibility: number, share: number): void {
    const perArea = share / space.areas[crown];
    feed.offer(
      crown,
      kind,
      digestibility,
      perArea * mass[organ],
      perArea * nitrogen[organ],
      perArea * phosphorus[organ],
    );
  }

  /** Leaves above the animals' reach are safe, however often they return. */
  function offerFeed(): void {
    const safe = (1 - browseShare) * Math.max(flushTarget[0], mass[LEAF]);
    offer(FEED.browse, LEAF, browseDigestibility, mass[LEAF] > safe ? 1 - safe / mass[LEAF] : 0);
    offer(FEED.pods, FRUIT, podDigestibility, ripeningDays === 0 || ripeFor[clock.dayOfYear] > 0 ? podShare : 0);
  }

  function lose(kind: number, organ: number): void {
    const area = space.areas[crown];
    const left = feed.eat(crown, kind, mass[organ] / area, nitrogen[organ] / area, phosphorus[organ] / area);
    for (let element = 0; element < moves.length; element++) moves[element].held[organ] *= left;
  }

  function beEaten(): void {
    lose(FEED.browse, LEAF);
    lose(FEED.pods, FRUIT);
  }

  return { fruitFall, gatherFruit, offerFeed, beEaten, deliverFeed: () => feed.deliver() };
}
