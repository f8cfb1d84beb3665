import { labelOf } from "../labels.ts";
import type { SweepPlan } from "../plan.ts";
import { levelLabel } from "./cells.ts";
import { Grid } from "./grid.ts";

const LONGEST_VALUE = 40;

/** "tree density 10, seed 2". A long value or a mapping is left to runs.csv. */
export function caseInWords(plan: SweepPlan, id: number): string {
  const changes = new Grid(plan.axes).at(id);
  const labels = plan.axes.flatMap(({ paths }) => {
    if (paths.length > 1 && changes.name === undefined) return [];
    const value = levelLabel({ paths, levels: [changes] }, 0);
    if (value.length > LONGEST_VALUE || value.includes(": ")) return [];
    return paths.length === 1 ? `${labelOf(plan, paths[0]).toLowerCase().replace(": ", ", ")} ${value}` : value;
  });
  return labels.join(", ");
}
