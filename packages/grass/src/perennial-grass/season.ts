import { dateOf } from "@parkland/coupler";
import { Table } from "@parkland/numerics";
import { LITTER, LITTER_CLASSES, RIPE } from "@parkland/quantities";
import { checkSeason, dayAfter, daysWithin, inWords, openingDays, sameDayIn } from "../calendar.ts";
import type { Offtake } from "../offtake.ts";
import { notice, say } from "../words/en.ts";
import type { PerennialContext } from "./declaration.ts";
import { mobileNitrogen } from "./nitrogen.ts";
import { parameters as declared } from "./parameters.ts";

const HALF_YEAR = 182;
/** A day on which less than this share of the demand is met counts towards a drought. */
const HARDLY_ANY_WATER = 0.1;
/** Shoots under this share of a full set of sprouts are too few to regrow from. */
const BARE = 0.1;

/** How one season leads to the next, which the source leaves open, and what the loss of shoots does to the plant. */
export function bindSeason(context: PerennialContext, offtake: Offtake) {
  const { ports, state, parameters, clock } = context;
  const { shoot, root, shootNitrogen, rootNitrogen, stage, awaitsSeason, dryDays, shootDeficit, recoversIn } = state;
  const { initialShoot, initialRoot, startDay, wakingRain, droughtDays, rootLossPerShootLoss, deadRootNitrogen } =
    parameters;
  const rootShootRatio = new Table(parameters.rootShootRatio);
  const rootsFollow = parameters.rootGrowth === "fixed-ratio";
  const sproutsPerRoot = initialShoot / (initialRoot + initialShoot);
  const seasons = context.environment.site.seasons;
  const windows = seasons?.map((season) => ({
    first: sameDayIn(season, declared.startDay.value),
    last: season.end,
  })) ?? [{ first: startDay, last: dayAfter(startDay, HALF_YEAR) }];
  const seasonOpens = openingDays(windows);
  if (seasons) context.notify(notice("calendar-from-rain.waking", { days: inWords(windows) }));
  checkSeason(context, startDay, dayAfter(startDay, HALF_YEAR));
  // A run that begins within a season still has that season before it.
  awaitsSeason.fill(daysWithin(windows)[dateOf(clock.day + 1).dayOfYear]);

  /** With fixed-ratio, the roots stay as they are today and come back to their ratio in time (NDYNAM, 2.3.5). */
  function beginRecovery(patch: number): void {
    if (!rootsFollow || shoot[patch] === 0 || root[patch] === 0) return;
    shootDeficit[patch] = Math.max(0, 1 - (rootShootRatio.at(stage[patch]) * shoot[patch]) / root[patch]);
    recoversIn[patch] = parameters.regenerationTime;
  }

  /** Makes the shoots up to initialShoot from the roots, or to less if the roots are weaker than at the start. */
  function sprout(patch: number): void {
    const sprouts = Math.min(initialShoot, sproutsPerRoot * (root[patch] + shoot[patch])) - shoot[patch];
    if (sprouts <= 0) return;
    const nitrogen = sprouts * Math.min(rootNitrogen[patch] / root[patch], parameters.initialShootNitrogen);
    root[patch] -= sprouts;
    shoot[patch] += sprouts;
    rootNitrogen[patch] -= nitrogen;
    shootNitrogen[patch] += nitrogen;
  }

  /** Shoots begin every season as rich as at the start, as far as the roots' reserve goes. */
  function enrich(patch: number): void {
    const lacking = Math.max(0, parameters.initialShootNitrogen * shoot[patch] - shootNitrogen[patch]);
    const moved = Math.min(lacking, mobileNitrogen(rootNitrogen[patch], root[patch], parameters.minRootNitrogen));
    rootNitrogen[patch] -= moved;
    shootNitrogen[patch] += moved;
  }

  return {
    neverWoken: say("reason.never-woken", { rain: wakingRain, first: windows[0].first }),

    wake(patch: number): void {
      if (seasonOpens[clock.dayOfYear]) awaitsSeason[patch] = 1;
      if (stage[patch] < RIPE || awaitsSeason[patch] === 0) return;
      if (ports.rain[0] < wakingRain && ports.waterIsAmple[0] === 0) return;
      stage[patch] = 0;
      dryDays[patch] = 0;
      sprout(patch);
      enrich(patch);
      beginRecovery(patch);
    },

    endure(patch: number, waterFactor: number): void {
      dryDays[patch] = waterFactor < HARDLY_ANY_WATER ? dryDays[patch] + 1 : 0;
      if (dryDays[patch] >= droughtDays) stage[patch] = RIPE;
    },

    /** Roots die with the shoots that are taken (WNDYNAM, 3.1.5: EXPLS and EXPLR). */
    exploit(patch: number): void {
      const left = offtake.take(patch, shoot[patch], shootNitrogen[patch]);
      if (left === 1 || shoot[patch] === 0) return;
      const cell = patch * LITTER_CLASSES.length + LITTER.fineRoot;
      const dying = rootLossPerShootLoss * (1 - left) * root[patch];
      const nitrogen = Math.min(rootNitrogen[patch], deadRootNitrogen * dying);
      shoot[patch] *= left;
      shootNitrogen[patch] *= offtake.nitrogenLeft[patch];
      root[patch] -= dying;
      rootNitrogen[patch] -= nitrogen;
      ports.litter[cell] += dying;
      ports.litterNitrogen[cell] += nitrogen;
      if (stage[patch] < RIPE && shoot[patch] < BARE * initialShoot) sprout(patch);
      beginRecovery(patch);
    },
  };
}
