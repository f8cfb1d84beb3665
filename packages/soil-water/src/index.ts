export * from "./capillary-boxes/index.ts";
export * from "./groundwater/index.ts";
export * from "./tipping-bucket/index.ts";
export * from "./unlimited/index.ts";
export * from "./wetting-front/index.ts";
