import type { Catalogue } from "./catalogue.ts";

/** Those that do not read well as they stand. */
const names = {
  recafs: "RECAFS: trees and grass",
  sahel: "Annual Sahelian pasture",
  ndynam: "NDYNAM: perennial grass with ample water",
  wndynam: "WNDYNAM: perennial grass",
  dynamite: "DYNAMITE: tropical forest",
  brolsma: "Brolsma: trees above a water table",
  radiation: "Light",
  evaporation: "Evaporative demand",
  tree: "Trees",
  spinUp: "Spin-up",
  constant: "Constant demand",
  fao56: "FAO-56 Penman–Monteith",
  generator: "Generated weather",
  monthly: "Monthly means",
  pan: "Evaporation pan",
  records: "Daily records",
  "crown-rays": "Rays through crowns",
  "capillary-boxes": "Boxes with capillary rise",
  groundwater: "Soil above a water table",
  "tipping-bucket": "Tipping buckets",
  "ageing-pools": "Ageing organic matter",
  "four-pool": "Four pools of organic matter",
  "fresh-residue": "Fresh residues",
  nere: "Néré",
  "acacia-senegal": "Gum acacia",
  balanites: "Desert date",
  "lisa-g": "LISA soil G",
  tai: "Taï forest soil",
  "sahel-sand": "Sahelian sand",
  "sudan-loam": "Sudan-zone loam",
};

/** English is the source of the other catalogues, and needs only plain words for the names in a scenario. */
export const en: Catalogue = { names, texts: {}, patterns: {}, phrases: {}, preambles: {}, notices: {}, units: {} };
