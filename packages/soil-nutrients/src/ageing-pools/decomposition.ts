import { ELEMENT, ELEMENTS, type Fate, POOL, POOLS } from "./pools.ts";

/** One step of the organic pools: erosion, then conversion, then transfer (Noij et al. 1993, Part III, 3.3). */
export class Decomposition {
  /** Results by element, in kg/ha. Carbon is released to the air and the nutrients to the solution. */
  readonly eroded = new Float64Array(ELEMENTS);
  readonly released = new Float64Array(ELEMENTS);
  /** Input by element: the most that microbes can take from the solution, beyond what other pools release. */
  readonly dissolved = new Float64Array(ELEMENTS);
  private readonly fates: readonly Fate[];
  private readonly pools: readonly Float64Array[];
  private readonly decaying = Array.from({ length: ELEMENTS }, () => new Float64Array(POOLS));
  private readonly release = new Float64Array(POOLS);

  /** @param pools By element, each with a row of pools per patch. */
  constructor(fates: readonly Fate[], pools: readonly Float64Array[]) {
    this.fates = fates;
    this.pools = pools;
  }

  step(patch: number): void {
    const row = patch * POOLS;
    for (let element = 0; element < ELEMENTS; element++) this.erode(element, row);
    this.mineralise(ELEMENT.nitrogen);
    this.mineralise(ELEMENT.phosphorus);
    this.dissimilate(ELEMENT.carbon);
    this.dissimilate(ELEMENT.potassium);
    for (let element = 0; element < ELEMENTS; element++) this.transfer(element, row);
  }

  /** Lifts the active part out of each pool, less what erodes (Eq. III.25). */
  private erode(element: number, row: number): void {
    const { fates } = this;
    const pools = this.pools[element];
    const decaying = this.decaying[element];
    let eroded = 0;
    for (let pool = 0; pool < fates.length; pool++) {
      const active = fates[pool].active * pools[row + pool];
      pools[row + pool] -= active;
      decaying[pool] = active * (1 - fates[pool].eroded);
      eroded += active - decaying[pool];
    }
    this.eroded[element] = eroded;
  }

  /** Eq. III.61. Immobilisation is cut to what there is; the decay of carbon does not wait for it. */
  private mineralise(element: number): void {
    const { fates, release } = this;
    const decaying = this.decaying[element];
    const carbon = this.decaying[ELEMENT.carbon];
    let freed = 0;
    let wanted = 0;
    for (let pool = 0; pool < fates.length; pool++) {
      const fate = fates[pool];
      release[pool] =
        fate.q * decaying[pool] - (element === ELEMENT.nitrogen ? fate.nitrogenR : fate.phosphorusR) * carbon[pool];
      if (release[pool] > 0) freed += release[pool];
      else wanted -= release[pool];
    }
    const bound = Math.min(wanted, freed + this.dissolved[element]);
    for (let pool = 0; pool < fates.length; pool++) {
      decaying[pool] -= release[pool] < 0 ? (release[pool] * bound) / wanted : release[pool];
    }
    this.released[element] = freed - bound;
  }

  /** Potassium is freed in step with the carbon (Eq. III.62). */
  private dissimilate(element: number): void {
    const { fates } = this;
    const decaying = this.decaying[element];
    let released = 0;
    for (let pool = 0; pool < fates.length; pool++) {
      const lost = (1 - fates[pool].surviving) * decaying[pool];
      decaying[pool] -= lost;
      released += lost;
    }
    this.released[element] = released;
  }

  /** Potassium that is left when litter becomes soil organic matter dissolves (3.3.4). */
  private transfer(element: number, row: number): void {
    const { fates } = this;
    const pools = this.pools[element];
    const decaying = this.decaying[element];
    for (let pool = 0; pool < fates.length; pool++) {
      const fate = fates[pool];
      const leaving = fate.leaving * decaying[pool];
      pools[row + pool] += decaying[pool] - leaving;
      if (element === ELEMENT.potassium && fate.to < POOL.leaf) this.released[element] += leaving;
      else {
        pools[row + fate.to] += fate.toShare * leaving;
        pools[row + fate.restTo] += (1 - fate.toShare) * leaving;
      }
    }
  }
}
