import { formatDay } from "./calendar.ts";
import { speakerOf } from "./errors.ts";
import { followedBy, messageOf } from "./messages/message.ts";
import { type Notice, warningsOf } from "./messages/notice.ts";
import { say } from "./words/en.ts";

export const UNCODED = { level: "caution", code: "component-warning" } as const;

/** Without a level and a code, it is a caution. */
export interface Warning extends Partial<Notice> {
  readonly message: string;
  /** Absent for a warning given before day 1. */
  readonly firstDay?: number;
  lastDay?: number;
  days: number;
  /** Saved by a release that had no codes. It gives way to its component's next message under the same code. */
  readonly mayBeReworded?: boolean;
}

/** Collects what components have to say, counting the days on which each message came. */
export class Warnings {
  private readonly byMessage = new Map<string, Warning>();

  add(message: string, day?: number, said: Omit<Notice, "message"> = UNCODED): void {
    let known = this.byMessage.get(message);
    // One that an earlier release saved is a bare sentence, and gets its data when it is said again.
    if (!known || known.mayBeReworded || (said.entry && !known.entry)) {
      const earlier = known ?? this.earlierWording(said);
      if (earlier && !known) this.byMessage.delete(earlier.message);
      const { firstDay = day, lastDay, days = 0 } = earlier ?? {};
      known = { ...said, message, ...(firstDay === undefined ? {} : { firstDay, lastDay }), days };
      this.byMessage.set(message, known);
    }
    if (day === undefined || day === known.lastDay) return;
    known.lastDay = day;
    known.days++;
  }

  save(): Warning[] {
    return Array.from(this.byMessage.values(), (warning) => ({ ...warning }));
  }

  restore(warnings: readonly Warning[]): void {
    for (const warning of warnings) this.byMessage.set(warning.message, { ...warning });
  }

  notices(): Notice[] {
    return this.save().map((warning) => {
      const { level = UNCODED.level, code = UNCODED.code, firstDay, days } = warning;
      const notice = { level, code, ...messageOf(warning) };
      return firstDay === undefined ? notice : followedBy(notice, say("on-days", { days, first: formatDay(firstDay) }));
    });
  }

  /** The messages of all but the notes. */
  list(): string[] {
    return warningsOf(this.notices());
  }

  private earlierWording(said: Omit<Notice, "message">): Warning | undefined {
    return [...this.byMessage.values()].find(
      (saved) => saved.mayBeReworded && saved.code === said.code && speakerOf(saved) === speakerOf(said),
    );
  }
}
