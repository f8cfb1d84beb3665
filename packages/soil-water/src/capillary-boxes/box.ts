import { type Equation, findRoot, NOT_YET } from "@parkland/numerics";
import { flowScale, steepnessFor } from "./flow-curve.ts";

/** In m³/m³. Newton's last step is at most this, so what error is left is far smaller. */
const TOLERANCE = 1e-4;

interface BoxProperties {
  /** mm of soil. */
  readonly volume: number;
  readonly airDry: number;
  readonly fieldCapacity: number;
  readonly saturation: number;
  readonly maxRise: number;
  readonly maxPercolation: number;
}

/**
 * One day's water balance of a layer (Noij et al. 1993, Eq. III.21), with flow and evaporation taken at the
 * content on which the day ends. The report's midpoint rule (Eq. III.23) oscillates on a curve this steep.
 * Set the inputs, call `solve`, and read the results. All are in mm.
 */
export class Box implements Equation {
  /** Inputs: what the layer held and what it has been given; the potential evaporation; the most that can rise into it. */
  supply = NOT_YET;
  demand = NOT_YET;
  riseLimit = NOT_YET;
  /** Results. What is left may exceed saturation, and must then flow back. */
  outflow = NOT_YET;
  evaporation = NOT_YET;
  value = NOT_YET;
  slope = NOT_YET;
  private readonly volume: number;
  private readonly airDry: number;
  private readonly fieldCapacity: number;
  private readonly saturation: number;
  private readonly steepness: number;
  private readonly unhindered: { readonly maxPercolation: number; readonly scale: number };
  private maxPercolation: number;
  private scale: number;

  constructor({ volume, airDry, fieldCapacity, saturation, maxRise, maxPercolation }: BoxProperties) {
    this.volume = volume;
    this.airDry = airDry;
    this.fieldCapacity = fieldCapacity;
    this.saturation = saturation;
    this.maxPercolation = maxPercolation;
    this.steepness = steepnessFor(maxPercolation, maxRise, fieldCapacity, saturation);
    this.scale = flowScale(fieldCapacity, maxRise, this.steepness);
    this.unhindered = { maxPercolation, scale: this.scale };
  }

  /** Multiplies the whole flow curve by a factor, until the next call. */
  hinder(factor: number): void {
    this.maxPercolation = factor * this.unhindered.maxPercolation;
    this.scale = factor * this.unhindered.scale;
  }

  evaluate(content: number): void {
    const growth = this.scale * Math.exp(this.steepness * (content - this.fieldCapacity));
    const flow = growth - this.scale;
    const isLimited = flow < -this.riseLimit;
    const drying = content < this.fieldCapacity ? this.demand / (this.fieldCapacity - this.airDry) : 0;
    this.value =
      content * this.volume + (isLimited ? -this.riseLimit : flow) + this.evaporationAt(content) - this.supply;
    this.slope = this.volume + (isLimited ? 0 : this.steepness * growth) + drying;
  }

  solve(): void {
    const { supply, volume } = this;
    if (supply >= this.saturation * volume + this.maxPercolation + this.demand) {
      this.outflow = this.maxPercolation;
      this.evaporation = this.demand;
      return;
    }
    const content = findRoot(this, this.airDry, this.saturation, supply / volume, TOLERANCE);
    this.evaporation = Math.min(
      this.evaporationAt(content),
      Math.max(0, supply - this.airDry * volume + this.riseLimit),
    );
    const rest = Math.max(-this.riseLimit, supply - content * volume - this.evaporation);
    this.outflow = Math.min(rest, content < this.fieldCapacity ? 0 : this.maxPercolation);
  }

  /** Eq. III.20, held to the potential. */
  private evaporationAt(content: number): number {
    return this.demand * Math.min(1, (content - this.airDry) / (this.fieldCapacity - this.airDry));
  }
}
