import { formatDay, type Message, oncePer, type Quantity, type Remedy, suggestion } from "@parkland/coupler";
import * as q from "@parkland/quantities";
import { notice, say } from "../words/en.ts";
import {
  amends,
  burns,
  cutsWood,
  type EventsContext,
  fells,
  followsSowing,
  gives,
  isMeantFor,
  NUTRIENTS,
  sent,
  takesGrass,
} from "./declaration.ts";
import type { ManagementEvent } from "./kinds.ts";
import { Schedule } from "./schedule.ts";

/** kg/ha. Less manure or mulch than this was probably meant as tonnes. */
const LEAST_CREDIBLE_AMENDMENT = 50;
/** kg/ha. */
const ADVISED_STUBBLE = 100;

const FERTILISERS = {
  nitrogen: q.fertiliserNitrogen,
  phosphorus: q.fertiliserPhosphorus,
  potassium: q.fertiliserPotassium,
};

/** An event that is not in the list has come from a stream. */
export function nameOf({ kind, date, daysAfterSowing = 0, when }: ManagementEvent, index: number): Message {
  if (index < 0) return say("order", { kind });
  const timing = when
    ? say("by-rule", { when })
    : date
      ? say("by-date", { date })
      : say("by-sowing", { daysAfterSowing });
  return say("event", { index, number: index + 1, kind, timing });
}

/** A stream's event is not in the scenario, so no change there can mend it. */
const changing = (index: number, setting: string, value: number): Remedy[] =>
  index < 0 ? [] : [{ [`management.events.${index}.${setting}`]: value }];

const hasCrop = ({ membersOf }: EventsContext) => membersOf(q.production).includes("crop");

/** Why nobody in the run will act on an event, if that is so. */
function reasonsUnheard(context: EventsContext, event: ManagementEvent): Message[] {
  const { linked, membersOf, takersOf } = context;
  const isTaken = (quantity: Quantity, member?: string) => takersOf(quantity, member).length > 0;
  const canBeTaken = (linked.shoot && isTaken(q.grassHarvestShare)) || (linked.straw && isTaken(q.strawHarvestShare));
  const asked = sent.filter(({ test }) => test(event));
  const reasons: Message[] = [];
  if (followsSowing(event) && !linked.daysAfterSowing) reasons.push(say("no-sowing"));
  if (takesGrass(event) && !canBeTaken)
    reasons.push(hasCrop(context) ? say("no-straw", {}, { "crop.standingStraw": true }) : say("no-grass"));
  if (burns(event) && !isTaken(q.fireShare)) reasons.push(say("no-fuel"));
  if (amends(event) && !isTaken(q.amendmentDryMatter)) reasons.push(say("no-organic-matter"));
  if (asked.length > 0 && !asked.some(({ quantity }) => isTaken(quantity))) reasons.push(say("no-answer"));
  if (!cutsWood(event)) return reasons;
  const [cut, share] = fells(event) ? ["felling", q.fellingShare] : ["pruning", q.pruningShare];
  if (!isTaken(share)) return [...reasons, say("no-tree", { cut })];
  const deaf = membersOf(q.fellingShare).filter((stand) => isMeantFor(event, stand) && !isTaken(share, stand));
  return [...reasons, ...deaf.map((stand) => say("deaf-stand", { stand, cut }))];
}

/** Before they happen: refuses an unknown stand, and tells of every event that cannot do what it says. */
export function checkEvents(context: EventsContext, events: readonly ManagementEvent[]): void {
  const { parameters, period, membersOf, takersOf, notify, refuse } = context;
  const isTaken = (quantity: Quantity, member?: string) => takersOf(quantity, member).length > 0;
  const stands = membersOf(q.fellingShare);
  for (const event of events) {
    const index = parameters.events.indexOf(event);
    const { stand, amount = 0 } = event;
    const tell: typeof notice = (key, values, ...remedies) =>
      notice(key, { event: nameOf(event, index), ...values }, ...remedies);
    if (stands.length > 0 && stand !== undefined && !stands.includes(stand))
      refuse(
        "events",
        say("unknown-stand", { stand, event: nameOf(event, index), suggestion: suggestion(stand, stands) }),
      );
    if (!followsSowing(event) && !event.when && new Schedule(event).nextFrom(period.first) > period.last)
      notify(tell("event-outside-run", { first: formatDay(period.first), last: formatDay(period.last) }));
    for (const reason of reasonsUnheard(context, event)) notify(tell("event-not-acted-on", { reason }));
    for (const nutrient of NUTRIENTS)
      if (gives(nutrient)(event) && !isTaken(FERTILISERS[nutrient]))
        notify(tell("fertiliser-not-tracked", { nutrient }));
    if (amends(event) && isTaken(q.amendmentDryMatter) && !isTaken(q.amendmentPhosphorus))
      notify(tell("amendment-phosphorus-not-tracked"));
    if (amends(event) && amount > 0 && amount < LEAST_CREDIBLE_AMENDMENT && event.everyDays === undefined)
      notify(tell("amendment-unit", { amount, meant: 1000 * amount }, ...changing(index, "amount", 1000 * amount)));
    if (event.kind === "felling" && (event.share ?? 1) === 1 && isTaken(q.fellingShare, stand))
      notify(tell("felling-clears-stand"));
  }
}

/** What events tell on the days of a run. Each notice is made once. */
export function bindNotices(context: EventsContext) {
  const { parameters, linked, notify } = context;
  function tell(key: Parameters<typeof notice>[0], remedies: (index: number) => Remedy[] = () => []) {
    const noticeOf = oncePer((event: ManagementEvent) => {
      const index = parameters.events.indexOf(event);
      return notice(key, { event: nameOf(event, index) }, ...remedies(index));
    });
    return (event: ManagementEvent) => notify(noticeOf(event));
  }
  return {
    foundNothing: linked.straw
      ? tell(linked.shoot ? "nothing-to-take.any" : "nothing-to-take.straw")
      : tell("nothing-to-take.green", () => (hasCrop(context) ? [] : [{ "grass.standingStraw": true }])),
    strippedGrass: tell("grazed-bare", (index) => changing(index, "stubble", ADVISED_STUBBLE)),
    burntNothing: tell("nothing-to-burn"),
    sparedCrop: tell("crop-not-burnt"),
    neverDue: tell("event-never-due.crop"),
  };
}
