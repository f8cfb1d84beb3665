import type { Space, Values } from "@parkland/coupler";
import { clamp, ramp } from "@parkland/numerics";
import { M2_PER_HA, soilByLayer } from "@parkland/processes";
import { notice } from "../words/en.ts";
import type { ForestContext } from "./declaration.ts";
import { Growth } from "./growth.ts";
import { FINE_ROOT, K, N, NUTRIENT_NAMES, NUTRIENTS, P } from "./nutrients.ts";
import { bindFlowReport } from "./reports.ts";
import { reductionPoint } from "./sink-term.ts";
import type { Organs } from "./stand.ts";
import { balanceUptake } from "./uptake.ts";

/** 1 mm is 1 kg/m². */
const KG_PER_HA_IN_MM = M2_PER_HA;
/** Where N is the only limit, leaves get half of it (Eq. III.77). */
const UPTAKE_PER_LEAF_NITROGEN = 2;
const [HAS_GROWN, LACKS_WATER, LACKS_NUTRIENTS] = [1, -1, -2];
const [MONTHS, LONGEST_MONTH] = [12, 31];

/** The field's mean of something given per patch, or per patch and layer. */
function fieldTotal(values: Values, { patches, areas }: Space): number {
  const perPatch = values.length / patches;
  let total = 0;
  for (let i = 0; i < values.length; i++) total += areas[Math.floor(i / perPatch)] * values[i];
  return total;
}

/** The forest's two slow steps, which run on the same day: it claims nutrients, and grows on what it is granted. */
export function bindNutrition(context: ForestContext, stand: Organs, litter: Organs, rootShares: Float64Array) {
  const { ports, parameters, linked, space, environment, state, clock, period, notify } = context;
  const { stepsPerYear } = parameters;
  const { wiltingPoint, fieldCapacity } = soilByLayer(environment.site, space);
  const available = [ports.availableNitrogen, ports.availablePhosphorus, ports.availablePotassium];
  const claims = [ports.nitrogenClaim, ports.phosphorusClaim, ports.potassiumClaim];
  const grants = [ports.nitrogenUptake, ports.phosphorusUptake, ports.potassiumUptake];
  const supplements = [ports.nitrogenSupplement, ports.phosphorusSupplement, ports.potassiumSupplement];
  const returns = [ports.returnedNitrogen, ports.returnedPhosphorus, ports.returnedPotassium];
  const isTracked = [linked.nitrogenUptake, linked.phosphorusUptake, linked.potassiumUptake];
  const isTakenBack = [linked.returnedNitrogen, linked.returnedPhosphorus, linked.returnedPotassium];
  const tracksAll = isTracked.every(Boolean);
  for (const [i, nutrient] of NUTRIENT_NAMES.entries())
    if (!isTracked[i] && parameters.fixedLeafArea === 0)
      notify({ ...notice("nutrient-not-tracked", { nutrient }), level: "caution" });
  if (isTracked[K] && parameters.fixedLeafArea === 0 && parameters.woodLimit === "published") {
    const regrows = parameters.fineRootReading === "printed" ? [] : [{ fineRootReading: "printed" }];
    const remedies = parameters.start === "mature" ? [{ woodLimit: "without-potassium" }] : regrows;
    notify(notice(`model-limit.${parameters.start}`, {}, ...remedies));
  }
  const growth = new Growth(
    parameters,
    stand,
    litter,
    Uint8Array.from(isTracked, (tracked, i) => Number(tracked || i === N)),
  );
  const reportFlows = bindFlowReport(context, growth, litter);
  const supply = new Float64Array(NUTRIENTS);
  const wanted = new Float64Array(NUTRIENTS);
  const ratios = new Float64Array(NUTRIENTS);

  /** Without all three supplies there are no ratios. Uptake then has a ceiling: N as water allows, and P and K at their richest. */
  function wantAmply(): void {
    const nitrogen = Math.min(
      parameters.ampleNitrogenUptake / stepsPerYear,
      UPTAKE_PER_LEAF_NITROGEN * parameters.leafMin[N] * growth.maxLeafGrowth,
    );
    wanted[N] = nitrogen;
    wanted[P] = nitrogen / parameters.minUptakeRatio[N];
    wanted[K] = nitrogen * parameters.maxUptakeRatio[K];
  }

  /** Eq. III.65-69. Each rooted cell is asked for the same share of what it offers, less where it has been dry. */
  function claimNutrients(days: number): void {
    if (linked.soilStepsPerYear && ports.soilStepsPerYear[0] !== stepsPerYear)
      notify(notice("steps-differ", {}, { "soil-nutrients.stepsPerYear": stepsPerYear }));
    if (stepsPerYear < MONTHS && days > (MONTHS / stepsPerYear) * LONGEST_MONTH) notify(notice("long-first-step"));
    const demanded = fieldTotal(ports.demanded, space);
    const transpired = fieldTotal(ports.transpired, space);
    growth.maxLeafGrowth = (KG_PER_HA_IN_MM * transpired) / parameters.transpirationRatio;
    growth.waterStress = demanded > 0 ? clamp(1 - transpired / demanded) : 0;
    for (let i = 0; i < NUTRIENTS; i++) {
      for (let cell = 0; cell < claims[i].length; cell++)
        claims[i][cell] = rootShares[cell % space.layers] > 0 ? available[i][cell] : 0;
      supply[i] = fieldTotal(claims[i], space);
    }
    if (!tracksAll) wantAmply();
    else if (balanceUptake(wanted, supply, ratios, parameters) === P) ports.phosphorusLimited[0] = 1 / stepsPerYear;

    for (let cell = 0; cell < claims[N].length; cell++) {
      const layer = cell % space.layers;
      const slowsAt =
        parameters.nutrientDroughtRatio * reductionPoint(demanded / days, wiltingPoint[layer], fieldCapacity[layer]);
      const wetness = ramp(ports.meanMoisture[cell], wiltingPoint[layer], slowsAt);
      for (let i = 0; i < NUTRIENTS; i++)
        claims[i][cell] *= supply[i] > 0 ? wetness * Math.min(1, wanted[i] / supply[i]) : 0;
    }
  }

  function grow(): void {
    const { uptake, surplus } = growth;
    for (let i = 0; i < NUTRIENTS; i++)
      uptake[i] = isTracked[i] ? fieldTotal(grants[i], space) : i === N ? wanted[N] : 0;
    growth.step();
    reportFlows();
    for (let i = 0; i < NUTRIENTS; i++) {
      const supplement = isTracked[i] ? 0 : Math.max(0, uptake[i] - surplus[i]);
      const spare = isTracked[i] ? surplus[i] : Math.max(0, surplus[i] - uptake[i]);
      supplements[i].fill(supplement);
      if (isTakenBack[i]) returns[i].fill(spare);
      else litter.nutrients[i][FINE_ROOT] += spare;
    }
    ports.production.fill(growth.production);
    ports.respiration.fill(growth.leafWeightLoss);
    if (growth.woodLimitedBy === K) ports.potassiumLimited[0] = 1 / stepsPerYear;
    if (growth.production > 0) state.record[0] = HAS_GROWN;
    else if (state.record[0] !== HAS_GROWN) state.record[0] = growth.maxLeafGrowth > 0 ? LACKS_NUTRIENTS : LACKS_WATER;
  }

  /** Call every day. */
  function giveVerdict(): void {
    if (clock.day !== period.last || state.record[0] >= 0 || period.last - period.first < clock.daysInYear - 1) return;
    notify(notice("tree-never-grows.forest", { topic: "plants-fail", lacksWater: state.record[0] === LACKS_WATER }));
  }

  return { claimNutrients, grow, giveVerdict };
}
