import { clamp, NOT_YET } from "@parkland/numerics";
import { type LayerProperties, RootProfile, Roots } from "@parkland/processes";
import { LITTER, LITTER_CLASSES } from "@parkland/quantities";
import type { CropContext } from "./declaration.ts";
import { Growth } from "./growth.ts";
import { Nutrient } from "./nutrient.ts";
import { GRAIN, ORGANS, ROOT, strawOf } from "./organs.ts";
import type { Traits } from "./traits.ts";

/** m. Roots start here (WOFOST). */
const FIRST_ROOT_DEPTH = 0.1;
/** Share of the rain held on the leaves that takes the place of transpiration (Conijn 1995, Eq. 3.9a). */
const INTERCEPTION_RELIEF = 0.5;
const M3_PER_CM3 = 1e-6;

/** The crop on one patch, between the soil and the air. */
export class Stand {
  readonly patch: number;
  readonly growth: Growth;
  readonly nitrogen: Nutrient;
  readonly phosphorus: Nutrient;
  private readonly context: CropContext;
  private readonly soil: LayerProperties;
  /** For each species of the rotation. */
  private readonly rootsOf: readonly Roots[];
  private roots: Roots;
  private readonly profile: RootProfile;
  /** kg/ha/d. */
  private fixed = NOT_YET;
  private nitrogenWanted = NOT_YET;
  private phosphorusWanted = NOT_YET;

  constructor(context: CropContext, patch: number, soil: LayerProperties, rotation: readonly Traits[]) {
    const { state, ports, space } = context;
    const own = (organs: Float64Array) => organs.subarray(patch * ORGANS, (patch + 1) * ORGANS);
    this.context = context;
    this.patch = patch;
    this.soil = soil;
    this.growth = new Growth(own(state.mass), state.leafArea.subarray(patch, patch + 1));
    this.nitrogen = new Nutrient(own(state.nitrogen), this.growth);
    this.phosphorus = new Nutrient(own(state.phosphorus), this.growth);
    this.rootsOf = rotation.map((crop) => new Roots(crop, ports, soil, space));
    this.roots = this.rootsOf[0];
    this.profile = new RootProfile(space);
  }

  emerge(crop: Traits): void {
    const { ports, state, space } = this.context;
    this.growth.emerge(crop);
    ports.seedlings[this.patch] = crop.seedlingMass;
    ports.seedlingNitrogen[this.patch] = this.nitrogen.emerge(crop.nitrogen);
    ports.seedlingPhosphorus[this.patch] = this.phosphorus.emerge(crop.phosphorus);
    state.rootDepth[this.patch] = Math.min(FIRST_ROOT_DEPTH, space.depth[space.layers]);
  }

  claimWater(crop: Traits): void {
    const { patch } = this;
    const { ports, state } = this.context;
    this.roots = this.rootsOf[state.rotationPlace[0]];
    const length = this.roots.lengthOf(this.growth.mass[ROOT]);
    this.profile.spread(ports.rootLength, patch, length, state.rootDepth[patch], crop.verticalRootThinning);
    this.roots.locate(patch);
    ports.waterDemand[patch] = Math.max(0, ports.demand[patch] - INTERCEPTION_RELIEF * ports.interception[patch]);
    this.roots.claimWater(ports.waterDemand[patch], ports.groundDemand[patch]);
  }

  /** Notes the light, warmth, water and nutrients that the crop has today. */
  meetDay(crop: Traits): void {
    const { patch, growth, nitrogen, phosphorus } = this;
    const { ports } = this.context;
    const demand = ports.waterDemand[patch];
    growth.temperature = ((ports.minTemperature[0] + ports.maxTemperature[0]) / 2) * ports.temperatureFactor[patch];
    growth.shortwave = ports.shortwave[0] * ports.lightTransmission[patch];
    growth.par = ports.absorbablePar[0] * ports.lightTransmission[patch];
    growth.water = demand > 0 ? clamp(this.roots.total(ports.waterUptake) / demand) : 1;
    nitrogen.findIndex(crop.nitrogen);
    phosphorus.findIndex(crop.phosphorus);
    // WOFOST takes the lower index. With their product, either nutrient helps a crop that lacks both.
    growth.nutrition = nitrogen.index * phosphorus.index;
  }

  /** A legume fixes a share of its demand, less in a drought, and asks the soil for the rest (WOFOST). */
  claimNutrients(crop: Traits): void {
    const { ports, linked } = this.context;
    const demand = this.nitrogen.findDemand(crop.nitrogen);
    this.fixed = demand * crop.fixedShare * this.growth.water;
    this.nitrogenWanted = demand - this.fixed;
    this.phosphorusWanted = this.phosphorus.findDemand(crop.phosphorus);
    if (linked.nitrogenUptake) this.roots.claimNitrogen(this.nitrogenWanted);
    if (linked.phosphorusUptake) {
      const reach = crop.phosphorusReach * M3_PER_CM3;
      this.roots.claimImmobile(this.phosphorusWanted, reach, ports.availablePhosphorus, ports.phosphorusClaim);
    }
  }

  grow(crop: Traits): void {
    const { patch, growth, roots } = this;
    const { ports, linked } = this.context;
    const nitrogen = linked.nitrogenUptake ? roots.total(ports.nitrogenUptake) : this.nitrogenWanted;
    const phosphorus = linked.phosphorusUptake ? roots.total(ports.phosphorusUptake) : this.phosphorusWanted;
    if (!linked.nitrogenUptake) ports.nitrogenSupplement[patch] = nitrogen;
    if (!linked.phosphorusUptake) ports.phosphorusSupplement[patch] = phosphorus;
    this.nitrogen.integrate(crop.nitrogen, nitrogen + this.fixed);
    this.phosphorus.integrate(crop.phosphorus, phosphorus);
    growth.integrate();
    if (growth.gain[ROOT] > 0) this.deepen(crop);

    ports.production[patch] = growth.production;
    ports.fixation[patch] = this.fixed;
    ports.shoot[patch] = strawOf(growth.mass) + growth.mass[GRAIN];
    ports.grain[patch] = growth.mass[GRAIN];
    ports.waterStress[patch] = 1 - growth.water;
    ports.nitrogenStress[patch] = 1 - this.nitrogen.index;
    ports.phosphorusStress[patch] = 1 - this.phosphorus.index;
  }

  /** Takes the grain and a share of the straw away, and leaves the rest to the field. */
  clear(strawRemoved: number): void {
    const { ports, state } = this.context;
    this.divide(this.growth.mass, strawRemoved, ports.grainTaken, ports.strawTaken, ports.litter);
    this.divide(this.nitrogen.amount, strawRemoved, ports.grainNitrogen, ports.strawNitrogen, ports.litterNitrogen);
    this.divide(
      this.phosphorus.amount,
      strawRemoved,
      ports.grainPhosphorus,
      ports.strawPhosphorus,
      ports.litterPhosphorus,
    );
    state.leafArea[this.patch] = 0;
  }

  private divide(
    organs: Float64Array,
    removed: number,
    grain: Float64Array,
    straw: Float64Array,
    litter: Float64Array,
  ): void {
    const { patch } = this;
    grain[patch] = organs[GRAIN];
    straw[patch] = removed * strawOf(organs);
    litter[patch * LITTER_CLASSES.length + LITTER.leaf] = strawOf(organs) - straw[patch];
    litter[patch * LITTER_CLASSES.length + LITTER.fineRoot] = organs[ROOT];
    organs.fill(0);
  }

  /** Roots deepen while their tip is in moist soil, and more slowly in a drought (SARRA-H). */
  private deepen(crop: Traits): void {
    const { patch } = this;
    const { ports, state, space } = this.context;
    const { layers, depth } = space;
    let tip = 0;
    while (tip < layers - 1 && depth[tip + 1] < state.rootDepth[patch]) tip++;
    if (ports.soilMoisture[patch * layers + tip] <= this.soil.wiltingPoint[tip]) return;
    const deeper = state.rootDepth[patch] + crop.rootExtension * Math.min(1, this.growth.water + 0.3);
    state.rootDepth[patch] = Math.min(deeper, crop.maxRootDepth, depth[layers]);
  }
}
