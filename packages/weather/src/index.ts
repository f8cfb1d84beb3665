export * from "./constant/index.ts";
export * from "./fao56/index.ts";
export * from "./generator/index.ts";
export * from "./monthly/index.ts";
export * from "./pan/index.ts";
export * from "./penman/index.ts";
export * from "./records/index.ts";
export * from "./seasonal-table/index.ts";
