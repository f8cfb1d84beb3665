import { each, optional, type Space, type StepPorts, type Values } from "@parkland/coupler";
import { byPatch } from "@parkland/processes";
import { nitrogenClaim, nitrogenMassFlow, nitrogenUptake, rootLength } from "@parkland/quantities";

/** A pass that leaves as much to grant as it found has only shared out rounding, which could go on for ever. */
const MOST_IDLE_PASSES = 6;

/** The ports with which a soil grants nitrogen. Spread them into one of its daily steps. */
export const nitrogenGrantStep = {
  reads: {
    nitrogenClaims: optional(each(nitrogenClaim)),
    massFlows: optional(each(nitrogenMassFlow)),
    rootLengths: optional(each(rootLength)),
  },
  writes: { nitrogenUptakes: each(nitrogenUptake) },
};

type GrantPorts = StepPorts<typeof nitrogenGrantStep> & {
  /** The number of plants in the field, if these ports are those of only some. */
  readonly plants?: number;
};

/** For each patch, the ports of the plants that reach it. */
export function grantsByPatch(ports: GrantPorts, names: readonly string[], space: Space): GrantPorts[] {
  const claims = byPatch(names, ports.nitrogenClaims, space);
  const uptakes = byPatch(names, ports.nitrogenUptakes, space);
  const massFlows = byPatch(names, ports.massFlows, space);
  const rootLengths = byPatch(names, ports.rootLengths, space);
  return Array.from(claims, (nitrogenClaims, patch) => ({
    nitrogenClaims,
    nitrogenUptakes: uptakes[patch],
    massFlows: massFlows[patch],
    rootLengths: rootLengths[patch],
    plants: names.length,
  }));
}

/** P and K follow the rule for nitrogen, without mass flow or root length: a shortage is shared by the claims. */
export function byClaims(claims: readonly Values[], uptakes: readonly Float64Array[]): GrantPorts {
  const zeros = new Float64Array(claims[0]?.length ?? 0);
  const none = claims.map(() => zeros);
  return { nitrogenClaims: claims, nitrogenUptakes: uptakes, massFlows: none, rootLengths: none };
}

/** Grants the plants' claims on the nitrogen in one cell, and returns the total granted (Conijn 1995, 3.8.3). */
export function grantNitrogen(ports: GrantPorts, cell: number, available: number): number {
  const { nitrogenClaims: claims, nitrogenUptakes: uptakes } = ports;
  let claimed = 0;
  let greatest = 0;
  for (let plant = 0; plant < claims.length; plant++) {
    const claim = claims[plant][cell];
    uptakes[plant][cell] = claim;
    claimed += claim;
    if (claim > greatest) greatest = claim;
  }
  if (claimed === 0 || claimed <= available) return claimed;
  const granted = Math.max(0, available);
  if (greatest < claimed) return shareShortage(ports, cell, granted);
  // A plant that claims alone has nobody to share with.
  for (let plant = 0; plant < claims.length; plant++) uptakes[plant][cell] *= granted / claimed;
  return granted;
}

/** Grants the claims on a range of cells, and takes what is granted out of their stock. */
export function grantFrom(ports: GrantPorts, stock: Float64Array, first: number, end: number): void {
  for (let cell = first; cell < end; cell++) stock[cell] -= grantNitrogen(ports, cell, stock[cell]);
}

/**
 * Mass flow is served first. The rest goes by root length, but no plant gets more than it asked for.
 * Where a claimant gives no root length, it goes by the claims.
 */
function shareShortage(ports: GrantPorts, cell: number, available: number): number {
  const { nitrogenClaims: claims, nitrogenUptakes: uptakes, massFlows, rootLengths } = ports;
  const plants = claims.length;
  let massFlow = 0;
  let byRootLength = true;
  for (let plant = 0; plant < plants; plant++) {
    massFlow += massFlows[plant][cell];
    if (claims[plant][cell] > 0 && rootLengths[plant][cell] === 0) byRootLength = false;
  }
  const massFlowMet = massFlow > available ? available / massFlow : 1;
  for (let plant = 0; plant < plants; plant++) uptakes[plant][cell] = massFlowMet * massFlows[plant][cell];

  const strengths = byRootLength ? rootLengths : claims;
  let granted = massFlowMet * massFlow;
  const passes = ports.plants ?? plants;
  for (let pass = 0, idle = 0; pass < passes && idle < MOST_IDLE_PASSES && granted < available; pass++) {
    let strength = 0;
    for (let plant = 0; plant < plants; plant++)
      if (uptakes[plant][cell] < claims[plant][cell]) strength += strengths[plant][cell];
    const left = available - granted;
    for (let plant = 0; plant < plants; plant++) {
      const before = uptakes[plant][cell];
      if (before >= claims[plant][cell]) continue;
      uptakes[plant][cell] = Math.min(claims[plant][cell], before + (left * strengths[plant][cell]) / strength);
      granted += uptakes[plant][cell] - before;
    }
    if (available - granted === left) idle++;
  }
  return Math.min(granted, available);
}
