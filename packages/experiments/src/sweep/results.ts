import { caution, type Notice } from "@parkland/coupler";
import { countedYears, SOLE_STANDS } from "../evaluate.ts";
import type { SweepPlan } from "../plan.ts";
import { type DataTable, type Found, type Results, runsTable } from "../results.ts";
import { sweepAnswer, sweepReading, TRUST } from "./answer.ts";
import { carryingCapacity } from "./carrying-capacity.ts";
import { SweepCells } from "./cells.ts";
import { Grid } from "./grid.ts";
import { LandEquivalent, RATIOS } from "./land-equivalent.ts";
import { meansTable, spreadTables, sweepCharts } from "./overview.ts";

const DAYS_IN_YEAR = 365;

function yearlyTable(grid: Grid, { outcomeOf, fields }: Found): DataTable {
  const columns = ["year", "days", ...fields.filter((field) => !SOLE_STANDS.includes(field))];
  return {
    columns: ["case", ...grid.paths, ...columns],
    *rows() {
      for (let id = 0; id < grid.size; id++) {
        const [changes, { yearly }] = [grid.at(id), outcomeOf(id)];
        const start = [id + 1, ...grid.paths.map((path) => changes[path])];
        const places = columns.map((column) => yearly?.fields.indexOf(column) ?? -1);
        for (const row of yearly?.rows ?? []) yield [...start, ...places.map((place) => row[place])];
      }
    },
  };
}

/** Names each path whose values all give the same results, to the last digit. */
function idleAxes({ axes }: SweepPlan, size: number, { outcomeOf }: Found): Notice[] {
  const meansOf = (id: number) => JSON.stringify(outcomeOf(id).means);
  let stride = size;
  return axes.flatMap(({ paths, levels: { length } }) => {
    stride /= length;
    let compared = 0;
    for (let id = 0; id < size; id++) {
      const level = Math.floor(id / stride) % length;
      if (level === 0) continue;
      const means = meansOf(id);
      if (means !== meansOf(id - level * stride)) return [];
      if (means !== undefined) compared++;
    }
    const message = `varying ${paths.join(", ")} changes none of the results. Check that it acts in this scenario.`;
    return compared > 0 ? [caution("sweep-without-effect", message)] : [];
  });
}

/** Holds one case in memory at a time. */
export function sweepResults(plan: SweepPlan, found: Found): Results {
  const grid = new Grid(plan.axes);
  const land = plan.hasSoleStands ? new LandEquivalent() : undefined;
  for (let id = 0; land && id < grid.size; id++) {
    const { means } = found.outcomeOf(id);
    if (means) land.add(grid.at(id), means);
  }
  const caseAt = (id: number) => {
    const [changes, outcome] = [grid.at(id), found.outcomeOf(id)];
    const means = outcome.means && { ...outcome.means, ...land?.ratios(changes, outcome.means) };
    return { settings: grid.paths.map((path) => changes[path]), outcome: { ...outcome, means } };
  };

  const cells = new SweepCells(plan);
  let withoutRatio = 0;
  let isYearly = true;
  for (let id = 0; id < grid.size; id++) {
    const { outcome } = caseAt(id);
    cells.add(id, outcome);
    isYearly &&= countedYears(outcome, "days").every((days) => days >= DAYS_IN_YEAR);
    if (land && outcome.means && !(RATIOS[0] in outcome.means)) withoutRatio++;
  }
  const spread = spreadTables(cells);
  const varied = [cells.across, ...(cells.series ? [cells.series] : [])].map((axis) => cells.words(axis));
  const capacity = carryingCapacity(plan, found);
  const lacking = `${withoutRatio} cases have no land equivalent ratio: trees or grass are absent, or do not grow even alone.`;
  return {
    title: `How do the results change with ${varied.join(" and ").replace(/^case$/, "the case")}?`,
    about: [plan.about, `${grid.size} runs`].filter(Boolean).join("; "),
    answer: [...capacity.answer, ...sweepAnswer(cells, isYearly)],
    reading: sweepReading(cells),
    trust: TRUST,
    details: [...capacity.overview, meansTable(cells), ...spread.details],
    overview: [meansTable(cells), ...capacity.overview],
    tables: {
      runs: runsTable(grid.size, grid.paths, [...found.fields, ...(land ? RATIOS : [])], caseAt),
      yearly: yearlyTable(grid, found),
      ...spread.tables,
      ...capacity.tables,
    },
    charts: { ...capacity.charts, ...sweepCharts(cells) },
    notices: [
      ...idleAxes(plan, grid.size, found),
      ...capacity.notices,
      ...(withoutRatio > 0 ? [caution("no-land-ratio", lacking)] : []),
    ],
  };
}
