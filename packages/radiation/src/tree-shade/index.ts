import { each, optional } from "@parkland/coupler";
import { Table } from "@parkland/numerics";
import {
  crownCover,
  defineComponent,
  lightTransmission,
  shortwaveTransmission,
  solitaryCover,
  temperatureFactor,
  treeLeafDepth,
  treeLightShare,
  treeWoodDepth,
  vapourPressureFactor,
  water,
  windFactor,
} from "@parkland/quantities";
import { bindPar, parStep } from "../par.ts";
import { bindRainPath, rainPathStep } from "../rain-path.ts";
import { say } from "../words/en.ts";
import { closedCanopyParLoss, closedCanopyShortwaveLoss, relativeAbsorption } from "./absorption.ts";
import { bindMixedStands } from "./mixed-stands.ts";
import { parameters } from "./parameters.ts";
import { shadeShares, toShadeDepths } from "./shade-pattern.ts";

export const treeShade = defineComponent({
  id: "tree-shade",
  slot: "radiation",
  description: "Light absorbed by scattered crowns, the shade around them, and the microclimate in it",
  source: "Conijn (1995), 3.2 and 3.3.1.2",
  limits: [
    "Several stands are merged into one canopy with the cover of the widest, unless each has a crown patch of its own.",
  ],
  parameters,
  state: {},
  conserves: [water],
  steps: {
    shade: {
      reads: {
        leafDepths: each(treeLeafDepth),
        woodDepths: optional(each(treeWoodDepth)),
        covers: optional(each(crownCover)),
        solitaryCovers: optional(each(solitaryCover)),
      },
      writes: {
        lightShares: each(treeLightShare),
        lightTransmission,
        shortwaveTransmission,
        temperatureFactor,
        vapourPressureFactor,
        windFactor,
      },
    },
    par: parStep,
    passRain: rainPathStep,
  },
  create({ ports, parameters, space, refuse, fail }) {
    const { leafDepths, woodDepths, covers, solitaryCovers, lightShares } = ports;
    const {
      solitaryGain,
      shadePattern,
      shortwaveExtinctionRatio,
      parReflection,
      crownAlbedo,
      maxCooling,
      maxHumidifying,
      maxShelter,
    } = parameters;
    const rises = shadePattern.every(([, share], i) => i === 0 || share >= shadePattern[i - 1][1]);
    if (!rises || shadePattern[0][1] !== 0 || shadePattern.at(-1)?.[1] !== 1)
      refuse("shadePattern", say("shade-must-rise"));
    const cumulativeShade = new Table(shadePattern);
    const shadeDepth = new Float64Array(space.patches);

    function darken(patch: number, parLoss: number, shortwaveLoss: number, intensity: number): void {
      ports.lightTransmission[patch] = 1 - parLoss;
      ports.shortwaveTransmission[patch] = 1 - shortwaveLoss;
      ports.temperatureFactor[patch] = 1 - maxCooling * intensity;
      ports.vapourPressureFactor[patch] = 1 + maxHumidifying * intensity;
      ports.windFactor[patch] = 1 - maxShelter * intensity;
    }

    function shade(): void {
      let fieldDepth = 0;
      let cover = 0;
      let solitary = 0;
      for (let tree = 0; tree < leafDepths.length; tree++) {
        fieldDepth += leafDepths[tree][0] + woodDepths[tree][0];
        if (covers[tree][0] <= cover) continue;
        cover = covers[tree][0];
        solitary = solitaryCovers[tree][0];
      }
      if (cover < 1 && solitaryGain * solitary >= 1) fail(say("lone-trees-too-dark"));
      const depth = fieldDepth > 0 ? fieldDepth / cover : 0;
      const absorption = depth > 0 ? relativeAbsorption(cover, solitary, solitaryGain) : 0;
      const intercepted = 1 - Math.exp(-depth);
      const interceptedShortwave = 1 - Math.exp(-shortwaveExtinctionRatio * depth);
      for (let tree = 0; tree < leafDepths.length; tree++) {
        // Eq. 3.4: leaves and wood share the light by their optical depths.
        lightShares[tree][0] = depth > 0 ? (absorption * intercepted * leafDepths[tree][0]) / fieldDepth : 0;
      }

      if (depth > 0) shadeShares(shadeDepth, space.areas, cover, cumulativeShade);
      toShadeDepths(shadeDepth, space.areas, absorption);
      const parLoss = closedCanopyParLoss(intercepted, parReflection);
      const shortwaveLoss = closedCanopyShortwaveLoss(interceptedShortwave, crownAlbedo);
      for (let patch = 0; patch < space.patches; patch++) {
        const share = shadeDepth[patch];
        darken(patch, share * parLoss, share * shortwaveLoss, share * interceptedShortwave);
      }
    }

    const areMixed = leafDepths.length > 1 && space.patchOwners?.length === leafDepths.length;
    return {
      shade: areMixed ? bindMixedStands(ports, parameters, cumulativeShade, space, darken) : shade,
      par: bindPar(ports, parameters),
      passRain: bindRainPath(ports, space),
    };
  },
});
