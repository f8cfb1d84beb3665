import { clamp } from "@parkland/numerics";
import type { LayerProperties } from "@parkland/processes";
import { notice } from "../words/en.ts";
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
    const values = {
      stops: decompositionStops,
      slows: decompositionSlows,
      low: wiltingPoint[0],
      high: fieldCapacity[0],
    };
    notify(notice("decomposition-thresholds", values, { thresholds: "follow-soil" }));
  }
  const byLayer = (content: number, [lowest, highest]: number[]) =>
    wiltingPoint.map((dry, layer) => {
      const available = fieldCapacity[layer] - dry;
      const held = clamp(content, dry + lowest * available, dry + highest * available);
      return areOwn || Math.abs(held - content) < ROUNDING ? content : held;
    });
  const [stops, slows] = [byLayer(decompositionStops, STOPS_WITHIN), byLayer(decompositionSlows, SLOWS_WITHIN)];
  if (stops.some((held) => held !== decompositionStops) || slows.some((held) => held !== decompositionSlows))
    notify(notice("thresholds-follow-soil", {}, { thresholds: "as-given" }));
  return { stops, slows };
}
