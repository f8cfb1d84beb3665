import type { Notice, NoticeLevel } from "@parkland/coupler";
import { invocation } from "../invocation.ts";

const BOLD_RED = ["\x1b[1;31m", "\x1b[0m"];
const LEVELS: readonly NoticeLevel[] = ["note", "caution", "serious"];

/** Prints notices on standard error. The serious ones come last, where they are seen. */
export function printNotices(notices: readonly Notice[], withNotes = invocation.showsNotes): void {
  const [on, off] = process.stderr.isTTY && !process.env.NO_COLOR ? BOLD_RED : ["", ""];
  for (const { level, code, message } of notices.toSorted(
    (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
  )) {
    // SERIOUS doubts the run. A herd that starves is its result.
    const heading = code === "herd-starves" ? "STARVATION" : "SERIOUS";
    if (level === "serious") console.error(`\n${on}${heading} warning: ${message}${off} [${code}]\n`);
    else if (level === "caution") console.error(`warning: ${message} [${code}]`);
    else if (withNotes) console.error(`note: ${message} [${code}]`);
  }
}
