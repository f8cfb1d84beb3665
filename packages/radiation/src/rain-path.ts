import { each, optional, type Space, type StepPorts } from "@parkland/coupler";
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
export function bindRainPath(ports: StepPorts<typeof rainPathStep>, { patches }: Space): () => void {
  const { rain, crownClaims, stemFlowClaims, grassClaim, crownInterception, grassInterception, stemFlow, throughfall } =
    ports;
  let wasDry = false;
  return () => {
    if (rain[0] === 0 && wasDry) return;
    wasDry = rain[0] === 0;
    for (let patch = 0; patch < patches; patch++) {
      let held = 0;
      let ledDown = 0;
      for (let tree = 0; tree < crownClaims.length; tree++) {
        held += crownClaims[tree][patch];
        ledDown += stemFlowClaims[tree][patch];
      }
      const granted = held + ledDown > rain[0] ? rain[0] / (held + ledDown) : 1;
      for (let tree = 0; tree < crownClaims.length; tree++)
        crownInterception[tree][patch] = granted * crownClaims[tree][patch];
      const dripping = Math.max(0, rain[0] - granted * (held + ledDown));
      stemFlow[patch] = granted * ledDown;
      grassInterception[patch] = Math.min(dripping, grassClaim[patch]);
      throughfall[patch] = dripping - grassInterception[patch];
    }
  };
}
