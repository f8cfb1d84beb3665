import { formatDay } from "./calendar.ts";

/** A note is routine, a caution may change the answer, and a serious notice means that it is probably wrong, or is a disaster. */
export type NoticeLevel = "note" | "caution" | "serious";

export interface Notice {
  readonly level: NoticeLevel;
  /** Stays the same from release to release, while the message may change. */
  readonly code: string;
  readonly message: string;
}

export const caution = (code: string, message: string): Notice => ({ level: "caution", code, message });

/** The messages of all but the notes. */
export const warningsOf = (notices: readonly Notice[]): string[] =>
  notices.flatMap(({ level, message }) => (level === "note" ? [] : [message]));

const UNCODED = { level: "caution", code: "component-warning" } as const;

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

const speakerOf = (message: string) => message.split(":", 1)[0];

/** Collects what components have to say, counting the days on which each message came. */
export class Warnings {
  private readonly byMessage = new Map<string, Warning>();

  add(message: string, day?: number, { level, code }: Omit<Notice, "message"> = UNCODED): void {
    let known = this.byMessage.get(message);
    if (!known || known.mayBeReworded) {
      const earlier = known ?? this.earlierWording(message, code);
      if (earlier && !known) this.byMessage.delete(earlier.message);
      const { firstDay = day, lastDay, days = 0 } = earlier ?? {};
      known = { level, code, message, ...(firstDay === undefined ? {} : { firstDay, lastDay }), days };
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
    return this.save().map(({ level = UNCODED.level, code = UNCODED.code, message, firstDay, days }) => {
      const when =
        firstDay === undefined ? "" : ` (${days === 1 ? "on" : `${days} days, first on`} ${formatDay(firstDay)})`;
      return { level, code, message: message + when };
    });
  }

  /** The messages of all but the notes. */
  list(): string[] {
    return this.notices().flatMap(({ level, message }) => (level === "note" ? [] : [message]));
  }

  private earlierWording(message: string, code: string): Warning | undefined {
    return [...this.byMessage.values()].find(
      (saved) => saved.mayBeReworded && saved.code === code && speakerOf(saved.message) === speakerOf(message),
    );
  }
}
