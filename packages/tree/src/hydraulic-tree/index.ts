import { retentionByLayer } from "@parkland/processes";
import { defineComponent } from "@parkland/quantities";
import { notice } from "../words/en.ts";
import { state, steps, type TreeContext } from "./declaration.ts";
import { bindGrowth } from "./growth.ts";
import { checkTraits, parameters } from "./parameters/index.ts";
import { RootSystem } from "./roots.ts";
import { Stand } from "./stand.ts";
import { bindWaterUse } from "./water-use.ts";

export { type TowerFluxes, type TowerStand, type TowerWeather, towerFluxes } from "./tower.ts";

function create(context: TreeContext) {
  const { ports, parameters: traits, space, linked } = context;
  checkTraits(traits, context.refuse);
  if (!linked.nitrogenUptake) context.notify(notice("nutrient-not-tracked", { nutrient: "nitrogen" }));
  if (traits.carbonDioxide !== parameters.carbonDioxide.value) context.notify(notice("stomata-ignore-co2"));
  const stand = new Stand(traits, context.state.mass, context.state.nitrogen, linked.nitrogenUptake);
  const roots = new RootSystem(traits, retentionByLayer(context.environment.site, space), space);
  const { catchRain, claimWater, assimilation } = bindWaterUse(context, traits, stand, roots);
  stand.plant(traits.initialBiomass, true);

  function publish(): void {
    stand.measure();
    ports.leafDepth[0] = traits.extinction * stand.leafArea;
    ports.height[0] = stand.shape.height;
    ports.crownBase[0] = (1 - traits.crownShare) * stand.shape.height;
    ports.density[0] = stand.shape.density;
  }

  /** The stand refills its reserve from the rooted soil, in proportion to the nitrogen there. */
  function claimNitrogen(): void {
    const { availableNitrogen, nitrogenClaim } = ports;
    const wanted = stand.nitrogenShortage / traits.nitrogenRefillDays;
    for (let cell = 0; cell < nitrogenClaim.length; cell++)
      nitrogenClaim[cell] = roots.rooted[cell % space.layers] * Math.max(0, availableNitrogen[cell]);
    const reachable = roots.fieldTotal(nitrogenClaim);
    if (reachable <= wanted) return;
    for (let cell = 0; cell < nitrogenClaim.length; cell++) nitrogenClaim[cell] *= wanted / reachable;
  }

  return {
    publish,
    catchRain,
    awaitHumidity() {},
    claimWater,
    claimNitrogen,
    grow: bindGrowth(context, traits, stand, roots, assimilation),
  };
}

export const hydraulicTree = defineComponent({
  id: "hydraulic-tree",
  slot: "tree",
  description: "A stand of one broadleaved species, limited by the flow of water from soil to leaf and by oxygen",
  source: "Brolsma et al. (2010), 3.2.3 and 3.2.5",
  limits: [
    "The paper's appendix of parameters is lost. Most values come from related models, and eleven were chosen against its Table 3.4.",
    "Without woodTurnover a stand adds wood until it can barely feed it, and then starves as a whole in a bad year.",
    "Leaves follow temperature alone: in the tropics the stand is evergreen, and may starve in a dry season.",
    "Nitrogen, felling and pruning are additions to the paper. Phosphorus, potassium and fire have no effect.",
    "A kilogram of assimilated carbon makes a kilogram of biomass, which the carbon balance counts as half carbon.",
  ],
  parameters,
  state,
  steps,
  create,
});
