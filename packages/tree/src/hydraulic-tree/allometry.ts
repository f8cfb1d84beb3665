import { NOT_YET } from "@parkland/numerics";
import { M2_PER_HA } from "@parkland/processes";
import type { Traits } from "./parameters/index.ts";

const CM_PER_M = 100;

/** The shape of a stand, which follows from its wood alone (Brolsma et al. 2010, Eq. 3.44 to 3.57). */
export class Allometry {
  /** Trees per ha. */
  density = NOT_YET;
  /** m. */
  height = NOT_YET;
  /** m²/m². */
  fullLeafArea = NOT_YET;
  rootArea = NOT_YET;
  /** kg/m², above and below the ground. */
  sapwood = NOT_YET;
  /** kg/m². */
  storeCapacity = NOT_YET;
  private biomass = Number.NaN;
  private readonly traits: Traits;

  constructor(traits: Traits) {
    this.traits = traits;
  }

  /** @param biomass All wood, in kg/m². */
  resize(biomass: number): void {
    if (biomass === this.biomass) return;
    this.biomass = biomass;
    const { traits } = this;
    const above = traits.aboveGroundShare * biomass;
    this.density = traits.matureDensity + traits.thicketDensity * Math.exp(-traits.selfThinning * above);
    const stemMass = (above * M2_PER_HA) / this.density;
    const diameter = Math.exp(Math.log(stemMass / traits.stemMassScale) / traits.stemMassPower) / CM_PER_M;
    const stemArea = (Math.PI * diameter * diameter) / 4;
    const sapwoodShare = Math.exp(traits.sapwoodDecline * above);
    this.height = stemMass / traits.woodDensity / stemArea;
    // Eq. 3.51 and 3.57 are printed per tree, and are used per unit of ground.
    this.fullLeafArea = (traits.leafAreaPerSapwood * sapwoodShare * stemArea * this.density) / M2_PER_HA;
    this.storeCapacity = traits.storeShare * sapwoodShare * above;
    this.rootArea = traits.rootAreaPerLeafArea * this.fullLeafArea;
    this.sapwood = sapwoodShare * biomass;
  }
}
