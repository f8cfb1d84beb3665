import { type Message, type Notice, prefaced } from "@parkland/coupler";
import { type Outcome, problemOf } from "./evaluate.ts";
import { noticesIn } from "./results.ts";
import { notice, say } from "./words/en.ts";

/** For each code. A user's component may word its warning differently in every case. */
const MOST_KINDS = 5;

/** Notices that differ only in their numbers and dates are of one kind. A plain sentence has only itself to go by. */
function kindOf({ entry, before, values, message }: Notice): string {
  const data = JSON.stringify([entry, before, values], (key, value) => (key === "message" ? undefined : value));
  return (entry ? data : message).replace(/ \([^()]*\)$|[-\d.,]+/g, "");
}

/** Sums up the failures and notices of many cases in a few lines. */
export class Troubles {
  failures = 0;
  private firstFailure: { number: number; problem: Message } | undefined;
  private readonly codes = new Map<string, Map<string, { example: Notice; id: number; cases: number }>>();

  add(id: number, outcome: Outcome): void {
    if (outcome.error !== undefined && this.failures++ === 0)
      this.firstFailure = { number: id + 1, problem: problemOf(outcome) };
    for (const [kind, example] of new Map(noticesIn(outcome).map((one) => [kindOf(one), one]))) {
      const key = `${example.level} ${example.code}`;
      const kinds = this.codes.get(key) ?? new Map();
      this.codes.set(key, kinds);
      if (kinds.has(kind)) kinds.get(kind).cases++;
      else if (kinds.size < MOST_KINDS) kinds.set(kind, { example, id, cases: 1 });
    }
  }

  /** @param valuesOf What sets a case apart. */
  notices(all: number, valuesOf: (id: number) => readonly (string | Message)[]): Notice[] {
    const told = [...this.codes.values()].flatMap((kinds) =>
      Array.from(kinds.values(), ({ example, id, cases }) => {
        const values = valuesOf(id);
        return prefaced(say("in-cases", { cases, all, number: id + 1, values, hasValues: values.length > 0 }), example);
      }),
    );
    return this.firstFailure
      ? [...told, notice("cases-failed", { failed: this.failures, all, ...this.firstFailure })]
      : told;
  }
}
