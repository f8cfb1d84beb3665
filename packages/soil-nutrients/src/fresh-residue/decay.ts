import { ramp, Table } from "@parkland/numerics";
import { CARBON_IN_DRY_MATTER, soilByLayer } from "@parkland/quantities";
import type { ResidueContext } from "./declaration.ts";

/**
 * Returns a day's first-order decay of one patch's residues, whose nitrogen all becomes mineral or is lost to the air
 * (van Keulen et al. 1986, lines 161-175 and 192-202; WNDYNAM, 3.1.3).
 */
export function bindDecay({ ports, state, parameters, space, environment, linked }: ResidueContext) {
  const { litter, litterNitrogen, wood, woodNitrogen, deadRoots, rootNitrogen, mineral } = state;
  const { litterDecay, rootDecay, woodDecay, litterNitrogenLoss, litterWettingDepth, rootWettingDepth } = parameters;
  const { soilMoisture, wettingDepth } = ports;
  const { layers, thickness } = space;
  const { wiltingPoint, fieldCapacity } = soilByLayer(environment.site, space);
  const moistureFactor = new Table(parameters.moistureFactor);
  const driestFactor = moistureFactor.at(0);
  const byDepth = parameters.decayFollows === "wetting-depth";
  const hasFront = linked.wettingDepth;

  /** Where the soil has no front, the depth of wetting is that of all layers at or above wilting point. */
  function depthOfWetting(patch: number): number {
    if (hasFront) return wettingDepth[patch];
    let depth = 0;
    for (let layer = 0; layer < layers; layer++)
      if (soilMoisture[patch * layers + layer] >= wiltingPoint[layer]) depth += thickness[layer];
    return depth;
  }

  return (patch: number): void => {
    const top = patch * layers;
    const wetted = byDepth ? depthOfWetting(patch) : 0;
    const rootFactor = ramp(wetted, 0, rootWettingDepth);
    let surfaceFactor = ramp(wetted, 0, litterWettingDepth);
    let wet = 0;
    let active = 0;
    let decayed = 0;
    let released = 0;
    for (let layer = 0, cell = top; layer < layers; layer++, cell++) {
      const available = soilMoisture[cell] - wiltingPoint[layer];
      let factor = driestFactor;
      if (available > 0) {
        factor = moistureFactor.at(available / (fieldCapacity[layer] - wiltingPoint[layer]));
        wet++;
        active += factor;
      }
      if (layer === 0 && !byDepth) surfaceFactor = factor;
      const share = rootDecay * (byDepth ? rootFactor : factor);
      if (share === 0) continue;
      const nitrogen = share * rootNitrogen[cell];
      decayed += share * deadRoots[cell];
      released += nitrogen;
      deadRoots[cell] -= share * deadRoots[cell];
      rootNitrogen[cell] -= nitrogen;
      mineral[cell] += nitrogen;
    }

    const litterShare = litterDecay * surfaceFactor;
    const woodShare = woodDecay * surfaceFactor;
    const fromLitter = litterShare * litterNitrogen[patch];
    const fromSurface = (1 - litterNitrogenLoss) * fromLitter + woodShare * woodNitrogen[patch];
    decayed += litterShare * litter[patch] + woodShare * wood[patch];
    litter[patch] -= litterShare * litter[patch];
    litterNitrogen[patch] -= fromLitter;
    wood[patch] -= woodShare * wood[patch];
    woodNitrogen[patch] -= woodShare * woodNitrogen[patch];
    mineral[top] += fromSurface;
    ports.loss[patch] += litterNitrogenLoss * fromLitter;
    ports.mineralisation[patch] = released + fromSurface;
    ports.respiration[patch] = CARBON_IN_DRY_MATTER * decayed;
    ports.wetLayers[patch] = wet;
    ports.activeLayers[patch] = active;
  };
}
