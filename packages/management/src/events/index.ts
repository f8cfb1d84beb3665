import { each, formatDay, optional, parameter, suggest } from "@parkland/coupler";
import {
  defineComponent,
  fellingShare,
  fertiliserNitrogen,
  fertiliserPhosphorus,
  fertiliserPotassium,
  fireShare,
  grassHarvestShare,
  grassStage,
  pruningShare,
  standingShoot,
  woodExportShare,
} from "@parkland/quantities";
import { addHarvest } from "./harvest.ts";
import { eventKinds, type ManagementEvent } from "./kinds.ts";
import { Agenda, Schedule } from "./schedule.ts";
import { eventsSchema } from "./schema.ts";

export { type EventField, type EventKind, type EventKindName, eventKinds, type ManagementEvent } from "./kinds.ts";

type Test = (event: ManagementEvent) => boolean;
const NUTRIENTS = ["nitrogen", "phosphorus", "potassium"] as const;
type Nutrient = (typeof NUTRIENTS)[number];

const takesGrass: Test = ({ kind }) => kind === "grazing" || kind === "cutting";
const burns: Test = ({ kind }) => kind === "burning";
const fells: Test = ({ kind }) => kind === "felling" || kind === "thinning" || kind === "clear-cutting";
const prunes: Test = ({ kind }) => kind === "pruning";
const cutsWood: Test = (event) => fells(event) || prunes(event);
const gives =
  (nutrient: Nutrient): Test =>
  (event) =>
    (event[nutrient] ?? 0) > 0;
const anyThat =
  (test: Test) =>
  ({ events }: { events: readonly ManagementEvent[] }) =>
    events.some(test);

export const events = defineComponent({
  id: "events",
  slot: "management",
  description: "Grazing, cutting, burning, fertiliser, felling and pruning on set dates",
  source: "Exploitation as in WNDYNAM (CABO, about 1991), 3.1.5",
  limits: ["Grazing takes living shoots only, is not selective, and returns no dung or urine."],
  parameters: {
    events: parameter.custom<readonly ManagementEvent[]>({
      value: [],
      schema: eventsSchema,
      from: "setting",
      description: "What is done and when, such as [{ kind: cutting, date: 08-15, stubble: 300 }]",
      note: Object.entries(eventKinds)
        .map(([kind, { fields }]) => `${kind} takes ${Object.keys(fields).join(", ")}.`)
        .join(" "),
    }),
  },
  state: {},
  steps: {
    harvest: {
      when: anyThat(takesGrass),
      reads: { shoot: optional(standingShoot), stage: optional(grassStage) },
      writes: { grassHarvestShare },
    },
    burn: { when: anyThat(burns), writes: { fireShare } },
    spreadNitrogen: { when: anyThat(gives("nitrogen")), writes: { nitrogen: fertiliserNitrogen } },
    spreadPhosphorus: { when: anyThat(gives("phosphorus")), writes: { phosphorus: fertiliserPhosphorus } },
    spreadPotassium: { when: anyThat(gives("potassium")), writes: { potassium: fertiliserPotassium } },
    cutWood: {
      when: anyThat(cutsWood),
      writes: { felled: each(fellingShare), pruned: each(pruningShare), exported: each(woodExportShare) },
    },
  },
  create({ ports, parameters: { events }, linked, space, clock, period, membersOf, warn, refuse }) {
    const { felled, pruned, exported } = ports;
    const stands = membersOf(fellingShare);
    const unheard: [Test, boolean, string][] = [
      [takesGrass, linked.grassHarvestShare, "there is no grass to take"],
      [burns, linked.fireShare, "no component of this run burns"],
      [fells, linked.felled, "no tree of this run can be felled"],
      [prunes, linked.pruned, "no tree of this run can be pruned"],
    ];
    const foundNothing = new Map<ManagementEvent, string>();
    for (const [i, event] of events.entries()) {
      const name = `events[${i}] (${event.kind}, ${event.date})`;
      foundNothing.set(event, `${name} found no living grass above its stubble`);
      if (stands.length > 0 && event.stand !== undefined && !stands.includes(event.stand)) {
        refuse(
          "events",
          `names the stand "${event.stand}" in ${name}, which the run lacks. ${suggest(event.stand, stands)}`,
        );
      }
      if (new Schedule(event).nextFrom(period.first) > period.last) {
        warn(`${name} never happens between ${formatDay(period.first)} and ${formatDay(period.last)}`);
      }
      for (const [test, isHeard, reason] of unheard)
        if (test(event) && !isHeard) warn(`${name} is not acted on: ${reason}`);
      for (const nutrient of NUTRIENTS)
        if (gives(nutrient)(event) && !linked[nutrient])
          warn(`the ${nutrient} in ${name} has no effect, because the soil does not track ${nutrient}`);
      if (event.kind === "felling" && (event.share ?? 1) === 1 && linked.felled)
        warn(`${name} leaves no tree, so the stand starts anew from seedlings, as after clear-cutting`);
    }

    /** A step that clears its outputs and applies the day's events to them in the order written. */
    function carryOut(test: Test, outputs: readonly Float64Array[], apply: (event: ManagementEvent) => void) {
      const agenda = new Agenda(events.filter(test));
      return () => {
        if (!agenda.open(clock.day)) return;
        for (let i = 0; i < outputs.length; i++) outputs[i].fill(0);
        for (let i = 0; i < agenda.count; i++) apply(agenda.due[i]);
      };
    }
    const spread = (nutrient: Nutrient) =>
      carryOut(gives(nutrient), [ports[nutrient]], (event) => {
        ports[nutrient][0] += event[nutrient] ?? 0;
      });

    /** Events of one day take their share of what is left, and their wood is taken away at their mean rate. */
    function cut(event: ManagementEvent): void {
      const { share = 1, woodRemoved = 1, stand } = event;
      for (let tree = 0; tree < felled.length; tree++) {
        if (stand !== undefined && stand !== stands[tree]) continue;
        const target = prunes(event) ? pruned[tree] : felled[tree];
        const added = share * (1 - target[0]);
        target[0] = share === 1 ? 1 : target[0] + added;
        if (added > 0)
          exported[tree][0] += ((woodRemoved - exported[tree][0]) * added) / (felled[tree][0] + pruned[tree][0]);
      }
    }

    return {
      harvest: carryOut(takesGrass, [ports.grassHarvestShare], (event) => {
        const found = addHarvest(ports.grassHarvestShare, event, ports.shoot, ports.stage, space);
        if (!found && linked.grassHarvestShare) warn(foundNothing.get(event) as string);
      }),
      burn: carryOut(burns, [ports.fireShare], ({ share = 1 }) => {
        ports.fireShare[0] = 1 - (1 - ports.fireShare[0]) * (1 - share);
      }),
      spreadNitrogen: spread("nitrogen"),
      spreadPhosphorus: spread("phosphorus"),
      spreadPotassium: spread("potassium"),
      cutWood: carryOut(cutsWood, [...felled, ...pruned, ...exported], cut),
    };
  },
});
