import { soilByLayer } from "@parkland/processes";
import { defineComponent } from "@parkland/quantities";
import { spreadOn } from "../amendments.ts";
import { byClaims } from "../grant.ts";
import { InorganicPhosphorus, shareLost } from "../inorganic-phosphorus.ts";
import { Topsoil } from "../topsoil.ts";
import { say } from "../words/en.ts";
import { type SoilContext, state, steps } from "./declaration.ts";
import { bindFire, bindLitter } from "./litter.ts";
import { DissolvedNutrient, type NutrientLinks } from "./nutrient.ts";
import { parameters } from "./parameters.ts";
import { NUTRIENT, NUTRIENTS } from "./pools.ts";
import { bindRelease } from "./release.ts";
import { bindDailyReport, bindPoolReport } from "./reports.ts";
import { lateFertiliser } from "./solution.ts";
import { setOrganicPools } from "./start.ts";

function nutrientLinks({ ports, state, parameters, space }: SoilContext): NutrientLinks[] {
  const neverAdsorbed = new Float64Array(space.patches);
  return [
    {
      index: NUTRIENT.nitrogen,
      dissolved: state.dissolvedNitrogen,
      adsorbed: neverAdsorbed,
      adsorption: 0,
      minConcentration: parameters.minNitrogenConcentration,
      available: ports.availableNitrogen,
      grant: {
        nitrogenClaims: ports.nitrogenClaims,
        nitrogenUptakes: ports.nitrogenUptakes,
        massFlows: ports.massFlows,
        rootLengths: ports.rootLengths,
      },
      returned: ports.returnedNitrogen,
      leaching: ports.nitrogenLeaching,
    },
    {
      index: NUTRIENT.phosphorus,
      dissolved: state.dissolvedPhosphorus,
      adsorbed: neverAdsorbed,
      adsorption: 0,
      minConcentration: parameters.minPhosphorusConcentration,
      available: ports.availablePhosphorus,
      grant: byClaims(ports.phosphorusClaims, ports.phosphorusUptakes),
      returned: ports.returnedPhosphorus,
      leaching: ports.phosphorusLeaching,
    },
    {
      index: NUTRIENT.potassium,
      dissolved: state.dissolvedPotassium,
      adsorbed: state.adsorbedPotassium,
      adsorption: parameters.potassiumAdsorption,
      minConcentration: 0,
      available: ports.availablePotassium,
      grant: byClaims(ports.potassiumClaims, ports.potassiumUptakes),
      returned: ports.returnedPotassium,
      leaching: ports.potassiumLeaching,
    },
  ];
}

export const ageingPools = defineComponent({
  id: "ageing-pools",
  slot: "soil-nutrients",
  spinUp: ({ startingPools }) => ({
    startingValues: [
      "initialLeafLitter",
      "initialWoodLitter",
      "initialFineRootDebris",
      "initialCoarseRootDebris",
      "initialSolution",
      "initialInorganicPhosphorus",
    ],
    hasOwnCarbon: startingPools === "as-given",
  }),
  description:
    "N, P and K in seven organic pools that decay more slowly as they age, with inorganic P, adsorbed K, erosion and leaching",
  source: "Noij et al. (1993), Part III, 3.2, 3.3 and 3.5",
  limits: [
    "All nutrients lie in the topsoil. What leaches from it is lost, even to deep roots.",
    "Decay ignores moisture and the seasons, and the initial pools are those of a rain forest.",
    "Leaching is settled at the end of each step, not shower by shower.",
    "The report has no fire, fertiliser or manure. How the soil answers them is an untested addition. Manure brings no K.",
  ],
  parameters,
  state,
  steps,
  create(context) {
    const { ports, state, parameters, linked, space, environment } = context;
    const { patches, areas } = space;
    const { drained, meanWater, fertilised, drainedBefore, daysIntoStep } = state;
    const { stepsPerYear } = parameters;
    if (parameters.initialSolution.length !== NUTRIENTS)
      context.refuse("initialSolution", say("must-be-amounts.solution"));
    const leavingLabile = [parameters.labileToSolution, parameters.labileToStable, parameters.soilErosion];
    const leavingStable = [parameters.stableToLabile, parameters.soilErosion];
    if (
      [leavingLabile, leavingStable].some(
        (rates) => rates.reduce((sum, rate) => sum + shareLost(rate, 1 / stepsPerYear), 0) > 1,
      )
    )
      context.refuse("stepsPerYear", say("too-few-steps"));
    const fates = setOrganicPools(context);
    const inorganic = new InorganicPhosphorus(
      context,
      state.inorganicPhosphorus,
      1 / stepsPerYear,
      parameters.soilErosion,
    );
    const topsoil = new Topsoil(parameters.activeDepth, space);
    meanWater.fill(topsoil.water(soilByLayer(environment.site, space).fieldCapacity, 0));
    const nutrients = nutrientLinks(context).map((links) => new DissolvedNutrient(links, topsoil, context));
    const releaseInputs = bindRelease(context, inorganic, fates);
    const addLitter = bindLitter(context);
    const burn = bindFire(context);
    const reportDaily = bindDailyReport(context);
    const reportPools = bindPoolReport(context);
    ports.soilStepsPerYear[0] = stepsPerYear;
    let isFirstDay = true;

    const isFertilised =
      linked.fertiliserNitrogen || linked.fertiliserPhosphorus || linked.fertiliserPotassium || ports.urines.length > 0;
    const claims = [...ports.nitrogenClaims, ...ports.phosphorusClaims, ...ports.potassiumClaims];
    let hasGrants = true;

    /** A forest claims on one day of a step, and on the others there is nothing to divide. */
    function isClaimed(): boolean {
      for (let i = 0; i < claims.length; i++)
        for (let cell = 0; cell < claims[i].length; cell++) if (claims[i][cell] !== 0) return true;
      return false;
    }

    function fertilise(patch: number): void {
      const nitrogen = ports.fertiliserNitrogen[0] + spreadOn(ports.urines, patch);
      state.dissolvedNitrogen[patch] += nitrogen;
      fertilised[patch] += nitrogen;
      drainedBefore[patch] += nitrogen * Math.max(0, drained[patch]);
      state.dissolvedPotassium[patch] += ports.fertiliserPotassium[0];
      inorganic.fertilise(patch, ports.fertiliserPhosphorus[0]);
    }

    return {
      release() {
        releaseInputs();
        for (let patch = 0; patch < patches; patch++) {
          if (areas[patch] > 0) for (let i = 0; i < NUTRIENTS; i++) nutrients[i].publish(patch);
        }
      },
      grant() {
        const hadGrants = hasGrants;
        hasGrants = isClaimed();
        if (!hasGrants && !hadGrants) return;
        for (let patch = 0; patch < patches; patch++) {
          if (areas[patch] > 0) for (let i = 0; i < NUTRIENTS; i++) nutrients[i].grant(patch);
        }
      },
      leach() {
        for (let patch = 0; patch < patches; patch++) {
          if (areas[patch] === 0) continue;
          const outflow = topsoil.outflow(ports.infiltrated, ports.percolated, patch);
          const flushes = outflow / topsoil.water(ports.meanMoisture, patch);
          const late = lateFertiliser(fertilised[patch], drainedBefore[patch], outflow);
          for (let i = 0; i < NUTRIENTS; i++) nutrients[i].leach(patch, flushes, i === NUTRIENT.nitrogen ? late : 0);
          drained[patch] = 0;
          fertilised[patch] = 0;
          drainedBefore[patch] = 0;
        }
        daysIntoStep[0] = 0;
      },
      takeIn() {
        // But for litter, the pools change only as a step opens or closes, and by management or the moving of land.
        const haveChanged =
          isFirstDay ||
          daysIntoStep[0] <= 1 ||
          patches > 1 ||
          ports.fireShare[0] > 0 ||
          ports.fertiliserPhosphorus[0] > 0;
        isFirstDay = false;
        for (let patch = 0; patch < patches; patch++) {
          if (areas[patch] === 0) continue;
          // Fire comes first, because plants have already burnt their share of today's litter.
          ports.burntLitterCarbon[patch] = 0;
          ports.burntLitterNitrogen[patch] = 0;
          if (ports.fireShare[0] > 0) burn(patch);
          const hasLitter = addLitter(patch);
          if (isFertilised) fertilise(patch);
          if (haveChanged || hasLitter) reportPools(patch);
          reportDaily(patch);
          if (daysIntoStep[0] === 0) continue;
          drained[patch] += topsoil.outflow(ports.infiltration, ports.percolation, patch);
          meanWater[patch] += (topsoil.water(ports.soilMoisture, patch) - meanWater[patch]) / daysIntoStep[0];
        }
      },
    };
  },
});
