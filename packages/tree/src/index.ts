export * from "./hydraulic-tree/index.ts";
export * from "./parkland-tree/index.ts";
export * from "./tropical-forest/index.ts";
