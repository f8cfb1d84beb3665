import { each, optional, type Space, type StepPorts } from "@parkland/coupler";
import { byPatch } from "@parkland/processes";
import {
  crownInterception,
  crownInterceptionClaim,
  grassInterception,
  grassInterceptionClaim,
  rain,
  stemFlow,
  stemFlowClaim,
  throughfall,
} from "@parkland/quantities";

/** The step that every radiation component has for rain. A component that uses it `conserves` water. */
export const rainPathStep = {
  reads: {
    rain,
    crownClaims: optional(each(crownInterceptionClaim)),
    stemFlowClaims: optional(each(stemFlowClaim)),
    grassClaim: optional(grassInterceptionClaim),
  },
  writes: { crownInterception: each(crownInterception), grassInterception, stemFlow, throughfall },
};

/** Crowns take what they claim, in proportion if there is too little; the grass takes its share of what drips through. */
export function bindRainPath(ports: StepPorts<typeof rainPathStep>, space: Space): () => void {
  const { rain, grassClaim, grassInterception, stemFlow, throughfall } = ports;
  const { patches } = space;
  // Where several stands own a patch each, they are all the trees, in the order of their ports.
  const trees = space.patchOwners?.length === ports.crownClaims.length ? space.patchOwners : [];
  const claimsOn = byPatch(trees, ports.crownClaims, space);
  const stemFlowClaimsOn = byPatch(trees, ports.stemFlowClaims, space);
  const grantsOn = byPatch(trees, ports.crownInterception, space);
  let wasDry = false;
  return () => {
    if (rain[0] === 0 && wasDry) return;
    wasDry = rain[0] === 0;
    for (let patch = 0; patch < patches; patch++) {
      const crownClaims = claimsOn[patch];
      const stemFlowClaims = stemFlowClaimsOn[patch];
      let held = 0;
      let ledDown = 0;
      for (let tree = 0; tree < crownClaims.length; tree++) {
        held += crownClaims[tree][patch];
        ledDown += stemFlowClaims[tree][patch];
      }
      const granted = held + ledDown > rain[0] ? rain[0] / (held + ledDown) : 1;
      for (let tree = 0; tree < crownClaims.length; tree++)
        grantsOn[patch][tree][patch] = granted * crownClaims[tree][patch];
      const dripping = Math.max(0, rain[0] - granted * (held + ledDown));
      stemFlow[patch] = granted * ledDown;
      grassInterception[patch] = Math.min(dripping, grassClaim[patch]);
      throughfall[patch] = dripping - grassInterception[patch];
    }
  };
}
