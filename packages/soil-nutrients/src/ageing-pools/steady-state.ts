// The start from a steady state (Noij et al. 1993, Part III, 4.3 and 3.3.2.4).

import { notice, say } from "../words/en.ts";
import { ageForSurvival, ageingRate } from "./ageing.ts";
import type { SoilContext } from "./declaration.ts";
import { Decomposition } from "./decomposition.ts";
import { ELEMENT, POOL, poolFates } from "./pools.ts";

/** Matter stays for about a year in each labile pool, so this leaves no trace of how they began. */
const SETTLING_YEARS = 50;
const AGES = [0.5, 200] as const;
const IN_MINERAL_SOIL = [POOL.moderatelyLabile, POOL.labile, POOL.coarseRoot, POOL.fineRoot];
const SYMBOLS = ["C", "N", "P", "K"];

/** Brings the labile pools into balance with litter that stays as it is. Returns the carbon that a step makes stable. */
function settleLabilePools(rows: readonly Float64Array[], parameters: SoilContext["parameters"]): number {
  const litter = rows.map((row) => row.slice(POOL.coarseRoot));
  const decomposition = new Decomposition(poolFates(parameters), rows);
  decomposition.dissolved.fill(Infinity);
  for (let step = 0; step < SETTLING_YEARS * parameters.stepsPerYear; step++) {
    for (const row of rows) row[POOL.stable] = 0;
    decomposition.step(0);
    for (const [element, row] of rows.entries()) row.set(litter[element], POOL.coarseRoot);
  }
  return rows[ELEMENT.carbon][POOL.stable];
}

/**
 * Divides the totals of the mineral soil among its pools, and returns the stable pool's age.
 * @param rows One row of pools for each element, with the total in the place of the stable pool.
 */
export function balanceHumus(rows: readonly Float64Array[], { parameters, refuse, notify }: SoilContext): number {
  const totals = rows.map((row) => row[POOL.stable]);
  const stabilised = settleLabilePools(rows, parameters);
  for (const [element, row] of rows.entries()) {
    const others = IN_MINERAL_SOIL.reduce((sum, pool) => sum + row[pool], 0);
    // Humus holds no K, so the report gives no total for it.
    row[POOL.stable] = element === ELEMENT.potassium ? totals[element] : totals[element] - others;
    if (row[POOL.stable] < 0) refuse("initialStable", say("total-too-small", { others, element: SYMBOLS[element] }));
  }
  const stable = rows[ELEMENT.carbon][POOL.stable];
  // Eq. III.48: in a step the pool loses what it gains.
  const age = ageForSurvival(
    1 - stabilised / stable,
    ageingRate(parameters.temperature) / parameters.stepsPerYear,
    AGES,
  );
  if (age === undefined)
    return refuse(
      "start",
      say("no-steady-state", { youngest: AGES[0], oldest: AGES[1], carbon: stable }, { start: "given" }),
    );
  notify(notice("steady-state-start", { carbon: stable, age }));
  return age;
}
