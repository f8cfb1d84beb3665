import { clamp } from "@parkland/numerics";
import type { LayerProperties } from "@parkland/processes";
import type { FourPoolContext } from "./declaration.ts";

/** The water contents of each layer below which decomposition stops, and slows. */
export interface Thresholds {
  readonly stops: Float64Array;
  readonly slows: Float64Array;
}

/** Where the printed thresholds lie in the two horizons that they were printed for: 0 is wilting point, 1 field capacity. */
const STOPS_WITHIN = [0, 0.163];
const SLOWS_WITHIN = [0.421, 1];
const ROUNDING = 1e-9;

/** Thresholds that follow the soil are held to the same part of each layer's available water. */
export function thresholds(
  { parameters, notify }: FourPoolContext,
  { wiltingPoint, fieldCapacity }: LayerProperties,
): Thresholds {
  const { decompositionStops, decompositionSlows } = parameters;
  const areOwn = parameters.thresholds === "as-given";
  if (areOwn && (decompositionSlows < wiltingPoint[0] || decompositionStops > fieldCapacity[0])) {
    notify(
      "caution",
      "decomposition-thresholds",
      `decompositionStops (${decompositionStops}) and decompositionSlows (${decompositionSlows}) lie outside the topsoil's ` +
        `available water (${wiltingPoint[0].toFixed(3)} to ${fieldCapacity[0].toFixed(3)}). Set thresholds=follow-soil to move them into it`,
    );
  }
  const byLayer = (content: number, [lowest, highest]: number[]) =>
    wiltingPoint.map((dry, layer) => {
      const available = fieldCapacity[layer] - dry;
      const held = clamp(content, dry + lowest * available, dry + highest * available);
      return areOwn || Math.abs(held - content) < ROUNDING ? content : held;
    });
  const [stops, slows] = [byLayer(decompositionStops, STOPS_WITHIN), byLayer(decompositionSlows, SLOWS_WITHIN)];
  if (stops.some((held) => held !== decompositionStops) || slows.some((held) => held !== decompositionSlows))
    notify(
      "note",
      "thresholds-follow-soil",
      "the water contents at which decomposition stops and slows were moved to this soil's range. Set thresholds=as-given to keep them",
    );
  return { stops, slows };
}
