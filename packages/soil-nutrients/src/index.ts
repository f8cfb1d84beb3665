export * from "./ageing-pools/index.ts";
export * from "./four-pool/index.ts";
export * from "./fresh-residue/index.ts";
export * from "./unlimited/index.ts";
