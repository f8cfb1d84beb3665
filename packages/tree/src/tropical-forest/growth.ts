import { NOT_YET, Table } from "@parkland/numerics";
import { fineRootGrowth, growthFrom, nutrientLimitedLeafGrowth, scarcest } from "./allocation.ts";
import { COARSE_ROOT, FINE_ROOT, K, LEAF, NUTRIENTS, ORGANS, WOOD } from "./nutrients.ts";
import type { ForestParameters } from "./parameters.ts";
import { leafAreaIndex, move, type Organs, organsOf } from "./stand.ts";
import { Tissue } from "./tissue.ts";
import { leafFallRate, resorbedShare, thickeningShare } from "./turnover.ts";

/** One step of the vegetation (Noij et al. 1993, Part III, 3.4.3-5). Set the inputs, call `step`, and read the results. */
export class Growth {
  /** Inputs: the step's uptake, the most leaf growth that its transpiration allows, and its unmet share of the water demand. */
  readonly uptake = new Float64Array(NUTRIENTS);
  maxLeafGrowth = NOT_YET;
  waterStress = NOT_YET;
  /** Results, in kg/ha. The surplus of a nutrient that never limits is negative where the forest helped itself. */
  readonly surplus = new Float64Array(NUTRIENTS);
  readonly grown = new Float64Array(ORGANS);
  production = NOT_YET;
  leafWeightLoss = NOT_YET;
  /** The nutrient that limited the wood. */
  woodLimitedBy = 0;

  private readonly values: ForestParameters;
  private readonly stand: Organs;
  private readonly litter: Organs;
  private readonly limits: Uint8Array;
  private readonly limitsWood: Uint8Array;
  private readonly woodFall: Table;
  private readonly tissue = new Tissue();
  /** Dying leaves and fine roots, before part of them is reused. */
  private readonly dying = organsOf();
  private readonly thickening = new Float64Array(NUTRIENTS);
  private coarseDying = NOT_YET;
  private fineTurning = NOT_YET;
  private fertility = NOT_YET;

  /**
   * @param litter What dies is added to it.
   * @param limits 1 for each nutrient that can limit growth. Nitrogen must.
   */
  constructor(values: ForestParameters, stand: Organs, litter: Organs, limits: Uint8Array) {
    this.values = values;
    this.stand = stand;
    this.litter = litter;
    this.limits = limits;
    this.limitsWood = limits.map((does, i) => (i === K && values.woodLimit === "without-potassium" ? 0 : does));
    this.woodFall = new Table(values.woodFall);
  }

  step(): void {
    const { stand, tissue } = this;
    for (let i = 0; i < NUTRIENTS; i++)
      tissue.leaf[i] = stand.mass[LEAF] > 0 ? stand.nutrients[i][LEAF] / stand.mass[LEAF] : 0;
    tissue.follow(this.values);
    this.production = 0;
    this.die();
    this.growLeavesAndFineRoots();
    this.resorb();
    this.growWood();
    this.growCoarseRoots();
    move(this.dying, this.litter, LEAF, 1);
    move(this.dying, this.litter, FINE_ROOT, 1);
  }

  /** Eq. III.95, III.103-104 and III.111-119, from the masses at the start of the step. */
  private die(): void {
    const { values, stand, litter, dying } = this;
    const years = 1 / values.stepsPerYear;
    const leafFall = leafFallRate(this.tissue.leaf, leafAreaIndex(stand), this.waterStress, values);
    const woodFalling = 1 - Math.exp(-this.woodFall.at(stand.mass[WOOD]) * years);
    this.coarseDying = Math.min(1, values.coarseRootTurnover * woodFalling);
    this.fineTurning = 1 - Math.exp(-values.fineRootTurnover * years);
    move(stand, dying, LEAF, 1 - Math.exp(-leafFall * years));
    move(stand, dying, FINE_ROOT, this.fineTurning);
    move(stand, litter, WOOD, woodFalling);
    move(stand, litter, COARSE_ROOT, this.coarseDying);
  }

  /** Eq. III.72-83 and III.88. Leaves get a middling concentration of a nutrient that never limits. */
  private growLeavesAndFineRoots(): void {
    const { values, stand, uptake, surplus, limits } = this;
    const { fineRoot } = this.tissue;
    const leaves = Math.min(this.maxLeafGrowth, nutrientLimitedLeafGrowth(uptake, fineRoot, limits, values));
    const roots = fineRootGrowth(uptake, fineRoot, limits, values.leafMin, leaves);
    this.fertility = leaves > 0 ? leaves / this.maxLeafGrowth : 0;
    for (let i = 0; i < NUTRIENTS; i++) {
      const toRoots = limits[i] ? Math.min(uptake[i], roots * fineRoot[i]) : roots * fineRoot[i];
      const toLeaves = limits[i]
        ? Math.min(uptake[i] - toRoots, leaves * values.leafMax[i])
        : (leaves * (values.leafMin[i] + values.leafMax[i])) / 2;
      stand.nutrients[i][FINE_ROOT] += toRoots;
      stand.nutrients[i][LEAF] += toLeaves;
      surplus[i] = uptake[i] - toRoots - toLeaves;
    }
    stand.mass[LEAF] += leaves;
    stand.mass[FINE_ROOT] += roots;
    this.grown[LEAF] = leaves;
    this.grown[FINE_ROOT] = roots;
    this.production += leaves + roots;
  }

  /** Eq. III.84, III.89 and III.109-110. */
  private resorb(): void {
    const { values, dying } = this;
    for (let i = 0; i < NUTRIENTS; i++) {
      const resorbed =
        dying.nutrients[i][LEAF] *
        resorbedShare(
          this.tissue.leaf[i],
          values.fallenLeafMin[i],
          values.resorptionIntercept[i],
          values.resorptionSlope[i],
        );
      dying.nutrients[i][LEAF] -= resorbed;
      this.surplus[i] += resorbed;
    }
    this.leafWeightLoss = values.leafWeightLoss * dying.mass[LEAF];
    dying.mass[LEAF] -= this.leafWeightLoss;
  }

  /** Eq. III.90-91. */
  private growWood(): void {
    const { stand, surplus } = this;
    const { wood } = this.tissue;
    this.woodLimitedBy = scarcest(surplus, wood, this.limitsWood);
    const growth = growthFrom(surplus, wood, this.limitsWood);
    for (let i = 0; i < NUTRIENTS; i++) {
      const used = this.limits[i] ? Math.min(surplus[i], growth * wood[i]) : growth * wood[i];
      stand.nutrients[i][WOOD] += used;
      surplus[i] -= used;
    }
    stand.mass[WOOD] += growth;
    this.grown[WOOD] = growth;
    this.production += growth;
  }

  /** Eq. III.96-102. Only what the coarse roots weigh beyond the fine roots that they came from is production. */
  private growCoarseRoots(): void {
    const { stand, dying, thickening, limits } = this;
    const { coarseRoot, fineRoot } = this.tissue;
    const share = thickeningShare(
      this.coarseDying,
      this.fineTurning,
      this.values.coarseRootRatio * this.fertility,
      growthFrom(coarseRoot, fineRoot, limits),
    );
    for (let i = 0; i < NUTRIENTS; i++) thickening[i] = share * dying.nutrients[i][FINE_ROOT];
    const growth = growthFrom(thickening, coarseRoot, limits);
    for (let i = 0; i < NUTRIENTS; i++) {
      const used = limits[i] ? Math.min(thickening[i], growth * coarseRoot[i]) : growth * coarseRoot[i];
      dying.nutrients[i][FINE_ROOT] -= thickening[i];
      stand.nutrients[i][COARSE_ROOT] += used;
      this.surplus[i] += thickening[i] - used;
    }
    stand.mass[COARSE_ROOT] += growth;
    this.grown[COARSE_ROOT] = growth;
    this.production += growth - share * dying.mass[FINE_ROOT];
    dying.mass[FINE_ROOT] *= 1 - share;
  }
}
