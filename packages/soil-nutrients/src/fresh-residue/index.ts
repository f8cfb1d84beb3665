import { ClaimedDepth } from "@parkland/processes";
import { CARBON_IN_DRY_MATTER, defineComponent } from "@parkland/quantities";
import { grantNitrogen } from "../grant.ts";
import { say } from "../words/en.ts";
import { bindDecay } from "./decay.ts";
import { type ResidueContext, state, steps } from "./declaration.ts";
import { bindLeaching } from "./leaching.ts";
import { bindMoisture } from "./moisture.ts";
import { parameters } from "./parameters.ts";
import { bindResidues, rootShares } from "./residues.ts";

function create(context: ResidueContext) {
  const { ports, parameters, space, refuse } = context;
  const { litter, litterNitrogen, wood, deadRoots, rootNitrogen, mineral } = context.state;
  const { rootProfile, rainNitrogen, lossPerUptake } = parameters;
  const { patches, layers, areas } = space;
  if (
    rootProfile.some(([, above], i) => i > 0 && above < rootProfile[i - 1][1]) ||
    rootProfile[rootProfile.length - 1][1] === 0
  ) {
    refuse("rootProfile", say("roots-must-rise"));
  }
  const shares = rootShares(rootProfile, space);
  litter.fill(parameters.initialLitter);
  litterNitrogen.fill(parameters.initialLitter * parameters.initialLitterNitrogen);
  for (let cell = 0; cell < mineral.length; cell++) {
    deadRoots[cell] = shares[cell % layers] * parameters.initialDeadRoots;
    rootNitrogen[cell] = deadRoots[cell] * parameters.initialRootNitrogen;
    mineral[cell] = shares[cell % layers] * parameters.initialMineralNitrogen;
  }
  const moisture = bindMoisture(context);
  const decay = bindDecay(context, moisture);
  const byDepth = parameters.decayFollows === "wetting-depth";
  const leach = bindLeaching(context);
  const receive = bindResidues(context, shares);
  const leaches = parameters.leachingEfficiency > 0;
  const comesWithAllRain = parameters.rainNitrogenFrom === "rain";
  const { availableNitrogen, loss } = ports;
  const claimedDepth = new ClaimedDepth(ports.nitrogenClaims, space);
  const lostWithUptake = new Float64Array(patches);

  return {
    publish() {
      for (let cell = 0; cell < mineral.length; cell++) availableNitrogen[cell] = mineral[cell];
    },
    grant() {
      for (let patch = 0; patch < patches; patch++) {
        if (areas[patch] === 0) continue;
        let lost = 0;
        const top = patch * layers;
        const end = top + claimedDepth.layersToGrant(patch);
        for (let cell = top; cell < end; cell++) {
          const taken = grantNitrogen(ports, cell, mineral[cell]);
          if (taken === 0) continue;
          // NLOSS in WNDYNAM, 3.1.3.
          const alongside = Math.min(lossPerUptake * taken, mineral[cell] - taken);
          mineral[cell] = mineral[cell] - taken - alongside;
          lost += alongside;
        }
        lostWithUptake[patch] = lost;
      }
    },
    wetting() {
      for (let patch = 0; patch < patches; patch++) if (areas[patch] > 0) moisture.byWaterContent(patch);
    },
    turnOver() {
      for (let patch = 0; patch < patches; patch++) {
        if (areas[patch] === 0) continue;
        const top = patch * layers;
        loss[patch] = lostWithUptake[patch];
        if (leaches) leach(patch);
        if (byDepth) moisture.byWettingDepth(patch);
        decay(patch);
        receive(patch);
        ports.deposition[patch] = rainNitrogen * (comesWithAllRain ? ports.rain[0] : ports.infiltration[patch]);
        mineral[top] += ports.deposition[patch] + ports.fertiliser[0];
        let residues = litter[patch] + wood[patch];
        let dissolved = 0;
        for (let cell = top; cell < top + layers; cell++) {
          residues += deadRoots[cell];
          dissolved += mineral[cell];
        }
        ports.soilCarbon[patch] = CARBON_IN_DRY_MATTER * residues;
        ports.mineralNitrogen[patch] = dissolved;
      }
    },
  };
}

export const freshResidue = defineComponent({
  id: "fresh-residue",
  slot: "soil-nutrients",
  spinUp: () => ({
    startingValues: [
      "initialLitter",
      "initialDeadRoots",
      "initialLitterNitrogen",
      "initialRootNitrogen",
      "initialMineralNitrogen",
    ],
  }),
  description: "Mineral nitrogen from rain and from the decay of recent litter and dead roots",
  source: "van Keulen et al. (1986), lines 152-202; WNDYNAM (CABO, about 1991), 3.1.3",
  limits: [
    "There is no humus and no immobilisation: soilCarbon is litter, dead wood and dead roots only. Manure decays as fast as litter.",
    "Decay does not depend on temperature. The rates are Sahelian.",
  ],
  parameters,
  state,
  steps,
  create,
});
