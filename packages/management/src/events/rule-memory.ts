// What rules remember is saved by their place in the list. A run may go on from it with another list.
import { type Condition, LONGEST_LOOK_BACK, parseCondition } from "./condition.ts";
import type { EventsContext } from "./declaration.ts";
import type { ManagementEvent } from "./kinds.ts";

/** Above 0. A rule stays the same one while it does the same kind of thing and watches the same column. */
function keyOf({ kind, when }: ManagementEvent): number {
  const { quantities, stem, part, days } = parseCondition(when) as Condition;
  let hash = 0;
  for (const letter of `${kind} ${quantities[0]?.name ?? stem} ${part} ${days}`)
    hash = (31 * hash + letter.charCodeAt(0)) >>> 0;
  return 1 + hash;
}

/** Returns the morning's check that each rule has its own past. A rule that is new starts without any. */
export function bindRuleMemory({ state }: EventsContext, rules: readonly ManagementEvent[]): () => void {
  const { ruleKeys, ruleHolds, ruleLastDay, ruleTimes, ruleValues } = state;
  const keys = rules.map(keyOf);
  const lists = [
    { values: ruleHolds, length: 1, fresh: 0 },
    { values: ruleLastDay, length: 1, fresh: -Infinity },
    { values: ruleTimes, length: 1, fresh: 0 },
    // No condition holds of days before the rule, which as zeros would read as a drought.
    { values: ruleValues, length: LONGEST_LOOK_BACK, fresh: Number.NaN },
  ];

  function rearrange(): void {
    const unclaimed = Array.from(ruleKeys);
    const places = keys.map((key) => {
      const place = unclaimed.indexOf(key);
      if (place >= 0) unclaimed[place] = 0;
      return place;
    });
    for (const { values, length, fresh } of lists) {
      const former = values.slice();
      for (const [rule, place] of places.entries()) {
        if (place < 0) values.fill(fresh, rule * length, (rule + 1) * length);
        else values.set(former.subarray(place * length, (place + 1) * length), rule * length);
      }
    }
    ruleKeys.fill(0).set(keys);
  }

  if (keys.length > 0) rearrange();
  return () => {
    for (let rule = 0; rule < keys.length; rule++) if (ruleKeys[rule] !== keys[rule]) rearrange();
  };
}
