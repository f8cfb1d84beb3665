// Snapshots of the first release hold messages without levels or codes. These tables supply them.
// Those of the second lack their entries and their speakers.
import {
  type Message,
  type Notice,
  type NoticeLevel,
  PLAIN_ENGLISH,
  type SavedState,
  saidBy,
  sentenceOf,
} from "@parkland/coupler";
import type { Snapshot } from "./snapshot.ts";

type Kind = readonly [phrase: string, level: NoticeLevel, code: string];

const OF_SCENARIOS: readonly Kind[] = [
  ["give no latitude", "caution", "latitude-assumed"],
  ["sets the starting state", "caution", "starting-state-replaced"],
  ["resumed after", "caution", "resumed-with-changes"],
];

const OF_DAYS: readonly Kind[] = [
  ["vapour pressure exceeded saturation", "note", "air-saturated"],
  ["net radiation was negative", "note", "net-radiation-negative"],
  ["at the top of the atmosphere", "caution", "radiation-above-atmosphere"],
  ["potential evaporation exceeded", "caution", "incredible-demand"],
  ["has risen from below the profile", "caution", "endless-capillary-rise"],
  ["the stand died by chance", "note", "stand-struck"],
  ["the stand starved", "caution", "stand-starved"],
  ["more leaves than the flush asks for", "note", "flush-without-reserves"],
  ["enough rain for a flush", "caution", "season-without-growth"],
  ["no reserves to form buds", "serious", "no-reserves"],
  ["canopy has collapsed", "serious", "canopy-collapsed"],
  ["the soil steps at another rate", "caution", "steps-differ"],
  ["the grass died of drought", "note", "grass-died-of-drought"],
  ["under 0.3% nitrogen", "caution", "nitrogen-diluted"],
  ["found no living grass", "caution", "nothing-to-take"],
];

/** Puts a message in today's words, so that it is known when it is said again. A bare sentence begins with its speaker. */
function upToDate<M extends Message>(said: M): M {
  if (said.entry || said.before) return { ...said, message: sentenceOf(said, PLAIN_ENGLISH) };
  const [, speaker] = /^(\S+): /.exec(said.message) ?? [];
  return speaker ? { ...said, before: saidBy<Message>(speaker, said).before } : said;
}

function kindOf(message: string, kinds: readonly Kind[]): Omit<Notice, "message"> | undefined {
  const [, level, code] = kinds.find(([phrase]) => message.includes(phrase)) ?? [];
  return level && code ? { level, code } : undefined;
}

/** The notices about the scenario, less those that the resumed run gives anew. */
export function savedNotices({ notices, codedNotices }: Snapshot, present: readonly Notice[]): readonly Notice[] {
  if (codedNotices) return codedNotices.map(upToDate);
  return notices
    .map((message): Notice => ({ level: "caution", code: "saved-warning", ...kindOf(message, OF_SCENARIOS), message }))
    .filter(({ code }) => !present.some((notice) => notice.code === code))
    .map(upToDate);
}

/**
 * What components said on the days so far. A code with "never-" in it, such as "grass-never-grows", is a verdict on
 * the whole run: it is left out, and given anew on the last day if it still holds.
 */
export function savedWarnings({ warnings }: Snapshot): SavedState["warnings"] {
  return warnings
    .filter(({ code }) => !code?.includes("never-"))
    .map((warning) =>
      warning.code ? warning : { ...kindOf(warning.message, OF_DAYS), ...warning, mayBeReworded: true },
    )
    .map(upToDate);
}
