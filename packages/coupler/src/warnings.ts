import { formatDay } from "./calendar.ts";

export interface Warning {
  readonly message: string;
  /** Absent for a warning given before day 1. */
  readonly firstDay?: number;
  lastDay?: number;
  days: number;
}

/** Collects what components have to say, counting the days on which each message came. */
export class Warnings {
  private readonly byMessage = new Map<string, Warning>();

  add(message: string, day?: number): void {
    const known = this.byMessage.get(message);
    if (!known)
      this.byMessage.set(
        message,
        day === undefined ? { message, days: 0 } : { message, firstDay: day, lastDay: day, days: 1 },
      );
    else if (day !== undefined && day !== known.lastDay) {
      known.lastDay = day;
      known.days++;
    }
  }

  save(): Warning[] {
    return Array.from(this.byMessage.values(), (warning) => ({ ...warning }));
  }

  restore(warnings: readonly Warning[]): void {
    for (const warning of warnings) this.byMessage.set(warning.message, { ...warning });
  }

  list(): string[] {
    return this.save().map(({ message, firstDay, days }) => {
      if (firstDay === undefined) return message;
      return `${message} (${days === 1 ? "on" : `${days} days, first on`} ${formatDay(firstDay)})`;
    });
  }
}
