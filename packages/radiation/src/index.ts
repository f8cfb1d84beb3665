export * from "./layered-crowns/index.ts";
export * from "./single-canopy/index.ts";
export * from "./tree-shade/index.ts";
