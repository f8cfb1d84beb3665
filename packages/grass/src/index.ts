export * from "./annual-grass/index.ts";
export * from "./perennial-grass/index.ts";
export * from "./rangeland-annuals/index.ts";
