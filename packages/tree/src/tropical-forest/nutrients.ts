/** Places of the nutrients in every list of three. */
export const N = 0;
export const P = 1;
export const K = 2;
export const NUTRIENTS = 3;
export const NUTRIENT_NAMES = ["nitrogen", "phosphorus", "potassium"] as const;

/** Places of the organs in the state, in the order of the litter classes that they feed. */
export const LEAF = 0;
export const WOOD = 1;
export const FINE_ROOT = 2;
export const COARSE_ROOT = 3;
export const ORGANS = 4;
