import { optional, type Space, type StepPorts } from "@parkland/coupler";
import {
  grassDemand,
  grassLeafDepth,
  groundDemand,
  openDemand,
  shortwaveTransmission,
  soilDemand,
} from "@parkland/quantities";

/** The ports of an evaporation component that finds one demand for the open field. Spread them into its step. */
export const partitionStep = {
  reads: { shortwaveTransmission: optional(shortwaveTransmission), grassLeafDepth: optional(grassLeafDepth) },
  writes: { openDemand, groundDemand, grassDemand, soilDemand },
};

/**
 * Returns a function that divides `openDemand` by the radiation that reaches each surface: first past the crowns,
 * then between grass and soil (van Keulen et al. 1986; Noij et al. 1993, Eq. III.10-11).
 */
export function bindPartition(ports: StepPorts<typeof partitionStep>, { patches }: Space): () => void {
  const { shortwaveTransmission, grassLeafDepth, openDemand, groundDemand, grassDemand, soilDemand } = ports;
  return () => {
    for (let patch = 0; patch < patches; patch++) {
      groundDemand[patch] = openDemand[0] * shortwaveTransmission[patch];
      soilDemand[patch] =
        grassLeafDepth[patch] > 0 ? groundDemand[patch] * Math.exp(-grassLeafDepth[patch]) : groundDemand[patch];
      grassDemand[patch] = groundDemand[patch] - soilDemand[patch];
    }
  };
}
