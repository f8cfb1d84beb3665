// Water retention and conductivity after van Genuchten (1980) and Mualem. Suction is in m of water.
import type { Space } from "@parkland/coupler";
import { clamp, NOT_YET } from "@parkland/numerics";
import { type Horizon, type SoilProfile, soilByLayer } from "./profile.ts";

type Curve = NonNullable<Horizon["vanGenuchten"]>;
type Contents = Pick<Horizon, "wiltingPoint" | "fieldCapacity" | "saturation">;

/** pF 2, 4.2 and 6. */
export const SUCTION_AT = { fieldCapacity: 1, wiltingPoint: 160, airDry: 10_000 } as const;
/** Keeps suction finite in a soil at or below its residual content. */
const LEAST_SATURATION = 1e-6;

export class Retention {
  /** m³/m³. */
  readonly saturation: number;
  readonly residual: number;
  /** mm/d. */
  readonly saturatedConductivity: number;
  /** Set by `wetTo`: m, mm/d, and the logarithm of the relative saturation. */
  suction = NOT_YET;
  conductivity = NOT_YET;
  logSaturation = NOT_YET;
  private readonly alpha: number;
  private readonly n: number;
  private readonly m: number;

  constructor(saturation: number, { residual, alpha, n, conductivity }: Curve) {
    this.saturation = saturation;
    this.residual = residual;
    this.saturatedConductivity = conductivity;
    this.alpha = alpha;
    this.n = n;
    this.m = 1 - 1 / n;
  }

  /** Brolsma et al. (2010), Eq. 3.3, whose brackets are misprinted. */
  contentAt(suction: number): number {
    return this.residual + (this.saturation - this.residual) / (1 + (this.alpha * suction) ** this.n) ** this.m;
  }

  /** Finds suction and conductivity at a water content. Logarithms keep the digits in a dry soil. */
  wetTo(content: number): void {
    const relative = clamp((content - this.residual) / (this.saturation - this.residual), LEAST_SATURATION, 1);
    this.logSaturation = Math.log(relative);
    const logFilled = this.logSaturation / this.m;
    const logEmpty = Math.log1p(-Math.exp(logFilled));
    const connected = Math.expm1(this.m * logEmpty);
    this.suction = Math.exp((logEmpty - logFilled) / this.n) / this.alpha;
    this.conductivity = this.saturatedConductivity * Math.sqrt(relative) * connected * connected;
  }
}

/** Saxton and Rawls (2006), Eq. 15 and 16: 1930 mm/h, and the kPa between which the curve's slope is taken. */
const SAXTON = { scale: 1930 * 24, power: 3, wet: 33, dry: 1500 };
/** mm/d. Estimated: drainage has all but stopped. */
const CONDUCTIVITY_AT_FIELD_CAPACITY = 0.1;
const N_RANGE = [1.02, 4];
const ITERATIONS = 40;

/** The curve of this steepness through field capacity and wilting point. If it is too flat, its residual is negative. */
function curveThrough({ wiltingPoint, fieldCapacity, saturation }: Contents, n: number, conductivity: number): Curve {
  const m = 1 - 1 / n;
  let [residual, alpha] = [wiltingPoint, 1];
  for (let i = 0; i < ITERATIONS; i++) {
    alpha =
      (((fieldCapacity - residual) / (saturation - residual)) ** (-1 / m) - 1) ** (1 / n) / SUCTION_AT.fieldCapacity;
    const left = (1 + (alpha * SUCTION_AT.wiltingPoint) ** n) ** -m;
    residual = (wiltingPoint - saturation * left) / (1 - left);
  }
  return { residual, alpha, n, conductivity };
}

/** For a soil known only by its water contents: the curve through them that barely drains at field capacity. */
function deriveCurve(contents: Contents): Curve {
  const { wiltingPoint, fieldCapacity, saturation } = contents;
  const poreSizeIndex = Math.min(1, Math.log(fieldCapacity / wiltingPoint) / Math.log(SAXTON.dry / SAXTON.wet));
  const conductivity = SAXTON.scale * (saturation - fieldCapacity) ** (SAXTON.power - poreSizeIndex);
  let [flat, steep] = N_RANGE;
  for (let i = 0; i < ITERATIONS; i++) {
    const curve = curveThrough(contents, (flat + steep) / 2, conductivity);
    const trial = new Retention(saturation, curve);
    trial.wetTo(fieldCapacity);
    if (curve.residual >= 0 && trial.conductivity > CONDUCTIVITY_AT_FIELD_CAPACITY) steep = curve.n;
    else flat = curve.n;
  }
  return curveThrough(contents, steep, conductivity);
}

/** The mean of the curves of the horizons between two depths, if all of them have one. */
function meanCurve(soil: readonly Horizon[], top: number, bottom: number): Curve | undefined {
  const mean = { residual: 0, alpha: 1, n: 0, conductivity: 1 };
  for (const [i, { vanGenuchten: curve, bottom: end }] of soil.entries()) {
    const overlap = Math.min(bottom, i === soil.length - 1 ? Infinity : end) - Math.max(top, soil[i - 1]?.bottom ?? 0);
    if (overlap <= 0) continue;
    if (!curve) return undefined;
    const share = overlap / (bottom - top);
    mean.residual += share * curve.residual;
    mean.n += share * curve.n;
    mean.alpha *= curve.alpha ** share;
    mean.conductivity *= curve.conductivity ** share;
  }
  return mean;
}

/** The curve of each layer of a run: from its horizons' parameters, or else derived from their water contents. */
export function retentionByLayer(site: SoilProfile, space: Space): Retention[] {
  const { wiltingPoint, fieldCapacity, saturation } = soilByLayer(site, space);
  return Array.from(saturation, (saturated, layer) => {
    const contents = { wiltingPoint: wiltingPoint[layer], fieldCapacity: fieldCapacity[layer], saturation: saturated };
    return new Retention(
      saturated,
      meanCurve(site.soil, space.depth[layer], space.depth[layer + 1]) ?? deriveCurve(contents),
    );
  });
}
