import { type Parameter, parameter, type Space, type TablePoints, type Values } from "@parkland/coupler";

export const FEED_CLASSES = ["green", "straw", "browse", "pods"] as const;

/** Places in a patch's row of feed. */
export const FEED = { green: 0, straw: 1, browse: 2, pods: 3 } as const;

/** The digestibility of a feed as a function of its nitrogen, which falls as a sward ages and weathers. */
export function digestibilityParameter(feed: string, value: TablePoints, actsWhen?: Parameter["actsWhen"]) {
  return parameter.table({
    value,
    actsWhen,
    against: "nitrogen concentration (kg/kg)",
    unit: "-",
    range: [0, 1],
    from: "estimated",
    description: `Share of the organic matter in ${feed} that a herd digests`,
    note: "Near Sahelian swards, which fall from 70% at first to 52% over the rains, and further in the dry season",
  });
}

/** The ports of `feedSteps` and `feedReads` in `@parkland/quantities`. */
export interface FeedPorts {
  readonly feedDryMatter: Float64Array;
  readonly feedNitrogen: Float64Array;
  readonly feedPhosphorus: Float64Array;
  readonly feedDigestibility: Float64Array;
  readonly feedShare: Values;
  readonly feedEnrichment: Values;
  readonly eatenDryMatter: Float64Array;
  readonly eatenNitrogen: Float64Array;
  /** Left out by a plant that does not track phosphorus. */
  readonly eatenPhosphorus?: Float64Array;
}

/**
 * A plant's side of being eaten: it offers in the morning, gives up what the herd asked for when it integrates,
 * and then delivers that. Amounts are in kg/ha of the patch.
 */
export class Feed {
  /** After `graze`: the share of the pool's nitrogen and phosphorus that is left. */
  nutrientsLeft = 1;
  private readonly ports: FeedPorts;
  private readonly dryMatter: Float64Array;
  private readonly nitrogen: Float64Array;
  private readonly phosphorus: Float64Array;

  constructor(ports: FeedPorts, { patches }: Space) {
    // A copy of one shape for every plant, so that look-ups in it stay fast.
    const { feedDryMatter, feedNitrogen, feedPhosphorus, feedDigestibility, feedShare, feedEnrichment } = ports;
    const { eatenDryMatter, eatenNitrogen, eatenPhosphorus } = ports;
    this.ports = {
      feedDryMatter,
      feedNitrogen,
      feedPhosphorus,
      feedDigestibility,
      feedShare,
      feedEnrichment,
      eatenDryMatter,
      eatenNitrogen,
      eatenPhosphorus,
    };
    this.dryMatter = new Float64Array(patches * FEED_CLASSES.length);
    this.nitrogen = this.dryMatter.slice();
    this.phosphorus = this.dryMatter.slice();
  }

  /** In the step `offerFeed`, on every day: what animals can reach of one class of `FEED`. */
  offer(patch: number, feed: number, digestibility: number, mass: number, nitrogen: number, phosphorus = 0): void {
    const cell = patch * FEED_CLASSES.length + feed;
    this.ports.feedDryMatter[cell] = mass;
    this.ports.feedNitrogen[cell] = nitrogen;
    this.ports.feedPhosphorus[cell] = phosphorus;
    this.ports.feedDigestibility[cell] = digestibility;
  }

  /**
   * Books what the herd asked for, as far as a pool still holds it, and returns the share of the pool that is left.
   * The caller multiplies the pool's dry matter, nitrogen and phosphorus by that share.
   */
  eat(patch: number, feed: number, mass: number, nitrogen: number, phosphorus = 0): number {
    return this.book(patch * FEED_CLASSES.length + feed, 1, mass, nitrogen, phosphorus);
  }

  /** As `eat`, for a pool of which animals pick the richer parts. Its nutrients are multiplied by `nutrientsLeft`. */
  graze(patch: number, feed: number, mass: number, nitrogen: number, phosphorus = 0): number {
    return this.book(patch * FEED_CLASSES.length + feed, this.ports.feedEnrichment[feed], mass, nitrogen, phosphorus);
  }

  private book(cell: number, enrichment: number, mass: number, nitrogen: number, phosphorus: number): number {
    const asked = this.ports.feedShare[cell] * this.ports.feedDryMatter[cell];
    this.nutrientsLeft = 1;
    if (!(asked > 0 && mass > 0)) return 1;
    const share = Math.min(1, asked / mass);
    // Each bite is richer than what it leaves by the same factor, so a pool keeps nutrients as long as it keeps mass.
    this.nutrientsLeft = enrichment > 1 ? Math.exp(enrichment * Math.log(1 - share)) : 1 - share;
    this.dryMatter[cell] += share * mass;
    this.nitrogen[cell] += (1 - this.nutrientsLeft) * nitrogen;
    this.phosphorus[cell] += (1 - this.nutrientsLeft) * phosphorus;
    return 1 - share;
  }

  /** The step `deliverFeed`. */
  deliver(): void {
    const { dryMatter, nitrogen, phosphorus } = this;
    const { eatenDryMatter, eatenNitrogen, eatenPhosphorus } = this.ports;
    for (let cell = 0; cell < dryMatter.length; cell++) {
      if (dryMatter[cell] === 0 && eatenDryMatter[cell] === 0) continue;
      eatenDryMatter[cell] = dryMatter[cell];
      eatenNitrogen[cell] = nitrogen[cell];
      if (eatenPhosphorus) eatenPhosphorus[cell] = phosphorus[cell];
      dryMatter[cell] = nitrogen[cell] = phosphorus[cell] = 0;
    }
  }
}
