import { organicCarbonBetween } from "@parkland/processes";
import { slowPools } from "../settling.ts";
import { scaleTo } from "../starting-pools.ts";
import { notice, say } from "../words/en.ts";
import type { SoilContext } from "./declaration.ts";
import { initialPools } from "./parameters.ts";
import { ELEMENT, ELEMENTS, type Fate, initialRow, POOL, POOLS, poolFates } from "./pools.ts";
import { balanceHumus } from "./steady-state.ts";

const HUMUS = [POOL.stable, POOL.moderatelyLabile, POOL.labile];
const HUMUS_LISTS = ["initialStable", "initialModeratelyLabile", "initialLabile"] as const;
const DEAD_ROOT_LISTS = ["initialFineRootDebris", "initialCoarseRootDebris"] as const;

/** What the humus is multiplied by, so that it holds the carbon of the site's topsoil. */
function humusScale({ parameters, space, environment, notify, refuse }: SoilContext): number {
  const topsoil = Math.min(parameters.activeDepth, space.depth[space.layers]);
  const measured = organicCarbonBetween(environment.site, 0, topsoil);
  if (measured === 0) return 1;
  const carbonIn = (names: readonly (keyof typeof initialPools)[]) =>
    names.reduce((sum, name) => sum + parameters[name][ELEMENT.carbon], 0);
  const isTotal = parameters.start === "steady-state";
  const lists = isTotal ? HUMUS_LISTS.slice(0, 1) : HUMUS_LISTS;
  if (parameters.startingPools === "as-given") {
    notify(notice("soil-carbon-unused.humus"));
    return 1;
  }
  // The report's total includes dead roots, which are sieved out of a soil sample.
  return scaleTo(measured + (isTotal ? carbonIn(DEAD_ROOT_LISTS) : 0), carbonIn(lists), refuse);
}

/** Fills the organic pools, lets a spin-up move the slow ones, and returns the fate of each. */
export function setOrganicPools(context: SoilContext): Fate[] {
  const { state, parameters, space, environment, refuse } = context;
  for (const name of Object.keys(initialPools) as (keyof typeof initialPools)[]) {
    if (parameters[name].length !== ELEMENTS) refuse(name, say("must-be-amounts.organic"));
  }
  const scale = humusScale(context);
  const elements = [state.organicCarbon, state.organicNitrogen, state.organicPhosphorus, state.organicPotassium];
  const rows = elements.map((_, element) => Float64Array.from(initialRow(parameters, element)));
  for (const row of rows) for (const pool of HUMUS) row[pool] *= scale;
  const stableAge = parameters.start === "steady-state" ? balanceHumus(rows, context) : parameters.stableAge;
  for (const [element, pools] of elements.entries())
    for (let patch = 0; patch < space.patches; patch++) pools.set(rows[element], patch * POOLS);

  const fates = poolFates({ ...parameters, stableAge });
  const kept = (_patch: number, pool: number, element: number) => {
    const { active, eroded, surviving, leaving, q } = fates[pool];
    const unconverted = element === ELEMENT.nitrogen || element === ELEMENT.phosphorus ? 1 - q : surviving;
    return (1 - active + active * (1 - eroded) * unconverted * (1 - leaving)) ** parameters.stepsPerYear;
  };
  environment.spinUp?.(
    slowPools({ elements, slow: [POOL.stable, POOL.wood, POOL.coarseRoot], measured: HUMUS, kept }, space),
  );
  return fates;
}
