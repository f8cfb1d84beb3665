import { NOT_YET, ramp } from "@parkland/numerics";
import { air } from "@parkland/processes";
import type { Traits } from "./parameters/index.ts";
import { GAS_CONSTANT, Leaf } from "./photosynthesis.ts";
import { WaterPath } from "./water-path.ts";

export const PA_PER_KPA = 1000;
/** Carbon in 1 µmol of CO₂, in kg. */
export const CARBON_PER_MICROMOLE = 12e-9;
/** µmol of photosynthetically active photons in a joule of sunlight. */
const PHOTONS_PER_JOULE = 2.3;
/** How much more than water vapour CO₂ is held back by stomata and by the boundary layer. */
const CO2_RESISTANCE = { stomata: 1.6, boundary: 1.37 };

/** Transpiration and assimilation of a stand, as one big leaf, at one moment (Brolsma et al. 2010, 3.2.3). */
export class GasExchange {
  /** Set before `exchange`: °C, Pa and W/m² in the open. */
  temperature = NOT_YET;
  saturation = NOT_YET;
  deficit = NOT_YET;
  shortwave = NOT_YET;
  longwaveLoss = NOT_YET;
  /** Set by `exchange`, per unit of ground: mm/s as it is and without water stress, and µmol/m²/s. */
  transpiration = NOT_YET;
  potentialTranspiration = NOT_YET;
  assimilation = NOT_YET;
  private leafArea = NOT_YET;
  private lightShare = NOT_YET;
  /** The light on the crowns relative to the open field: 1 for a stand that no other shades. */
  private exposure = NOT_YET;
  /** Of boundary layer and air in series, in m/s. */
  private aerialConductance = NOT_YET;
  /** The same for CO₂ and per unit of leaf, in s/m. */
  private aerialResistance = NOT_YET;
  /** The stomatal conductance in m/s, before the leaf's water potential narrows it. */
  private widest = NOT_YET;
  private readonly path: WaterPath;
  private readonly leaf: Leaf;
  private readonly traits: Traits;

  constructor(traits: Traits) {
    this.traits = traits;
    this.path = new WaterPath(traits);
    this.leaf = new Leaf(traits);
  }

  /** The leaf area must exceed 0. The soil's potential is in MPa, and the roots' conductance in mm/s/MPa. */
  place(leafArea: number, lightShare: number, soilPotential: number, rootConductance: number): void {
    const { extinction, boundaryConductance, airConductance } = this.traits;
    this.leafArea = leafArea;
    this.lightShare = lightShare;
    this.exposure = -lightShare / Math.expm1(-extinction * leafArea);
    // The paper prints LAI/g_b, but leaves conduct side by side.
    this.aerialConductance = 1 / (1 / (boundaryConductance * leafArea) + 1 / airConductance);
    this.aerialResistance = CO2_RESISTANCE.boundary / boundaryConductance + leafArea / airConductance;
    this.path.connect(soilPotential, rootConductance, leafArea);
  }

  exchange(): void {
    const { traits, path, leaf, temperature, leafArea, aerialConductance } = this;
    this.openStomata();
    const { widest } = this;
    this.transpiration = 0;
    this.potentialTranspiration = 0;
    this.assimilation = 0;
    if (widest <= 0) return;

    // Eq. 3.14.
    const sunlight = this.lightShare * (1 - traits.albedo) * this.shortwave;
    const absorbed = sunlight - this.lightShare * this.longwaveLoss;
    const slope = air.saturationSlope(temperature, this.saturation);
    path.drive = Math.max(0, slope * absorbed + air.heatCapacity * aerialConductance * this.deficit) / air.latentHeat;
    path.stomatal = (air.psychrometerConstant * aerialConductance) / (widest * leafArea);
    path.aerial = air.psychrometerConstant + slope;
    path.solve();
    this.potentialTranspiration = path.unstressedFlow;
    if (path.opening === 0) return;
    this.transpiration = path.flow;

    const kelvin = temperature + air.freezingPoint;
    // Eq. 3.30.
    const leafWarming = (absorbed - air.latentHeat * this.transpiration) / (air.heatCapacity * aerialConductance);
    const resistance = CO2_RESISTANCE.stomata / (widest * path.opening) + this.aerialResistance;
    leaf.kelvin = kelvin + leafWarming;
    leaf.photons = (PHOTONS_PER_JOULE * sunlight) / leafArea;
    leaf.conductance = air.pressure / (GAS_CONSTANT * kelvin * resistance);
    leaf.unstressed = ramp(path.leafPotential, traits.assimilationStopsAt, traits.assimilationFallsAt);
    leaf.assimilate();
    this.assimilation = leafArea * leaf.assimilation;
  }

  /** Jarvis's stomata (Eq. 3.15 to 3.18). */
  private openStomata(): void {
    const { traits } = this;
    const offOptimum = this.temperature - traits.stomatalOptimum;
    const byTemperature = Math.max(0, 1 - traits.stomatalTemperatureResponse * offOptimum * offOptimum);
    const byLight = 1 - Math.exp(-traits.stomatalLightResponse * this.exposure * this.shortwave);
    this.widest =
      (traits.maxStomatalConductance * byTemperature * byLight) /
      (1 + this.deficit / (PA_PER_KPA * traits.halvingDeficit));
  }
}
