import { clamp } from "@parkland/numerics";
import { NUTRIENTS } from "./nutrients.ts";
import type { ForestParameters } from "./parameters.ts";

const LEAF_AREA_BY_NITROGEN = { intercept: 1.99, slope: 405 };
const LEAF_AREA_BY_PHOSPHORUS = { intercept: 2.51, slope: 6804 };

/** In m²/kg, as the mean of two lines against leaf N and leaf P (Noij et al. 1993, Eq. III.128). */
export function specificLeafArea(nitrogen: number, phosphorus: number): number {
  const byNitrogen = LEAF_AREA_BY_NITROGEN.intercept + LEAF_AREA_BY_NITROGEN.slope * nitrogen;
  const byPhosphorus = LEAF_AREA_BY_PHOSPHORUS.intercept + LEAF_AREA_BY_PHOSPHORUS.slope * phosphorus;
  return (byNitrogen + byPhosphorus) / 2;
}

/** The N, P and K concentrations of new tissue, which all follow those of the standing leaves. */
export class Tissue {
  /** The input. */
  readonly leaf = new Float64Array(NUTRIENTS);
  readonly fineRoot = new Float64Array(NUTRIENTS);
  readonly wood = new Float64Array(NUTRIENTS);
  readonly coarseRoot = new Float64Array(NUTRIENTS);

  /** Eq. III.71, III.92-94 and III.100. */
  follow(values: ForestParameters): void {
    for (let i = 0; i < NUTRIENTS; i++) {
      const leaf = this.leaf[i];
      const branch = clamp(
        values.branchIntercept[i] + values.branchSlope[i] * leaf,
        values.branchMin[i],
        values.branchMax[i],
      );
      const stem = clamp(values.stemIntercept[i] + values.stemSlope[i] * leaf, values.stemMin[i], values.stemMax[i]);
      this.fineRoot[i] = clamp(
        values.fineRootIntercept[i] + values.fineRootSlope[i] * leaf,
        values.fineRootMin[i],
        values.fineRootMax[i],
      );
      this.wood[i] = values.branchShare * branch + (1 - values.branchShare) * stem;
      this.coarseRoot[i] = (stem + this.fineRoot[i]) / 2;
    }
  }
}
