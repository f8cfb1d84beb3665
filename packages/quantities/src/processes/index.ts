// Processes that trees and grass have in common. They stand here because science packages do not import each other.
export { NitrogenBudget, nitrogenFactor, phosphorusCappedNitrogen } from "./nitrogen-budget.ts";
export { cumulativeShare, Roots, rootParameters } from "./roots.ts";
export { isInSeason, nextStressDays } from "./season.ts";
