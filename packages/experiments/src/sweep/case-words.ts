import type { Message } from "@parkland/coupler";
import { labelOf } from "../labels.ts";
import type { SweepPlan } from "../plan.ts";
import { say } from "../words/en.ts";
import { levelLabel } from "./cells.ts";
import { Grid } from "./grid.ts";

const LONGEST_VALUE = 40;

/** "tree density 10" and "seed 2". A long value or a mapping is left to runs.csv. */
export function caseInWords(plan: SweepPlan, id: number): Message[] {
  const changes = new Grid(plan.axes).at(id);
  return plan.axes.flatMap(({ paths }) => {
    if (paths.length > 1 && changes.name === undefined) return [];
    const value = levelLabel({ paths, levels: [changes] }, 0);
    if (value.message.length > LONGEST_VALUE || value.message.includes(": ")) return [];
    if (paths.length !== 1) return value;
    const english = labelOf(plan, paths[0]).toLowerCase().replace(": ", ", ");
    const names = paths[0].split(".").filter((part) => Number.isNaN(Number(part)));
    return say("setting-at", { english, names: names.slice(-2), value });
  });
}
