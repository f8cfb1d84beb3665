import { parameter, suggest } from "@parkland/coupler";
import * as z from "zod";
import { parseCondition } from "./condition.ts";
import { type EventField, type EventKindName, eventKinds, type ManagementEvent } from "./kinds.ts";
import { isYearly, parseEventDate } from "./schedule.ts";

/** The setting at fault, if there is one, and what is wrong. */
type Problem = readonly [key: string | undefined, message: string];
type Settings = Readonly<Record<string, unknown>>;

const EXAMPLE = "{ kind: cutting, date: 08-15 }";
/** Words that people use for a kind or setting, and that spelling alone would not lead to. */
const USUAL_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    type: "kind",
    on: "date",
    from: "date",
    start: "date",
    to: "until",
    end: "until",
    every: "everyDays",
    interval: "everyDays",
    if: "when",
    condition: "when",
    fraction: "share",
    tree: "stand",
    N: "nitrogen",
    P: "phosphorus",
    K: "potassium",
    das: "daysAfterSowing",
    DAS: "daysAfterSowing",
    dung: "manure",
    compost: "manure",
    fire: "burning",
    mowing: "cutting",
    clipping: "cutting",
  }),
);

function remedy(word: string, known: readonly string[]): string {
  const meant = USUAL_WORDS.get(word);
  return suggest(meant !== undefined && known.includes(meant) ? meant : word, known);
}

function checkField(field: EventField, value: unknown): string | undefined {
  if (field.type === "name") return typeof value === "string" ? undefined : "must be the name of a tree";
  if (field.type === "condition") {
    const condition = parseCondition(value);
    return typeof condition === "string" ? condition : undefined;
  }
  if (field.type !== "date") {
    const { unit, range, description } = field;
    const declared = parameter[field.type]({ value: range[0], unit, range, description, from: "setting" });
    return declared.schema().safeParse(value).error?.issues[0].message;
  }
  if (value === "02-29") return "must be a day that every year has, such as 02-28";
  if (typeof value === "string" && parseEventDate(value) !== undefined) return undefined;
  return "must be a real date written YYYY-MM-DD, or MM-DD for every year";
}

function checkSettings(event: Settings): Problem | undefined {
  const names = Object.keys(eventKinds);
  const { kind, ...settings } = event;
  if (typeof kind !== "string") return ["kind", `must be one of ${names.join(", ")}`];
  if (!names.includes(kind)) return ["kind", `there is no kind of event "${kind}". ${remedy(kind, names)}`];
  const { fields, needsOneOf } = eventKinds[kind as EventKindName];
  const unknown = Object.keys(settings).find((key) => !Object.hasOwn(fields, key));
  if (unknown !== undefined) return [unknown, `${kind} has no such setting. ${remedy(unknown, Object.keys(fields))}`];
  for (const [key, field] of Object.entries(fields)) {
    const problem = settings[key] === undefined && !field.required ? undefined : checkField(field, settings[key]);
    if (problem) return [key, problem];
  }
  if (settings.date === undefined && settings.daysAfterSowing === undefined && settings.when === undefined)
    return ["date", checkField(fields.date, undefined) as string];
  if (needsOneOf?.every((key) => settings[key] === undefined)) {
    return [undefined, `${kind} needs ${needsOneOf.map((key) => `"${key}"`).join(" or ")}.`];
  }
  return undefined;
}

function checkAgreement({
  kind,
  date,
  daysAfterSowing,
  when,
  timesPerYear,
  until,
  everyDays,
  everyYears,
  days,
  share,
  ripeShare,
  amount,
}: ManagementEvent): Problem | undefined {
  if (amount !== undefined && (share ?? ripeShare) !== undefined)
    return ["amount", "give an amount or a share, not both."];
  if (when === undefined && timesPerYear !== undefined)
    return ["timesPerYear", 'it limits an event with "when", so give that or leave it out.'];
  if (when !== undefined && everyYears !== undefined) return ["everyYears", "give when or everyYears, not both."];
  if (when !== undefined && date === undefined)
    return until === undefined ? undefined : ["until", "give the first day too, as date."];
  if ((daysAfterSowing !== undefined && when === undefined) || date === undefined) {
    const [dated] = Object.entries({ date, until, everyDays, everyYears, days }).filter(([, set]) => set !== undefined);
    return dated && [dated[0], `daysAfterSowing happens once after each sowing, so leave out ${dated[0]}.`];
  }
  if (everyYears !== undefined && everyDays !== undefined)
    return ["everyYears", "give everyDays or everyYears, not both."];
  if (everyYears !== undefined && isYearly(date))
    return ["date", "must name the year from which everyYears counts (YYYY-MM-DD)"];
  if (days !== undefined && everyDays !== undefined && days > everyDays)
    return ["days", `must not exceed everyDays (${everyDays})`];
  if (until === undefined) return undefined;
  if (isYearly(until) !== isYearly(date))
    return ["until", `must be written like date (${isYearly(date) ? "MM-DD" : "YYYY-MM-DD"})`];
  if (!isYearly(date) && Number(parseEventDate(until)) < Number(parseEventDate(date)))
    return ["until", `must not come before date (${date})`];
  if ((everyDays ?? everyYears ?? when) !== undefined) return undefined;
  if (kind !== "grazing") return ["until", "it ends a repetition, so give everyDays or everyYears as well."];
  return days === undefined ? undefined : ["until", "give the end of the spell as days or as until, not both."];
}

function withDefaults(event: ManagementEvent): ManagementEvent {
  // Grazing and cutting take away what set them off. Anything else would be repeated for as long as its condition held.
  const isOnce = event.when !== undefined && event.kind !== "grazing" && event.kind !== "cutting";
  const given: Settings = { ...event, timesPerYear: event.timesPerYear ?? (isOnce ? 1 : undefined) };
  const settings = Object.entries(eventKinds[event.kind].fields)
    .map(([key, field]) => [key, given[key] ?? ("value" in field ? field.value : undefined)])
    .filter(([, value]) => value !== undefined);
  return { kind: event.kind, ...Object.fromEntries(settings) };
}

/** Checks a list of events against `eventKinds`, and writes out the defaults. */
export function eventsSchema(): z.ZodType<readonly ManagementEvent[]> {
  const event = z
    .record(z.string(), z.unknown(), { error: `must be an event such as ${EXAMPLE}` })
    .transform((settings, context) => {
      const written = settings as unknown as ManagementEvent;
      const problem = checkSettings(settings) ?? checkAgreement(written);
      if (!problem) return withDefaults(written);
      const [key, message] = problem;
      context.issues.push({
        code: "custom",
        message,
        path: key === undefined ? [] : [key],
        input: key === undefined ? settings : settings[key],
      });
      return z.NEVER;
    });
  return z.array(event, { error: `must be a list of events such as [${EXAMPLE}]` });
}
