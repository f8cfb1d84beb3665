// A message is data. Its sentence is made last, in the reader's language, and no code reads one.

/** What fills a blank. A list is joined by commas. */
export type MessageValue = string | number | boolean | Message | readonly MessageValue[];
export type MessageValues = Readonly<Record<string, MessageValue>>;

/** A change to the scenario, by path: `{ "weather.fillGaps": true }` or `{ tree: "none" }`. The user chooses a `null`. */
export type Remedy = Readonly<Record<string, unknown>>;

export interface Message {
  /** The whole of it in English. */
  readonly message: string;
  /** Its entry in the catalogues, such as "crop/crop-unripe". A plain sentence has none, and stays as it is. */
  readonly entry?: string;
  readonly values?: MessageValues;
  /** Any one of them helps. */
  readonly remedies?: readonly Remedy[];
  /** What stands around its sentence, such as who speaks and on which days. */
  readonly before?: readonly Message[];
  readonly after?: readonly Message[];
}

/** A user's component may pass a plain sentence wherever a message is taken. */
export type Text = string | Message;

/** A refusal may quote whatever a program passed, such as `null` or a Date. */
export const isMessage = (value: unknown): value is Message => typeof (value as Message)?.message === "string";

/** The message alone, as plain data. It may come from a notice or an error. */
export function messageOf(text: Text): Message {
  if (typeof text === "string") return { message: text };
  const { message, entry, values, remedies, before, after } = text;
  return {
    message,
    ...(entry && { entry }),
    ...(values && { values }),
    ...(remedies && { remedies }),
    ...(before && { before }),
    ...(after && { after }),
  };
}

/** The same message, or notice, with something in front. Its entry, values and remedies stay. */
export const prefaced = <M extends Message>(preface: Message, said: M): M => ({
  ...said,
  message: preface.message + said.message,
  before: [preface, ...(said.before ?? [])],
});

/** The same with something behind, whose remedies it takes over. */
export const followedBy = <M extends Message>(said: M, sequel: Message): M => ({
  ...said,
  message: said.message + sequel.message,
  after: [...(said.after ?? []), sequel],
  ...(sequel.remedies && { remedies: [...(said.remedies ?? []), ...sequel.remedies] }),
});

/** The same with other paths in its remedies, as when a component's own parameter gets its place in the scenario. */
export function withRemedyPaths<M extends Message>(said: M, pathOf: (path: string) => string): M {
  const moved = (remedy: Remedy) => Object.fromEntries(Object.entries(remedy).map(([path, to]) => [pathOf(path), to]));
  return said.remedies ? { ...said, remedies: said.remedies.map(moved) } : said;
}
