// How a component speaks to the user.
import { type CalendarDate, formatDate, type Period } from "./calendar.ts";
import type { ComponentContext } from "./component.ts";
import { SimulationError, saidBy } from "./errors.ts";
import { type Message, messageOf, prefaced, withRemedyPaths } from "./messages/message.ts";
import type { Notice, NoticeLevel } from "./messages/notice.ts";
import { type Parameters, SettingError } from "./parameter.ts";
import { named, type Part } from "./plan.ts";
import { UNCODED, type Warnings } from "./warnings.ts";
import { say } from "./words/en.ts";

type Speech = Pick<ComponentContext<unknown, Parameters, never, unknown>, "notify" | "warn" | "refuse" | "fail">;

export function speechOf(part: Part, warnings: Warnings, clock: CalendarDate, period: Period): Speech {
  const placed = <M extends Message>(said: M) =>
    withRemedyPaths(said, (path) => (path in part.component.parameters ? [...part.path, path].join(".") : path));
  // A notice may come every day, so it is put together only once.
  const signed = new Map<string, Notice>();
  function tell(notice: Notice): void {
    const said = signed.get(notice.message) ?? saidBy(part.path.join("."), placed(notice));
    signed.set(notice.message, said);
    warnings.add(said.message, clock.day < period.first ? undefined : clock.day, said);
  }
  return {
    notify: (first: Notice | NoticeLevel, code = "", message = "", data?: Message) =>
      tell(typeof first === "string" ? { ...data, level: first, code, message } : first),
    warn: (message) => tell({ ...UNCODED, message }),
    refuse: (parameter, problem) => {
      throw new SettingError([...part.path, parameter], placed(messageOf(problem)));
    },
    fail: (problem) => {
      const preface = say("stopped", { date: formatDate(clock), component: named(part) });
      throw new SimulationError(prefaced(preface, placed(messageOf(problem))));
    },
  };
}
