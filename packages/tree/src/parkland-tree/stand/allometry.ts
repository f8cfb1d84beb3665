const STEM_EXPONENT = 2.4;

/** kg of stem without its reserves, for a diameter in cm. */
export const stemMass = (diameter: number, allometry: number) => allometry * diameter ** STEM_EXPONENT;

export const stemDiameter = (mass: number, allometry: number) => (mass / allometry) ** (1 / STEM_EXPONENT);

export const discArea = (diameter: number) => (Math.PI * diameter * diameter) / 4;

export const discDiameter = (area: number) => 2 * Math.sqrt(area / Math.PI);
