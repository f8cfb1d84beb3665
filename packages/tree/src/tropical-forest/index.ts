import { defineComponent } from "@parkland/quantities";
import { notice } from "../words/en.ts";
import { checkParameters } from "./checks.ts";
import { state, steps } from "./declaration.ts";
import { bindFelling } from "./felling.ts";
import { NUTRIENTS, ORGANS, WOOD } from "./nutrients.ts";
import { bindNutrition } from "./nutrition.ts";
import { parameters } from "./parameters.ts";
import { bindStockReport } from "./reports.ts";
import { clear, leafAreaIndex, organsOf } from "./stand.ts";
import { bindInterception, bindWaterClaim, rootShares } from "./water.ts";

/** Estimated: crowns fill the upper half of the stand. */
const CROWN_BASE_SHARE = 0.5;

/** Estimated: a leaf area index below this, on more kg/ha of wood than this, is no living forest. */
const STARVED = { leafArea: 0.5, wood: 100_000 };

export const tropicalForest = defineComponent({
  id: "tropical-forest",
  slot: "tree",
  description: "A closed forest whose leaves, wood and roots grow as their N, P and K allow",
  source: "Noij et al. (1993), Part III, 3.1.4, 3.1.6 and 3.4",
  limits: [
    "The published equations do not hold the published 450 t/ha of wood, because K limits the wood. woodLimit=without-potassium departs from them, and keeps a tall forest.",
    "Regrowth hangs on how one intercept is read. Seedlings stall with fineRootReading=refitted, and regrow with fineRootReading=printed.",
    "Light and temperature never limit growth, and seedlings take up as much as a mature stand.",
    "Results depend on stepsPerYear. The forest claims nutrients only at the end of a step, so plants that claim daily come first.",
    "The report has no felling or fire. Here felling takes the same share of every organ, and fire spares living trees.",
  ],
  parameters,
  state,
  steps,
  create(context) {
    checkParameters(context);
    const { ports, state, parameters, space } = context;
    const seedlings = organsOf([
      parameters.seedlingLeaves,
      parameters.seedlingWood,
      parameters.seedlingFineRoots,
      parameters.seedlingCoarseRoots,
    ]);
    const mature = organsOf([
      parameters.matureLeaves,
      parameters.matureWood,
      parameters.matureFineRoots,
      parameters.matureCoarseRoots,
    ]);
    const initial = parameters.start === "mature" ? mature : seedlings;
    const stand = { mass: state.mass, nutrients: [state.nitrogen, state.phosphorus, state.potassium] };
    stand.mass.set(initial.mass);
    for (const [i, amounts] of initial.nutrients.entries()) stand.nutrients[i].set(amounts);

    const shares = rootShares(parameters.uptakeProfile, space);
    // Filled by growth and felling, and handed to the soil before the day ends.
    const litter = organsOf();
    const litterNutrients = [ports.litterNitrogen, ports.litterPhosphorus, ports.litterPotassium];
    const { claimNutrients, grow, giveVerdict } = bindNutrition(context, stand, litter, shares);
    const fell = bindFelling(context, stand, litter, seedlings);
    const reportStocks = bindStockReport(context, stand);
    const leafArea = () => parameters.fixedLeafArea || leafAreaIndex(stand);
    // The stand changes on few days, so its ports are written only after those.
    let shapeIsStale = true;
    let reportIsStale = true;
    let hasLitter = false;

    function handOverLitter(): void {
      for (let patch = 0; patch < space.patches; patch++) {
        ports.litterDryMatter.set(litter.mass, patch * ORGANS);
        for (let i = 0; i < NUTRIENTS; i++) litterNutrients[i].set(litter.nutrients[i], patch * ORGANS);
      }
      clear(litter);
    }

    return {
      publish() {
        if (!shapeIsStale) return;
        shapeIsStale = false;
        ports.leafDepth[0] = parameters.extinction * leafArea();
        // Estimated: stands of one shape, so that height goes with the cube root of the wood.
        ports.height[0] = parameters.matureHeight * Math.cbrt(stand.mass[WOOD] / mature.mass[WOOD]);
        ports.crownBase[0] = CROWN_BASE_SHARE * ports.height[0];
      },
      intercept: bindInterception(context),
      claimWater: bindWaterClaim(context, shares),
      claimNutrients,
      grow() {
        grow();
        shapeIsStale = true;
        if (leafArea() < STARVED.leafArea && stand.mass[WOOD] > STARVED.wood)
          context.notify(notice("canopy-collapsed", { topic: "plants-fail" }));
      },
      shed() {
        if (fell()) shapeIsStale = true;
        if (shapeIsStale || hasLitter) handOverLitter();
        if (shapeIsStale || reportIsStale) {
          reportStocks();
          ports.leafArea[0] = leafArea();
        }
        hasLitter = shapeIsStale;
        reportIsStale = false;
        giveVerdict();
      },
    };
  },
});
