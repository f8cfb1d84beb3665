// A stand's biomass: allocation, leaf fall, death and cutting (Brolsma et al. 2010, 3.2.5). Masses are in kg/ha.
import { clamp, NOT_YET } from "@parkland/numerics";
import { M2_PER_HA } from "@parkland/processes";
import { CARBON_IN_DRY_MATTER, LITTER, LITTER_CLASSES } from "@parkland/quantities";
import { Allometry } from "./allometry.ts";
import { LEAVES, STORE, WOOD } from "./declaration.ts";
import type { Traits } from "./parameters/index.ts";

/** kg/ha. A stand that is cut to less counts as clear-cut. */
const LEAST_WOOD = 1;

/** What has left or joined the stand today, of biomass or of nitrogen. */
class Transfers {
  readonly litter = new Float64Array(LITTER_CLASSES.length);
  timber = NOT_YET;
  seedlings = NOT_YET;

  clear(): void {
    for (let kind = 0; kind < this.litter.length; kind++) this.litter[kind] = 0;
    this.timber = 0;
    this.seedlings = 0;
  }
}

export class Stand {
  readonly shape: Allometry;
  readonly massMoved = new Transfers();
  readonly nitrogenMoved = new Transfers();
  /** Set by `grow`: the change in biomass by assimilation and respiration, and the nitrogen that it lacked and took anyway. */
  gain = NOT_YET;
  supplement = NOT_YET;
  /** Set by `measure`, in m²/m². */
  leafArea = NOT_YET;
  private readonly mass: Float64Array;
  private readonly nitrogen: Float64Array;
  private readonly traits: Traits;
  private readonly nitrogenLimits: boolean;
  /** kg per kg of biomass. */
  private readonly leafNitrogen: number;
  private readonly woodNitrogen: number;

  constructor(traits: Traits, mass: Float64Array, nitrogen: Float64Array, nitrogenLimits: boolean) {
    this.traits = traits;
    this.mass = mass;
    this.nitrogen = nitrogen;
    this.nitrogenLimits = nitrogenLimits;
    this.shape = new Allometry(traits);
    this.leafNitrogen = CARBON_IN_DRY_MATTER / traits.leafCarbonToNitrogen;
    this.woodNitrogen = CARBON_IN_DRY_MATTER / traits.woodCarbonToNitrogen;
  }

  private get fullLeaves(): number {
    return (this.shape.fullLeafArea * M2_PER_HA) / this.traits.specificLeafArea;
  }

  /** What the reserve lacks of the nitrogen in one full canopy. */
  get nitrogenShortage(): number {
    return Math.max(0, this.leafNitrogen * this.fullLeaves - this.nitrogen[STORE]);
  }

  measure(): void {
    this.leafArea = (this.mass[LEAVES] * this.traits.specificLeafArea) / M2_PER_HA;
    this.shape.resize(this.mass[WOOD] / M2_PER_HA);
  }

  /** Makes up the wood to this many kg/m², with a full store and, if asked, a full reserve of nitrogen. */
  plant(biomass: number, withNitrogen: boolean): void {
    const { mass, nitrogen } = this;
    const wood = Math.max(0, biomass * M2_PER_HA - mass[WOOD]);
    mass[WOOD] += wood;
    this.measure();
    const store = Math.max(0, this.shape.storeCapacity * M2_PER_HA - mass[STORE]);
    const reserve = withNitrogen ? this.nitrogenShortage : 0;
    mass[STORE] += store;
    nitrogen[WOOD] += wood * this.woodNitrogen;
    nitrogen[STORE] += reserve;
    this.massMoved.seedlings += wood + store;
    this.nitrogenMoved.seedlings += wood * this.woodNitrogen + reserve;
  }

  /** The day's gain goes to the store, the store pays for leaves (Eq. 3.55), and what it cannot hold becomes wood. */
  grow(gain: number, isGrowingSeason: boolean): void {
    const { traits, mass, nitrogen, fullLeaves, nitrogenLimits } = this;
    const capacity = this.shape.storeCapacity * M2_PER_HA;
    this.gain = Math.max(gain, -mass[STORE]);
    mass[STORE] += this.gain;

    if (!isGrowingSeason) this.shedLeaves(Math.min(mass[LEAVES], fullLeaves / traits.sheddingDays));
    else if (mass[LEAVES] > fullLeaves) this.shedLeaves(mass[LEAVES] - fullLeaves);
    else {
      const wanted = Math.min(fullLeaves / traits.leafingDays, fullLeaves - mass[LEAVES]);
      const affordable = Math.min(
        mass[STORE] - traits.storeReserve * capacity,
        nitrogenLimits ? nitrogen[STORE] / this.leafNitrogen : Infinity,
      );
      this.build(LEAVES, Math.max(0, Math.min(wanted, affordable)), this.leafNitrogen);
    }

    const overflow = mass[STORE] - capacity;
    if (overflow > 0) {
      const spareNitrogen = nitrogen[STORE] - this.leafNitrogen * Math.max(0, fullLeaves - mass[LEAVES]);
      const wood = nitrogenLimits ? clamp(spareNitrogen / this.woodNitrogen, 0, overflow) : overflow;
      this.build(WOOD, wood, this.woodNitrogen);
      // Carbon for which there is no nitrogen is respired.
      mass[STORE] -= overflow - wood;
      this.gain -= overflow - wood;
    }
    this.supplement = nitrogenLimits ? 0 : Math.max(0, -nitrogen[STORE]);
    nitrogen[STORE] = Math.max(0, nitrogen[STORE]);
  }

  /**
   * The stand starts anew, leafless and with a full store. The seedlings' wood is kept back from the dead,
   * or a stand that starves several times a year would feed the soil with wood that never grew.
   */
  die(): void {
    const { seedlingBiomass } = this.traits;
    this.cutLeaves(1);
    this.cutWood(Math.max(0, 1 - (seedlingBiomass * M2_PER_HA) / this.mass[WOOD]), this.traits.aboveGroundShare, 0);
    this.plant(seedlingBiomass, false);
  }

  /** The death of single trees and branches, which the paper does not have. */
  loseWood(share: number): void {
    this.cutWood(share, this.traits.aboveGroundShare, 0);
  }

  /** Felling and pruning, which the paper does not have. What is left takes the shape of a stand with that much wood. */
  cut(felled: number, pruned: number, stemsTaken: number, branchesTaken = stemsTaken): void {
    const { aboveGroundShare, branchShare, seedlingBiomass } = this.traits;
    this.cutLeaves(1 - (1 - felled) * (1 - pruned));
    this.cutWood(felled, aboveGroundShare, stemsTaken + (branchesTaken - stemsTaken) * branchShare);
    this.cutWood(pruned * branchShare * aboveGroundShare, 1, branchesTaken);
    if (this.mass[WOOD] < LEAST_WOOD) this.plant(seedlingBiomass, true);
  }

  private build(pool: number, amount: number, nitrogenContent: number): void {
    this.mass[STORE] -= amount;
    this.mass[pool] += amount;
    this.nitrogen[STORE] -= amount * nitrogenContent;
    this.nitrogen[pool] += amount * nitrogenContent;
  }

  private shedLeaves(amount: number): void {
    if (amount === 0) return;
    const share = amount / this.mass[LEAVES];
    const withdrawn = this.traits.nitrogenResorption * share * this.nitrogen[LEAVES];
    this.cutLeaves(share);
    this.nitrogenMoved.litter[LITTER.leaf] -= withdrawn;
    this.nitrogen[STORE] += withdrawn;
  }

  private cutLeaves(share: number): void {
    this.massMoved.litter[LITTER.leaf] += take(this.mass, LEAVES, share);
    this.nitrogenMoved.litter[LITTER.leaf] += take(this.nitrogen, LEAVES, share);
  }

  /** @param above The part of the cut wood that stood above the ground, of which a share is exported. */
  private cutWood(share: number, above: number, exported: number): void {
    moveWood(this.mass, this.massMoved, share, above, exported);
    moveWood(this.nitrogen, this.nitrogenMoved, share, above, exported);
  }
}

function take(pools: Float64Array, pool: number, share: number): number {
  const taken = share * pools[pool];
  pools[pool] -= taken;
  return taken;
}

function moveWood(pools: Float64Array, moved: Transfers, share: number, above: number, exported: number): void {
  const taken = take(pools, WOOD, share) + take(pools, STORE, share);
  moved.timber += taken * above * exported;
  moved.litter[LITTER.wood] += taken * above * (1 - exported);
  moved.litter[LITTER.woodyRoot] += taken * (1 - above);
}
