import { each, optional } from "@parkland/coupler";
import {
  crownBase,
  defineComponent,
  lightTransmission,
  shortwaveTransmission,
  temperatureFactor,
  treeHeight,
  treeLeafDepth,
  treeLightShare,
  treeWoodDepth,
  vapourPressureFactor,
  water,
  windFactor,
} from "@parkland/quantities";
import { bindPar, parParameters, parStep } from "../par.ts";
import { bindRainPath, rainPathStep } from "../rain-path.ts";
import { Crowns } from "./absorption.ts";

export const layeredCrowns = defineComponent({
  id: "layered-crowns",
  slot: "radiation",
  description: "Overlapping crowns of any number of stands, in which the taller shades the shorter",
  source: "Brolsma et al. (2010), Eq. 3.36 to 3.38",
  limits: ["Separate crowns are smeared out: every patch gets the same light, and the air of the open field."],
  parameters: parParameters,
  state: {},
  conserves: [water],
  steps: {
    dim: {
      reads: {
        leafDepths: each(treeLeafDepth),
        woodDepths: optional(each(treeWoodDepth)),
        tops: optional(each(treeHeight)),
        bases: optional(each(crownBase)),
      },
      writes: { lightShares: each(treeLightShare), lightTransmission, shortwaveTransmission },
      onDemand: true,
    },
    microclimate: { writes: { temperatureFactor, vapourPressureFactor, windFactor }, onDemand: true },
    par: parStep,
    passRain: rainPathStep,
  },
  create({ ports, parameters, space }) {
    const { leafDepths, woodDepths, tops, bases, lightShares, lightTransmission, shortwaveTransmission } = ports;
    const stands = leafDepths.length;
    const crowns = new Crowns(stands);
    return {
      dim() {
        for (let i = 0; i < stands; i++) crowns.place(i, tops[i][0], bases[i][0], leafDepths[i][0] + woodDepths[i][0]);
        const transmitted = crowns.absorb();
        for (let i = 0; i < stands; i++) {
          const leaves = leafDepths[i][0];
          lightShares[i][0] = leaves > 0 ? (crowns.absorbed[i] * leaves) / (leaves + woodDepths[i][0]) : 0;
        }
        for (let patch = 0; patch < space.patches; patch++) {
          lightTransmission[patch] = transmitted;
          shortwaveTransmission[patch] = transmitted;
        }
      },
      microclimate() {
        for (let patch = 0; patch < space.patches; patch++) {
          ports.temperatureFactor[patch] = 1;
          ports.vapourPressureFactor[patch] = 1;
          ports.windFactor[patch] = 1;
        }
      },
      par: bindPar(ports, parameters),
      passRain: bindRainPath(ports, space),
    };
  },
});
