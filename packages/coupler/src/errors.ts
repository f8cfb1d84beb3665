import { distance } from "fastest-levenshtein";
import { codeOf } from "./messages/catalogue.ts";
import { followedBy, type Message, messageOf, prefaced, type Text } from "./messages/message.ts";
import { say } from "./words/en.ts";

/** An error that is a message too: a code, values and remedies. */
class ToldError extends Error implements Message {
  /** Absent where it was given a plain sentence. */
  declare readonly code?: string;
  declare readonly entry?: string;
  declare readonly values?: Message["values"];
  declare readonly remedies?: Message["remedies"];
  declare readonly before?: Message["before"];
  declare readonly after?: Message["after"];

  constructor(text: Text = "", options?: ErrorOptions) {
    const { message, ...data } = messageOf(text);
    super(message, options);
    Object.assign(this, data, data.entry && { code: codeOf(data.entry) });
  }
}

/** The user's input was refused. The message names the culprit and the remedy, and is shown without a stack trace. */
export class InputError extends ToldError {
  override name = "InputError";
}

/** The components do not fit together. */
export class WiringError extends InputError {
  override name = "WiringError";
}

/** A run was stopped on a given day, by the ledger or by a component's range check. */
export class SimulationError extends ToldError {
  override name = "SimulationError";
}

/** The same message or notice after "name: ". */
export const saidBy = <M extends Message>(name: string, said: M): M => prefaced(say("speaker", { name }), said);

/** The name that `saidBy` last put in front. */
export const speakerOf = ({ before }: Pick<Message, "before">) =>
  before?.[0]?.entry === "coupler/speaker" ? before[0].values?.name : undefined;

/** The same with a further sentence. */
export const andThen = <M extends Message>(said: M, text: Text | undefined): M =>
  text ? followedBy(said, say("sequel", { text })) : said;

const MOST_NAMES_LISTED = 12;

/** The remedy for an unknown name: the nearest known one, or else the choices. */
export function suggestion(unknown: string, known: readonly string[]): Message {
  const typed = unknown.toLowerCase();
  const [nearest] = known
    .map((name) => ({ name, edits: distance(typed, name.toLowerCase()) }))
    .filter(({ name, edits }) => edits <= Math.max(2, name.length / 3) || name.toLowerCase().startsWith(typed))
    .sort((a, b) => a.edits - b.edits);
  if (nearest) return say("did-you-mean", { nearest: nearest.name });
  if (known.length === 0) return say("no-choices");
  const choices = known.slice(0, MOST_NAMES_LISTED);
  return say("choose-from", { choices, more: known.length - choices.length });
}

/** The same as an English sentence. */
export const suggest = (unknown: string, known: readonly string[]): string => suggestion(unknown, known).message;
