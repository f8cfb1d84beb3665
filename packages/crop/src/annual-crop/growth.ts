// Growth on intercepted light, after LINTUL-3 (Shibu et al. 2010), with WOFOST's response to nutrients.
import { clamp, NOT_YET } from "@parkland/numerics";
import { KG_PER_HA_IN_G_PER_M2, lightUseEfficiency, M2_PER_HA } from "@parkland/processes";
import { DEAD, GRAIN, LEAF, ORGANS, ROOT, STEM } from "./organs.ts";
import type { Traits } from "./traits.ts";

/** Seedlings spread their leaves exponentially up to this stage or leaf area index. */
const SEEDLING = { stage: 0.2, leafArea: 0.75 };
/** Above this leaf area index the lowest leaves die of shade. */
const DENSE_CANOPY = 4;
/** MJ/m²/d of short-wave radiation, at which `lightUseEfficiency` holds. */
const BRIGHT_DAY = 23;

/** Share of the growth that a nutrition index allows (WOFOST). */
export function nutrientFactor(index: number): number {
  return clamp(1 - 1.1 * (1 - index) ** 2);
}

/** The crop on one patch: its state, what it meets today, and its rates in kg/ha/d. */
export class Growth {
  readonly mass: Float64Array;
  /** One value. */
  readonly leafArea: Float64Array;

  stage = NOT_YET;
  thermalTime = NOT_YET;
  temperature = NOT_YET;
  /** Above the crop, in MJ/m²/d. */
  shortwave = NOT_YET;
  par = NOT_YET;
  /** Each from 0 to 1. */
  water = NOT_YET;
  nutrition = NOT_YET;
  grainSet = NOT_YET;

  readonly gain = new Float64Array(ORGANS);
  production = NOT_YET;
  /** The share of the leaves that dies. */
  leafDeath = NOT_YET;
  private expansion = NOT_YET;
  private mobilised = NOT_YET;

  constructor(mass: Float64Array, leafArea: Float64Array) {
    this.mass = mass;
    this.leafArea = leafArea;
  }

  emerge(crop: Traits): void {
    const shoot = crop.seedlingMass * (1 - crop.rootShare.at(0));
    this.mass[ROOT] = crop.seedlingMass - shoot;
    this.mass[LEAF] = shoot * crop.leafShare.at(0);
    this.mass[STEM] = shoot - this.mass[LEAF];
    this.leafArea[0] = (this.mass[LEAF] * crop.specificLeafArea.at(0)) / M2_PER_HA;
  }

  findRates(crop: Traits): void {
    const { stage, water, nutrition, gain } = this;
    const leafArea = this.leafArea[0];
    const absorbed = this.par * (1 - Math.exp(-crop.extinction * leafArea));
    const bright = crop.lightUseEfficiency;
    const efficiency = lightUseEfficiency(bright, bright * crop.dimLightGain, this.shortwave / BRIGHT_DAY);
    const unstressed = efficiency * absorbed * crop.growthInTemperature.at(this.temperature) * KG_PER_HA_IN_G_PER_M2;
    const fed = nutrientFactor(nutrition);
    this.production = unstressed * Math.min(water, fed);

    // Drought favours the roots, and hunger the stems over the leaves. What unset grain leaves goes to the stems.
    const hunger = Math.exp(nutrition - 1);
    const toRoots = Math.min(1, crop.rootShare.at(stage) * (water < fed ? Math.max(1, 1 / (water + 0.5)) : 1));
    const shoot = this.production * (1 - toRoots);
    gain[ROOT] = this.production - shoot;
    gain[GRAIN] = shoot * crop.grainShare.at(stage) * this.grainSet;
    gain[LEAF] = Math.min(shoot - gain[GRAIN], shoot * crop.leafShare.at(stage) * (water < fed ? 1 : hunger));
    gain[STEM] = shoot - gain[GRAIN] - gain[LEAF];
    const filled = stage < 1 ? 0 : Math.min(1, this.thermalTime / (crop.fillingSum + crop.dryingSum));
    this.mobilised = this.mass[STEM] * crop.stemReserves * filled * this.grainSet;

    this.expansion =
      stage < SEEDLING.stage && leafArea < SEEDLING.leafArea
        ? leafArea * (Math.exp(crop.seedlingExpansion * this.thermalTime) - 1) * water * hunger
        : (gain[LEAF] * crop.specificLeafArea.at(stage) * hunger) / M2_PER_HA;
    const ofAge = stage < 1 ? 0 : 1 / crop.leafLife;
    const ofShade = crop.leafLossInStress * clamp(leafArea / DENSE_CANOPY - 1);
    this.leafDeath = Math.max(ofAge, ofShade) + crop.leafLossInStress * (1 - nutrition);
  }

  integrate(): void {
    const { mass, gain, leafArea } = this;
    const dying = this.leafDeath * mass[LEAF];
    mass[LEAF] += gain[LEAF] - dying;
    mass[DEAD] += dying;
    mass[STEM] += gain[STEM] - this.mobilised;
    mass[GRAIN] += gain[GRAIN] + this.mobilised;
    mass[ROOT] += gain[ROOT];
    leafArea[0] += this.expansion - this.leafDeath * leafArea[0];
  }
}
