import { formatDay, type Quantity, suggest } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import {
  amends,
  burns,
  type EventsContext,
  fells,
  followsSowing,
  gives,
  isMeantFor,
  NUTRIENTS,
  prunes,
  type Test,
  takesGrass,
} from "./declaration.ts";
import type { ManagementEvent } from "./kinds.ts";
import { Schedule } from "./schedule.ts";

/** kg/ha. Less manure or mulch than this was probably meant as tonnes. */
const LEAST_CREDIBLE_AMENDMENT = 50;

const FERTILISERS = {
  nitrogen: q.fertiliserNitrogen,
  phosphorus: q.fertiliserPhosphorus,
  potassium: q.fertiliserPotassium,
};

/** An event that is not in the list has come from a stream. */
export const nameOf = ({ kind, date, daysAfterSowing, when }: ManagementEvent, index: number) =>
  index < 0
    ? `the ${kind} that a stream asked for`
    : `events[${index}] (${kind}, ${when ? `when ${when}` : (date ?? `${daysAfterSowing} days after sowing`)})`;

/** Before they happen: refuses an unknown stand, and tells of every event that cannot do what it says. */
export function checkEvents(context: EventsContext, events: readonly ManagementEvent[]): void {
  const { parameters, linked, period, membersOf, takersOf, notify, refuse } = context;
  const isTaken = (quantity: Quantity, member?: string) => takersOf(quantity, member).length > 0;
  const stands = membersOf(q.fellingShare);
  const hasCrop = membersOf(q.production).includes("crop");
  const canBeTaken = (linked.shoot && isTaken(q.grassHarvestShare)) || (linked.straw && isTaken(q.strawHarvestShare));
  const noGrass = hasCrop ? "a crop gives only straw, and crop.standingStraw is off" : "there is no grass to take";
  const unheard: [Test, boolean, string][] = [
    [followsSowing, linked.daysAfterSowing, "no crop is sown in this run. Give it a date"],
    [takesGrass, canBeTaken, noGrass],
    [burns, isTaken(q.fireShare), "no component of this run burns"],
    [amends, isTaken(q.amendmentDryMatter), "the soil does not track organic matter"],
    [fells, isTaken(q.fellingShare), "no tree of this run can be felled"],
    [prunes, isTaken(q.pruningShare), "no tree of this run can be pruned"],
  ];
  for (const stand of stands) {
    const ofStand = (test: Test, share: Quantity, reason: string) =>
      unheard.push([
        (event) => test(event) && isMeantFor(event, stand),
        !isTaken(share) || isTaken(share, stand),
        reason,
      ]);
    ofStand(fells, q.fellingShare, `the stand "${stand}" cannot be felled`);
    ofStand(prunes, q.pruningShare, `the stand "${stand}" cannot be pruned`);
  }
  for (const event of events) {
    const name = nameOf(event, parameters.events.indexOf(event));
    if (stands.length > 0 && event.stand !== undefined && !stands.includes(event.stand)) {
      refuse(
        "events",
        `names the stand "${event.stand}" in ${name}, which the run lacks. ${suggest(event.stand, stands)}`,
      );
    }
    if (!followsSowing(event) && !event.when && new Schedule(event).nextFrom(period.first) > period.last) {
      const dates = `${formatDay(period.first)} and ${formatDay(period.last)}`;
      notify("caution", "event-outside-run", `${name} never happens between ${dates}`);
    }
    for (const [test, isHeard, reason] of unheard)
      if (test(event) && !isHeard) notify("caution", "event-not-acted-on", `${name} is not acted on: ${reason}`);
    const untracked = (nutrient: string) =>
      `the ${nutrient} in ${name} has no effect, because the soil does not track ${nutrient}`;
    for (const nutrient of NUTRIENTS)
      if (gives(nutrient)(event) && !isTaken(FERTILISERS[nutrient]))
        notify("caution", "fertiliser-not-tracked", untracked(nutrient));
    if (amends(event) && isTaken(q.amendmentDryMatter) && !isTaken(q.amendmentPhosphorus))
      notify("note", "amendment-phosphorus-not-tracked", untracked("phosphorus"));
    const { amount = 0 } = event;
    if (amends(event) && amount > 0 && amount < LEAST_CREDIBLE_AMENDMENT && event.everyDays === undefined)
      notify(
        "caution",
        "amendment-unit",
        `${name} spreads only ${amount} kg/ha. For ${amount} t/ha, write ${1000 * amount}`,
      );
    if (event.kind === "felling" && (event.share ?? 1) === 1 && isTaken(q.fellingShare, event.stand))
      notify(
        "caution",
        "felling-clears-stand",
        `${name} leaves no tree, so the stand starts anew from seedlings, as after clear-cutting`,
      );
  }
}

/** What events tell on the days of a run. The texts are put together once. */
export function bindNotices({ parameters: { events }, linked, notify }: EventsContext) {
  const tell = (code: string, text: string) => {
    const messages = new Map(events.map((event, i) => [event, `${nameOf(event, i)} ${text}`]));
    return (event: ManagementEvent) => notify("caution", code, messages.get(event) ?? `${nameOf(event, -1)} ${text}`);
  };
  const lack = !linked.straw
    ? "no living grass above its stubble. With grass.standingStraw=true it can take dead grass too"
    : linked.shoot
      ? "no grass or straw above its stubble"
      : "no straw above its stubble. A growing crop is neither grazed nor cut";
  return {
    foundNothing: tell("nothing-to-take", `found ${lack}`),
    strippedGrass: tell(
      "grazed-bare",
      "ate all of the young grass, so that little or none can grow. Give it a stubble, such as 100 kg/ha, or start later",
    ),
    burntNothing: tell(
      "nothing-to-burn",
      "found no grass, straw or slash to burn, and this soil has no litter that burns",
    ),
    sparedCrop: tell("crop-not-burnt", "left the growing crop unharmed: fire takes only straw and litter"),
    neverDue: tell("event-never-due", "never happened: no crop stood that long"),
  };
}
