// Farquhar's model of a leaf (Brolsma et al. 2010, Eq. 3.20 to 3.29). Amounts of CO₂ and light are in µmol.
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

/** Where capacity (Ci - Γ*) / (Ci + halfSaturation) meets diffusion (Eq. 3.20), which needs no iteration. */
function meetDiffusion(
  capacity: number,
  halfSaturation: number,
  compensation: number,
  outside: number,
  conductance: number,
): number {
  return smallerRoot(
    conductance * (outside + halfSaturation) + capacity,
    capacity * conductance * (outside - compensation),
  );
}

/**
 * µmol per m² of leaf and second.
 * @param photons Absorbed, in µmol/m²/s.
 * @param conductance For CO₂, in mol/m²/s.
 * @param unstressed The factor of Eq. 3.22.
 */
export function leafAssimilation(
  traits: Traits,
  kelvin: number,
  photons: number,
  conductance: number,
  unstressed: number,
): number {
  const perEnergy = 1 / (GAS_CONSTANT * kelvin);
  const activation = 1 / (GAS_CONSTANT * REFERENCE) - perEnergy;
  const entropy = traits.deactivationEntropy * kelvin;
  const warming = kelvin - REFERENCE;
  const compensation = Math.max(
    0,
    COMPENSATION.atReference * (1 + warming * (COMPENSATION.linear + warming * COMPENSATION.square)),
  );

  const maxTransport =
    (traits.maxElectronTransport * Math.exp(traits.transportActivation * activation)) /
    (1 + Math.exp((entropy - traits.transportDeactivation) * perEnergy));
  const driven = traits.quantumYield * photons;
  const transport = smallerRoot(
    (driven + maxTransport) / traits.lightCurvature,
    (driven * maxTransport) / traits.lightCurvature,
  );
  // Eq. 3.23 is misprinted; this is Farquhar's form.
  const byLight = meetDiffusion(
    (unstressed * transport) / ELECTRONS_PER_CO2,
    2 * compensation,
    compensation,
    traits.carbonDioxide,
    conductance,
  );

  const carboxylation =
    (traits.maxCarboxylation * Math.exp(traits.carboxylationActivation * activation)) /
    (1 + Math.exp((entropy - traits.carboxylationDeactivation) * perEnergy));
  const forCarbon = MICHAELIS_CO2.atReference * Math.exp(MICHAELIS_CO2.activation * activation);
  const forOxygen = MICHAELIS_OXYGEN.atReference * Math.exp(MICHAELIS_OXYGEN.activation * activation);
  const byRubisco = meetDiffusion(
    unstressed * carboxylation,
    forCarbon * (1 + OXYGEN / forOxygen),
    compensation,
    traits.carbonDioxide,
    conductance,
  );
  return Math.max(0, Math.min(byLight, byRubisco));
}
