// Water's way from soil to air in a steady state. Potentials are in MPa, flows in mm/s, resistances in MPa s/mm.
import { type Equation, findRoot, NOT_YET, ramp } from "@parkland/numerics";
import type { Traits } from "./parameters/index.ts";

const MICROMETRES_PER_MM = 1000;
/** Of the potential at which the stomata shut. Newton's last step leaves an error of about its square. */
const RELATIVE_TOLERANCE = 1e-3;
/** An exponent of Eq. 3.12 at which nothing flows, and which does not yet overflow. */
const COMPLETE_CAVITATION = 100;

/** Finds the leaf water potential at which supply (Brolsma et al. 2010, Eq. 3.8) equals transpiration (Eq. 3.14). */
export class WaterPath implements Equation {
  value = NOT_YET;
  slope = NOT_YET;
  /** Set before `solve`. With stomata open by a share f, transpiration is drive f / (stomatal + aerial f). */
  drive = NOT_YET;
  stomatal = NOT_YET;
  aerial = NOT_YET;
  /** Set by `solve`. An unstressed leaf is given the potential at which stress would begin. */
  leafPotential = NOT_YET;
  opening = NOT_YET;
  flow = NOT_YET;
  unstressedFlow = NOT_YET;
  private soilPotential = NOT_YET;
  private rootResistance = NOT_YET;
  private leastPlantResistance = NOT_YET;
  /** The most that can flow before the leaf feels any stress. */
  private unstressedSupply = NOT_YET;
  private readonly stressBeginsAt: number;
  private readonly cavitationAtFirstStress: number;
  private readonly traits: Traits;

  constructor(traits: Traits) {
    this.traits = traits;
    this.stressBeginsAt = Math.max(traits.stomataNarrowAt, traits.assimilationFallsAt);
    this.cavitationAtFirstStress = Math.exp(this.tension(this.stressBeginsAt));
  }

  /** @param rootConductance In mm/s/MPa. */
  connect(soilPotential: number, rootConductance: number, leafArea: number): void {
    this.soilPotential = soilPotential;
    this.rootResistance = 1 / rootConductance;
    this.leastPlantResistance = MICROMETRES_PER_MM / (this.traits.maxPlantConductance * leafArea);
    this.unstressedSupply =
      (soilPotential - this.stressBeginsAt) /
      (this.rootResistance + this.leastPlantResistance * this.cavitationAtFirstStress);
  }

  solve(): void {
    const { stomataShutAt, stomataNarrowAt } = this.traits;
    this.unstressedFlow = this.drive / (this.stomatal + this.aerial);
    if (this.soilPotential <= stomataShutAt || this.rootResistance === Infinity) this.leafPotential = stomataShutAt;
    else if (this.unstressedFlow <= this.unstressedSupply) this.leafPotential = this.stressBeginsAt;
    else this.balance();
    this.opening = ramp(this.leafPotential, stomataShutAt, stomataNarrowAt);
    this.flow = (this.drive * this.opening) / (this.stomatal + this.aerial * this.opening);
  }

  /** Supply through roots and plant in series (Eq. 3.9), less transpiration with the stomata of Eq. 3.19. */
  evaluate(potential: number): void {
    const { stomataShutAt, stomataNarrowAt, cavitationShape } = this.traits;
    const tension = this.tension(potential);
    const plantResistance = this.leastPlantResistance * Math.exp(Math.min(tension, COMPLETE_CAVITATION));
    const conductance = 1 / (this.rootResistance + plantResistance);
    const supply = (this.soilPotential - potential) * conductance;
    const opening = ramp(potential, stomataShutAt, stomataNarrowAt);
    const resistance = this.stomatal + this.aerial * opening;
    const demandSlope =
      opening < 1 ? (this.drive * this.stomatal) / (resistance * resistance * (stomataNarrowAt - stomataShutAt)) : 0;
    this.value = supply - (this.drive * opening) / resistance;
    this.slope = -conductance * (1 + (supply * plantResistance * cavitationShape * tension) / potential) - demandSlope;
  }

  private balance(): void {
    const { stomataShutAt } = this.traits;
    const tolerance = -RELATIVE_TOLERANCE * stomataShutAt;
    const wettest = Math.min(this.soilPotential, this.stressBeginsAt);
    const guess = Math.min(wettest, this.withoutCavitation());
    // Mostly the guess is so good that one step of Newton's method finishes it.
    this.evaluate(guess);
    const step = -this.value / this.slope;
    this.leafPotential =
      Math.abs(step) <= tolerance ? guess + step : findRoot(this, wettest, stomataShutAt, guess + step, tolerance);
  }

  /** The exponent of Eq. 3.12. */
  private tension(potential: number): number {
    const { cavitationScale, cavitationShape } = this.traits;
    const relative = -potential / cavitationScale;
    return cavitationShape === 2 ? relative * relative : relative ** cavitationShape;
  }

  /** A first guess. With a constant resistance the balance is a quadratic in the opening. */
  private withoutCavitation(): number {
    const { stomataShutAt, stomataNarrowAt } = this.traits;
    const span = stomataNarrowAt - stomataShutAt;
    const head = this.soilPotential - stomataShutAt;
    const linear =
      span * this.stomatal + this.drive * (this.rootResistance + this.leastPlantResistance) - head * this.aerial;
    const constant = head * this.stomatal;
    return (
      stomataShutAt + (span * 2 * constant) / (linear + Math.sqrt(linear * linear + 4 * span * this.aerial * constant))
    );
  }
}
