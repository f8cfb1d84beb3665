// What a herd chooses, and how much of it it finds. The forms are Parkland's own.
import { NOT_YET } from "@parkland/numerics";
import { FEED, FEED_CLASSES } from "@parkland/processes";
import type { HerdContext, Ration } from "./declaration.ts";
import { metabolicWeight, voluntaryIntake } from "./nutrition.ts";
import { daysFromTo } from "./season.ts";

const CLASSES = FEED_CLASSES.length;
/** kg/kg in young leaves, beyond which there is nothing richer to choose. */
const BEST_NITROGEN = 0.035;
const PICKED_STRAW = { dryMatter: 1, digestible: 0.55, nitrogen: 0.01 };
/** A herd that gets less than this share of its fill is short of feed. */
const SHORT_OF_FEED = 0.8;
/** The quality of a mixed diet sets the intake, and the intake the mixture. */
const MIXING_ROUNDS = 4;

/** The share of their fill that animals can gather of a feed, from the kg/ha within reach. */
export function easeOfGathering(amount: number, scale: number): number {
  return amount > 0 ? 1 - Math.exp(-amount / scale) : 0;
}

/** The nitrogen concentration of the bites over that of the sward. There is most to choose in a poor one. */
export function enrichment(nitrogen: number, selection: number): number {
  return 1 + selection * Math.max(0, 1 - nitrogen / BEST_NITROGEN);
}

/** Likewise there is most to choose in a feed that is half digestible. */
function selectedDigestibility(digestibility: number, selection: number): number {
  return digestibility * (1 + selection * (1 - digestibility));
}

export function bindDiet({ ports, state, parameters: p, space, clock, linked }: HerdContext, ration: Ration) {
  const { offered, offeredNitrogen, offeredDigestibility, asked, eaten, eatenNitrogen, eatenPhosphorus } = ports;
  const { patches, areas } = space;
  const isSupplemented = daysFromTo(p.supplementFirstDay, p.supplementLastDay);
  // By class of feed.
  const scale = Float64Array.of(p.swardForIntake, p.swardForIntake, p.browseForIntake, p.browseForIntake);
  const preference = Float64Array.of(1, p.strawPreference, p.browsePreference, p.podPreference);
  const eatenOf = [ports.greenEaten, ports.strawEaten, ports.browseEaten, ports.podsEaten];
  const [amount, nitrogen, digestibility, weight] = Array.from({ length: 4 }, () => new Float64Array(CLASSES));
  /** `found` is the share of their fill that the animals can gather; the next two describe what they gather. */
  const today = { found: NOT_YET, nitrogen: NOT_YET, digestibility: NOT_YET, supplement: NOT_YET };

  /** Sums each class over the plants and patches. Leaves in `asked` the share of each offer that can be had. */
  function survey(residual: number): void {
    for (let feed = 0; feed < CLASSES; feed++) amount[feed] = nitrogen[feed] = digestibility[feed] = 0;
    for (let plant = 0; plant < offered.length; plant++) {
      for (let cell = 0; cell < patches * CLASSES; cell++) {
        const mass = offered[plant][cell];
        if (!(mass > 0)) continue;
        const feed = cell % CLASSES;
        const within = feed === FEED.green ? Math.max(0, 1 - residual / mass) : 1;
        const ofField = within * areas[(cell - feed) / CLASSES];
        asked[plant][cell] = ofField > 0 ? within : 0;
        amount[feed] += ofField * mass;
        nitrogen[feed] += ofField * offeredNitrogen[plant][cell];
        digestibility[feed] += ofField * mass * offeredDigestibility[plant][cell];
      }
    }
  }

  /** Each class has a weight in the diet by liking and ease. Straw fills what green shoots leave. */
  function choose(): void {
    let missed = 1;
    let total = 0;
    today.nitrogen = today.digestibility = 0;
    for (let feed = 0; feed < CLASSES; feed++) {
      const ease = preference[feed] > 0 ? easeOfGathering(amount[feed], scale[feed]) : 0;
      weight[feed] = preference[feed] * ease * (feed === FEED.straw ? missed : 1);
      missed *= 1 - ease;
      ports.enrichment[feed] = 1;
      if (ease === 0) continue;
      // Choosing takes plenty to choose from.
      const concentration = nitrogen[feed] / amount[feed];
      if (feed <= FEED.straw) ports.enrichment[feed] = enrichment(concentration, ease * p.nitrogenSelection);
      digestibility[feed] = selectedDigestibility(digestibility[feed] / amount[feed], ease * p.digestibilitySelection);
      total += weight[feed];
      today.nitrogen += weight[feed] * concentration * ports.enrichment[feed];
      today.digestibility += weight[feed] * digestibility[feed];
    }
    today.found = 1 - missed;
    if (total === 0) return;
    for (let feed = 0; feed < CLASSES; feed++) weight[feed] /= total;
    today.nitrogen /= total;
    today.digestibility /= total;
  }

  /** Starts the ration with what the animals have grazed on other land. */
  function eatFodder(): void {
    const mass = ports.fodder[0];
    ration.dryMatter = mass;
    ration.nitrogen = ports.fodderNitrogen[0];
    ration.phosphorus = ports.fodderPhosphorus[0];
    ration.digestible =
      mass && mass * selectedDigestibility(ports.fodderDigestible[0] / mass, p.digestibilitySelection);
  }

  /** Sets the appetite and the supplement that is eaten, and returns the kg/ha to be grazed. */
  function findIntake(): number {
    const animals = state.animals[0];
    const size = animals * p.intakeFactor * metabolicWeight(state.weight[0], p.headWeight);
    const brought = animals * p.supplement * isSupplemented[clock.dayOfYear];
    const fodder = ration.dryMatter;
    if (linked.herdAppetite) {
      const quality = fodder > 0 ? ration : PICKED_STRAW;
      ports.herdAppetite[0] =
        size * voluntaryIntake(quality.digestible / quality.dryMatter, quality.nitrogen / quality.dryMatter);
    }
    ration.appetite = size * voluntaryIntake(today.digestibility, today.nitrogen);
    let grazed = today.found * ration.appetite;
    today.supplement = brought;
    for (let round = 0; round < MIXING_ROUNDS && fodder + today.supplement > 0; round++) {
      const { supplement } = today;
      const total = fodder + supplement + grazed;
      ration.appetite =
        size *
        voluntaryIntake(
          (ration.digestible + supplement * p.supplementDigestibility + grazed * today.digestibility) / total,
          (ration.nitrogen + supplement * p.supplementNitrogen + grazed * today.nitrogen) / total,
        );
      const room = Math.max(0, ration.appetite - fodder);
      today.supplement = Math.min(brought, room);
      grazed = today.found * (room - today.supplement);
    }
    return grazed;
  }

  /** @param residual kg/ha of green shoots that are left alone. */
  function ask(residual: number): void {
    eatFodder();
    survey(residual);
    choose();
    const grazed = findIntake();
    for (let feed = 0; feed < CLASSES; feed++) {
      if (amount[feed] === 0) continue;
      const share = Math.min(1, (grazed * weight[feed]) / amount[feed]);
      for (let plant = 0; plant < asked.length; plant++)
        for (let cell = feed; cell < patches * CLASSES; cell += CLASSES) asked[plant][cell] *= share;
    }
  }

  /** Completes the ration with what the plants have given up, and the supplement. */
  function eat(): void {
    const { supplement } = today;
    ports.fodderEaten[0] = ports.fodder[0];
    ports.supplementEaten[0] = ports.supplementDryMatter[0] = supplement;
    ports.supplementNitrogen[0] = supplement * p.supplementNitrogen;
    ports.supplementPhosphorus[0] = supplement * p.supplementPhosphorus;
    ration.dryMatter += supplement;
    ration.nitrogen += ports.supplementNitrogen[0];
    ration.phosphorus += ports.supplementPhosphorus[0];
    ration.digestible += supplement * p.supplementDigestibility;
    for (let plant = 0; plant < eaten.length; plant++) {
      for (let cell = 0; cell < patches * CLASSES; cell++) {
        if (eaten[plant][cell] === 0) continue;
        const feed = cell % CLASSES;
        const area = areas[(cell - feed) / CLASSES];
        const mass = area * eaten[plant][cell];
        eatenOf[feed][0] += mass;
        ration.dryMatter += mass;
        ration.digestible += mass * digestibility[feed];
        ration.nitrogen += area * eatenNitrogen[plant][cell];
        ration.phosphorus += area * eatenPhosphorus[plant][cell];
        if (feed <= FEED.straw) ports.grazedNitrogen[0] += area * eatenNitrogen[plant][cell];
      }
    }
    report();
  }

  function report(): void {
    const { dryMatter } = ration;
    ports.herdIntake[0] = dryMatter;
    ports.grazed[0] = ports.greenEaten[0] + ports.strawEaten[0];
    ports.nitrogenEaten[0] = ration.nitrogen;
    ports.digestibleIntake[0] = ration.digestible;
    ports.dailyIntake[0] = dryMatter / state.animals[0];
    ports.daysShortOfFeed[0] = Number(dryMatter < SHORT_OF_FEED * ration.appetite);
    if (dryMatter === 0) return;
    ports.dietNitrogen[0] = (100 * ration.nitrogen) / dryMatter;
    ports.dietDigestibility[0] = (100 * ration.digestible) / dryMatter;
  }

  /** Fodder that arrives when the animals have gone lies where their dung would. */
  function leaveFodder(): void {
    eatFodder();
    ration.digestible = ration.keptCarbon = ration.keptNitrogen = ration.keptPhosphorus = 0;
  }

  return { ask, eat, leaveFodder };
}
