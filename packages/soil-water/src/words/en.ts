import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "soil-water",
  names: {
    "capillary-boxes": "Boxes with capillary rise",
    groundwater: "Soil above a water table",
    "tipping-bucket": "Tipping buckets",
  },
} as const;

export const { say, notice } = wordsOf(en);
