/** m. A stand that gives no crown length is a sheet of this thickness. */
const THINNEST_CROWN = 1e-3;

/** Crowns that overlap fully, each with its foliage spread evenly from its base to its top. */
export class Crowns {
  /** Set by `absorb`: the share of the light that each crown intercepts. */
  readonly absorbed: Float64Array;
  private readonly top: Float64Array;
  private readonly base: Float64Array;
  /** Optical depth per m of crown. */
  private readonly density: Float64Array;

  constructor(stands: number) {
    this.absorbed = new Float64Array(stands);
    this.top = new Float64Array(stands);
    this.base = new Float64Array(stands);
    this.density = new Float64Array(stands);
  }

  place(stand: number, top: number, base: number, opticalDepth: number): void {
    this.top[stand] = top;
    this.base[stand] = Math.min(base, top - THINNEST_CROWN);
    this.density[stand] = opticalDepth / (top - this.base[stand]);
  }

  /**
   * Follows the light down through the layers between all tops and bases, and returns what reaches the ground
   * (Brolsma et al. 2010, Eq. 3.36 to 3.38; each layer absorbs from what the layers above have left).
   */
  absorb(): number {
    const { top, base, density, absorbed } = this;
    const stands = absorbed.length;
    for (let i = 0; i < stands; i++) absorbed[i] = 0;
    let light = 1;
    for (let ceiling = Infinity; ; ) {
      let floor = -Infinity;
      let layerDensity = 0;
      for (let i = 0; i < stands; i++) {
        if (density[i] === 0 || base[i] >= ceiling) continue;
        floor = Math.max(floor, top[i] < ceiling ? top[i] : base[i]);
        if (top[i] >= ceiling) layerDensity += density[i];
      }
      if (!(floor > -Infinity)) return light;
      if (layerDensity > 0) {
        const taken = -light * Math.expm1(-layerDensity * (ceiling - floor));
        for (let i = 0; i < stands; i++)
          if (top[i] >= ceiling && base[i] < ceiling) absorbed[i] += (taken * density[i]) / layerDensity;
        light -= taken;
      }
      ceiling = floor;
    }
  }
}
