// Processes that several science packages need. They stand here because those packages do not import each other.
export { air } from "./air.ts";
export { ClaimedDepth } from "./claims.ts";
export { NitrogenBudget, nitrogenFactor, phosphorusCappedNitrogen } from "./nitrogen-budget.ts";
export { cumulativeShare, Roots, rootParameters } from "./roots.ts";
export { isInSeason, nextStressDays } from "./season.ts";
