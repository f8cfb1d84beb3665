// Farquhar's model of a leaf (Brolsma et al. 2010, Eq. 3.20 to 3.29). Amounts of CO₂ and light are in µmol.
import { NOT_YET } from "@parkland/numerics";
import type { Traits } from "./parameters/index.ts";

export const GAS_CONSTANT = 8.314;
/** K. */
const REFERENCE = 293.2;
/** Properties of rubisco and of air, from public descendants of Daly et al. (2004); µmol/mol and J/mol. */
const COMPENSATION = { atReference: 34.6, linear: 0.0451, square: 0.000347 };
const MICHAELIS_CO2 = { atReference: 302, activation: 59_430 };
const MICHAELIS_OXYGEN = { atReference: 256_000, activation: 36_000 };
const OXYGEN = 209_000;
const ELECTRONS_PER_CO2 = 4;

/** The smaller root of x² - sum x + product. */
function smallerRoot(sum: number, product: number): number {
  return (2 * product) / (sum + Math.sqrt(Math.max(0, sum * sum - 4 * product)));
}

/** The photosynthesis of a leaf. Set its conditions, and call `assimilate`. */
export class Leaf {
  kelvin = NOT_YET;
  /** Absorbed, in µmol/m²/s. */
  photons = NOT_YET;
  /** For CO₂, in mol/m²/s. */
  conductance = NOT_YET;
  /** The factor of Eq. 3.22. */
  unstressed = NOT_YET;
  /** Set by `assimilate`, in µmol/m²/s. */
  assimilation = NOT_YET;
  private readonly traits: Traits;

  constructor(traits: Traits) {
    this.traits = traits;
  }

  assimilate(): void {
    const { traits, kelvin, conductance, unstressed } = this;
    const perEnergy = 1 / (GAS_CONSTANT * kelvin);
    const activation = 1 / (GAS_CONSTANT * REFERENCE) - perEnergy;
    const entropy = traits.deactivationEntropy * kelvin;
    const warming = kelvin - REFERENCE;
    const compensation = Math.max(
      0,
      COMPENSATION.atReference * (1 + warming * (COMPENSATION.linear + warming * COMPENSATION.square)),
    );

    // Eq. 3.26 and 3.27.
    const maxTransport =
      (traits.maxElectronTransport * Math.exp(traits.transportActivation * activation)) /
      (1 + Math.exp((entropy - traits.transportDeactivation) * perEnergy));
    const driven = traits.quantumYield * this.photons;
    const transport = smallerRoot(
      (driven + maxTransport) / traits.lightCurvature,
      (driven * maxTransport) / traits.lightCurvature,
    );

    // Eq. 3.28 and 3.29.
    const carboxylation =
      (traits.maxCarboxylation * Math.exp(traits.carboxylationActivation * activation)) /
      (1 + Math.exp((entropy - traits.carboxylationDeactivation) * perEnergy));
    const forCarbon = MICHAELIS_CO2.atReference * Math.exp(MICHAELIS_CO2.activation * activation);
    const forOxygen = MICHAELIS_OXYGEN.atReference * Math.exp(MICHAELIS_OXYGEN.activation * activation);

    // Eq. 3.23, which is misprinted, and Eq. 3.25 are both capacity (Ci - Γ*) / (Ci + half saturation).
    // Each meets the diffusion of Eq. 3.20 in a quadratic, so Ci needs no iteration.
    const outside = traits.carbonDioxide;
    const diffusion = conductance * (outside - compensation);
    const light = (unstressed * transport) / ELECTRONS_PER_CO2;
    const rubisco = unstressed * carboxylation;
    const byLight = smallerRoot(conductance * (outside + 2 * compensation) + light, light * diffusion);
    const byRubisco = smallerRoot(
      conductance * (outside + forCarbon * (1 + OXYGEN / forOxygen)) + rubisco,
      rubisco * diffusion,
    );
    this.assimilation = Math.max(0, Math.min(byLight, byRubisco));
  }
}
