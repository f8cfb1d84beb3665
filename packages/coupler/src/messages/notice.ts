import { type Message, messageOf, type Text } from "./message.ts";

/** A note is routine, a caution may change the answer, and a serious notice means that it is probably wrong, or is a disaster. */
export type NoticeLevel = "note" | "caution" | "serious";

export interface Notice extends Message {
  readonly level: NoticeLevel;
  /** Stays the same from release to release, while the message may change. */
  readonly code: string;
}

export const caution = (code: string, message: Text): Notice => ({ level: "caution", code, ...messageOf(message) });

/** The messages of all but the notes. */
export const warningsOf = (notices: readonly Notice[]): string[] =>
  notices.flatMap(({ level, message }) => (level === "note" ? [] : [message]));
